package throng.experiment.tracks;

import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;
import throng.engine.Model;
import throng.experiment.TrackOptions;
import throng.space.Space;
import throng.space.Vec;

/**
 * Where and when recorded tracks take place, from the file, the options and the run that wrote it.
 *
 * @param scale meters per unit of the file, or 1 where its own unit is kept
 * @param secondsPerMoment NaN if unknown
 * @param burnIn frames up to this moment are left out
 */
record TrackScene(
    Space space, double scale, boolean isInMeters, double secondsPerMoment, double burnIn) {
  static TrackScene of(RawTracks raw, TrackOptions options, @Nullable Model run, double boxSize) {
    double meters =
        agreed(raw, raw.metersPerUnit, TrackOptionParser.metersPerUnit(options.unit()), "--unit");
    Double rate = options.frameRate();
    double given =
        rate == null ? Double.NaN : 1 / rate / (raw.hasFrameNumbers ? 1 : raw.usualGap());
    double seconds =
        agreed(
            raw,
            raw.secondsPerMoment > 0 ? raw.secondsPerMoment : Double.NaN,
            given,
            "--frame-rate");
    if (!raw.isFromRun && (raw.mustHaveUnits || options.line() != null || options.area() != null)) {
      requireUnits(raw, Double.isNaN(meters), Double.isNaN(seconds));
    }
    double scale = Double.isNaN(meters) ? 1 : meters;
    double ownBurnIn =
        run != null ? run.length().burnIn() : raw.isFromRun ? 0 : Double.NEGATIVE_INFINITY;
    Space space =
        boxSize > 0
            ? Space.periodic(raw.dimensions(), boxSize)
            : run != null ? run.space() : spaceOf(raw, scale);
    return new TrackScene(
        space,
        scale,
        !Double.isNaN(meters),
        seconds,
        options.burnIn() != null ? options.burnIn() : ownBurnIn);
  }

  private static void requireUnits(RawTracks raw, boolean lacksUnit, boolean lacksRate) {
    if (lacksUnit || lacksRate) {
      String missing =
          lacksUnit && lacksRate
              ? "unit of length or their frame rate"
              : lacksUnit ? "unit of length" : "frame rate";
      String options =
          (lacksUnit ? "--unit (such as cm)" : "")
              + (lacksUnit && lacksRate ? " and " : "")
              + (lacksRate ? "--frame-rate (frames a second)" : "");
      throw new BadInputException(
          "The tracks " + raw.file + " do not state their " + missing + "; give " + options + ".");
    }
  }

  /** Times are often rounded, so a few percent are no contradiction. */
  private static double agreed(RawTracks raw, double stated, double given, String option) {
    if (Math.abs(given / stated - 1) > 0.05) {
      throw new BadInputException(
          "The option "
              + option
              + " contradicts what the tracks "
              + raw.file
              + " state; leave it out, or mend the file.");
    }
    return Double.isNaN(stated) ? given : stated;
  }

  private static Space spaceOf(RawTracks raw, double scale) {
    Vec period = raw.period.times(scale);
    if (period.equals(Vec.ZERO)) {
      return Space.unbounded(raw.dimensions());
    }
    if (period.x() > 0
        && period.y() == period.x()
        && (raw.dimensions() == 2 || period.z() == period.x())) {
      return Space.periodic(raw.dimensions(), period.x());
    }
    if (period.x() > 0 && period.y() == 0 && raw.dimensions() == 2) {
      return Space.corridor(period.x(), Double.MAX_VALUE);
    }
    throw new BadInputException(
        "The tracks "
            + raw.file
            + " are in a periodic box that is no square, cube or corridor; only those can be"
            + " analyzed.");
  }
}
