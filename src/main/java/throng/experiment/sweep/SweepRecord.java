package throng.experiment.sweep;

import java.nio.file.Path;
import java.util.List;
import throng.experiment.Sweep;
import throng.experiment.io.SweepToml;
import throng.experiment.io.TomlSection;

/**
 * All that a folder has fixed about its sweep. It is kept apart from {@code sweep.toml}, which
 * people edit.
 *
 * @param sweep with its seed, its defaults and its stored inputs
 * @param results the names of the numbers in each stored row
 */
public record SweepRecord(Sweep sweep, List<String> results) {
  /** Reads the {@link #text}. */
  public static SweepRecord read(TomlSection top, Path folder) {
    TomlSection rows = top.required("rows", top.section("rows"));
    return new SweepRecord(
        SweepToml.read(top, folder), rows.required("results", rows.items("results")));
  }

  /** For a file in that folder. */
  public String text(Path folder) {
    return SweepToml.write(sweep, folder) + "\n[rows]\n" + SweepToml.line("results", results);
  }
}
