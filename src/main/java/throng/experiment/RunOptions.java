package throng.experiment;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How a run is carried out. None of this changes a result.
 *
 * @param out its folder; null for the default
 * @param threads null to use as many as pay
 */
public record RunOptions(
    @Nullable Path out, @Nullable Integer threads, boolean pictures, RunListener listener) {
  /** Quietly and with pictures. */
  public static RunOptions into(Path out) {
    return new RunOptions(out, null, true, RunListener.SILENT);
  }
}
