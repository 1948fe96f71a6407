package throng.experiment;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;

/**
 * What the user adds to a file of tracks. Null means "not given". Start from {@link #DEFAULT}:
 *
 * <pre>{@code
 * TrackOptions options = TrackOptions.DEFAULT.withUnit("cm").withFrameRate(25.0);
 * }</pre>
 *
 * @param unit that of the file's lengths, such as cm, or the meters in one
 * @param line {@code x1,y1,x2,y2} in meters
 * @param area a polygon in WKT, in meters
 * @param burnIn the frames up to this number are left out
 * @param parameters those of {@link throng.stats.Analyses}, and {@code box-size} for a periodic box
 */
public record TrackOptions(
    @Nullable String unit,
    @Nullable Double frameRate,
    @Nullable String line,
    @Nullable String area,
    @Nullable Long burnIn,
    Map<String, String> parameters,
    MoreOptions more) {
  /** Nothing is given: the file must say what is needed. */
  public static final TrackOptions DEFAULT =
      new TrackOptions(null, null, null, null, null, Map.of());

  /** Throws a {@link BadInputException} for a frame rate that is not above 0. */
  public TrackOptions {
    if (frameRate != null && !(frameRate > 0 && Double.isFinite(frameRate))) {
      throw new BadInputException(
          "The option --frame-rate cannot be " + frameRate + ": it must be above 0.");
    }
  }

  /** Creates options; all others have their defaults. */
  public TrackOptions(
      @Nullable String unit,
      @Nullable Double frameRate,
      @Nullable String line,
      @Nullable String area,
      @Nullable Long burnIn,
      Map<String, String> parameters) {
    this(unit, frameRate, line, area, burnIn, parameters, MoreOptions.NONE);
  }

  /** Returns a copy with the unit of the file's lengths, such as cm, or the meters in one. */
  public TrackOptions withUnit(@Nullable String newUnit) {
    return new TrackOptions(newUnit, frameRate, line, area, burnIn, parameters, more);
  }

  /** Returns a copy with the file's frames per second. */
  public TrackOptions withFrameRate(@Nullable Double newFrameRate) {
    return new TrackOptions(unit, newFrameRate, line, area, burnIn, parameters, more);
  }

  /** Returns a copy that measures the flow over the line {@code x1,y1,x2,y2}, in meters. */
  public TrackOptions withLine(@Nullable String newLine) {
    return new TrackOptions(unit, frameRate, newLine, area, burnIn, parameters, more);
  }

  /** Returns a copy that measures density and speed in this WKT polygon, in meters. */
  public TrackOptions withArea(@Nullable String newArea) {
    return new TrackOptions(unit, frameRate, line, newArea, burnIn, parameters, more);
  }

  /** Returns a copy that leaves out the frames up to this number. */
  public TrackOptions withBurnIn(@Nullable Long newBurnIn) {
    return new TrackOptions(unit, frameRate, line, area, newBurnIn, parameters, more);
  }

  /** Returns a copy with these parameters of the analysis in place of its own. */
  public TrackOptions withParameters(Map<String, String> newParameters) {
    return new TrackOptions(unit, frameRate, line, area, burnIn, newParameters, more);
  }
}
