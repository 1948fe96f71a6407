package throng.experiment.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;
import throng.engine.Model;
import throng.experiment.RunListener;
import throng.experiment.RunOptions;
import throng.views.Video;
import throng.views.View;

/**
 * Films a run at its view's own pace. Unless a speed is asked for, a long run is sped up or, if its
 * view glides and would only flicker then, filmed in part.
 */
final class RunVideo implements Closeable {
  private static final int MOST_FRAMES = 20 * Video.FRAMES_PER_SECOND;

  private static final int EXCERPT_FRAMES = 30 * Video.FRAMES_PER_SECOND;

  /** For a run whose length nobody knows. */
  private static final int SPEED_UP = 10;

  private final Model model;
  private final View view;
  private final Video video;
  private final RunListener listener;
  private final double interval;
  private final int width;
  private final long start;

  /** The steps after the first and up to the last are filmed. */
  private final long first;

  private final long last;

  RunVideo(Path file, Model model, View view, RunOptions options) throws IOException {
    this.model = model;
    this.view = view;
    start = model.step();
    listener = options.listener();
    Double speed = options.framing().videoSpeed();
    double natural = Video.stepsPerFrame(view, speed == null ? 1 : speed);
    long steps = model.length().steps() - model.step();
    boolean excerpt = speed == null && view.glides() && steps > EXCERPT_FRAMES * natural;
    first = excerpt ? Math.max(model.step(), model.length().burnIn()) : model.step();
    last = excerpt ? first + Math.round(EXCERPT_FRAMES * natural) : Long.MAX_VALUE;
    if (speed != null || view.glides()) {
      interval = natural;
    } else if (model.hasKnownEnd()) {
      interval = Math.max(natural, Math.ceil((double) steps / MOST_FRAMES));
    } else {
      interval = SPEED_UP * natural;
    }
    width = Video.isGif(file) ? 480 : 640;
    video = new Video(file);
    if (first == model.step()) {
      video.add(view.picture(width, 1));
    }
    view.beforeStep();
  }

  /**
   * Refuses a file that could not be written, unless its folder is {@code out}, which is yet to be
   * made.
   */
  static void requireWritable(Path file, @Nullable Path out) {
    Video.requireKnownFormat(file);
    if (Files.exists(file)) {
      throw new BadInputException(
          "The video " + file + " exists already; give another name, or delete it first.");
    }
    Path folder = file.toAbsolutePath().normalize().resolveSibling("");
    boolean ours = out != null && out.toAbsolutePath().normalize().startsWith(folder);
    if (!ours && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw new BadInputException(
          "The video "
              + file
              + " is not in a folder that can be written; create the folder, or give another.");
    }
  }

  void observe() throws IOException {
    long step = model.step();
    if (step > first && step <= last) {
      for (double share : Video.framesIn(step, interval)) {
        view.setProgress(share);
        video.add(view.picture(width, 1));
      }
      view.setProgress(1);
    }
    if (step >= first && step < last) {
      view.beforeStep();
    }
    if (step - 1 == last) {
      listener.warning(
          "The video shows only steps "
              + first
              + " to "
              + last
              + "; give --video-speed to film the whole run.");
    }
  }

  @Override
  public void close() throws IOException {
    try (video) {
      // A run that ends before its excerpt begins leaves its last picture.
      if (model.step() <= first && first > start) {
        video.add(view.picture(width, 1));
      }
    }
  }
}
