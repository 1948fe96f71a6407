package throng.experiment.tracks;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import throng.engine.BadInputException;
import throng.engine.Numbers;
import throng.space.Bodies;
import throng.space.Vec;
import throng.space.Workers;

/**
 * Goes through the rows of recorded tracks frame by frame, and gives each individual its motion.
 */
final class TrackFrames {
  private final RawTracks raw;
  private final TrackScene scene;
  private double framesPerMoment;

  /** Takes the frames after the burn-in. */
  interface Visitor {
    void visit(long number, List<TrackRow> rows, Bodies bodies, boolean isFinal) throws IOException;
  }

  TrackFrames(RawTracks raw, TrackScene scene) {
    this.raw = raw;
    this.scene = scene;
  }

  /** Can be called once, since the rows are streamed. */
  void forEach(Visitor visitor) throws IOException {
    double gap = raw.usualGap();
    List<TrackRow> before = List.of();
    List<TrackRow> now = raw.rows.nextFrame();
    double firstMoment = now.get(0).moment();
    long first = raw.hasFrameNumbers ? Math.round(firstMoment / gap) : 0;
    for (long number = first; !now.isEmpty(); ) {
      List<TrackRow> after = raw.rows.nextFrame();
      double moment = now.get(0).moment();
      long ahead =
          after.isEmpty() ? 0 : Math.max(1, Math.round((after.get(0).moment() - moment) / gap));
      if (moment > scene.burnIn()) {
        visitor.visit(
            number, now, bodiesOf(before, now, ahead == 1 ? after : List.of()), after.isEmpty());
      }
      framesPerMoment = (number - first) / (moment - firstMoment);
      number += ahead;
      before = ahead == 1 ? now : List.of();
      now = after;
    }
  }

  /** Frames a second, after {@link #forEach}; NaN if unknown. */
  double rate() {
    return framesPerMoment / scene.secondsPerMoment();
  }

  /** Without a velocity of its own, a heading is from the frame before to the frame after. */
  private Bodies bodiesOf(List<TrackRow> before, List<TrackRow> now, List<TrackRow> after) {
    Bodies bodies = new Bodies(scene.space());
    for (int i = 0; i < now.size(); i++) {
      TrackRow row = now.get(i);
      if (i > 0 && now.get(i - 1).id() == row.id()) {
        throw new BadInputException(
            "The tracks "
                + raw.file
                + " have one id twice at the "
                + (raw.hasFrameNumbers ? "frame " : "time ")
                + Numbers.exact(row.moment())
                + "; give each track its own id, and each recording its own file.");
      }
      Vec motion =
          row.velocity().isFinite()
              ? row.velocity()
              : scene.space().offset(placeIn(before, row), placeIn(after, row));
      bodies.add(placeOf(row), motion);
    }
    bodies.sort(0, Workers.ONE);
    return bodies;
  }

  private Vec placeIn(List<TrackRow> frame, TrackRow row) {
    int found = Collections.binarySearch(frame, row, Comparator.comparingLong(TrackRow::id));
    return placeOf(found < 0 ? row : frame.get(found));
  }

  Vec placeOf(TrackRow row) {
    Vec at = row.position().times(scene.scale());
    return scene.space().wrap(scene.space().dimensions() == 3 ? at : new Vec(at.x(), at.y()));
  }
}
