package throng.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import throng.engine.AtomicFiles;

/**
 * What {@code throng analyze} found in recorded tracks.
 *
 * @param facts the contents of {@code summary.json}, but for the results
 * @param results NaN stands for an undefined number
 */
public record TrackReport(
    Path folder, Map<String, Object> facts, Map<String, Double> results, List<String> warnings) {
  private static final List<String> FILES =
      Stream.concat(
              Stream.of(RunFiles.SUMMARY, RunFiles.MEASURES, RunFiles.CHART),
              CurveFiles.NAMES.stream())
          .toList();

  /**
   * Reads the tracks, measures them and writes the folder.
   *
   * @param out null for a new folder under {@code results/}
   */
  public static TrackReport write(
      Path file, TrackOptions options, @Nullable Path out, boolean pictures) throws IOException {
    try (SortedRows rows = new SortedRows()) {
      TrackWalk walk = new TrackWalk(new TrackSheet(file, rows), options);
      try (OutputFolder folder = OutputFolder.fresh(out, "analysis", FILES)) {
        AtomicFiles.writeText(folder.resolve(RunFiles.MEASURES), walk::measure);
        CurveFiles.write(folder, walk.curves());
        TrackReport report =
            new TrackReport(folder.path(), walk.facts(), walk.results(), walk.warnings());
        AtomicFiles.writeText(
            folder.resolve(RunFiles.SUMMARY), text -> text.write(report.toJson()));
        if (pictures) {
          Pictures.write(walk.courses(), folder.resolve(RunFiles.CHART));
          Pictures.write(CurveFiles.sheet(walk.curves()), folder.resolve(CurveFiles.PICTURE));
        }
        return report;
      }
    }
  }

  public String toJson() {
    Map<String, Object> json = new LinkedHashMap<>(facts);
    json.put("results", results);
    return Json.of(json);
  }
}
