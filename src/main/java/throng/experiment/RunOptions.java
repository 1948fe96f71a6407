package throng.experiment;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How a run is carried out. None of this changes a result.
 *
 * @param out its folder; null for the default
 * @param threads null to use as many as pay
 * @param video an MP4 or GIF file for the steps that are taken, or null
 */
public record RunOptions(
    @Nullable Path out,
    @Nullable Integer threads,
    boolean pictures,
    RunListener listener,
    @Nullable Path video,
    Framing framing) {
  /** Without a video. */
  public RunOptions(
      @Nullable Path out, @Nullable Integer threads, boolean pictures, RunListener listener) {
    this(out, threads, pictures, listener, null, Framing.STANDARD);
  }
}
