package throng.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code throng analyze} found in recorded tracks.
 *
 * @param facts the contents of {@code summary.json}, but for the results
 * @param results NaN stands for an undefined number
 */
public record TrackReport(
    Path folder, Map<String, Object> facts, Map<String, Double> results, List<String> warnings) {

  /**
   * Measures recorded tracks.
   *
   * @deprecated Use {@link Tracks#analyze}.
   */
  @Deprecated(since = "0.2.0")
  public static TrackReport write(
      Path file, TrackOptions options, @Nullable Path out, boolean pictures) throws IOException {
    return Tracks.analyze(file, options, out, pictures);
  }

  /** Returns the text of {@code summary.json}, with null for an undefined number. */
  public String toJson() {
    Map<String, Object> json = new LinkedHashMap<>(facts);
    json.put("results", results);
    return Json.of(json);
  }
}
