package throng.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import throng.engine.Numbers;
import throng.experiment.TrackOptions;
import throng.experiment.TrackReport;
import throng.experiment.Tracks;

@Command(
    name = "analyze",
    description = {
      "Measures recorded tracks as a run is measured.",
      "It takes the parameters wavenumber, max-wavenumber, max-lag, frame and cluster-distance, and"
          + " box-size for a periodic box."
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class AnalyzeCommand extends ParameterCommand {
  @Parameters(
      index = "0",
      paramLabel = "TRAJECTORY",
      description = "CSV, extended XYZ or Jülich text, gzipped or not.")
  private Path file;

  @Option(
      names = "--measure",
      paramLabel = "NAME,...",
      description = "What to measure beside polarization and milling. Default: all.")
  private @Nullable String measure;

  @Option(
      names = "--line",
      paramLabel = "x1,y1,x2,y2",
      description = "Gives the flow over this line, in meters.")
  private @Nullable String line;

  @Option(
      names = "--area",
      paramLabel = "WKT",
      description = "Gives the density and the speed in this polygon, in meters.")
  private @Nullable String area;

  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "Of the file's lengths: m, cm, mm, um, km, ft, or the meters in one.")
  private @Nullable String unit;

  @Option(names = "--frame-rate", paramLabel = "F", description = "The file's frames a second.")
  private @Nullable Double frameRate;

  @Option(
      names = "--burn-in",
      paramLabel = "B",
      description = "Leaves out the frames up to that number, or that time.")
  private @Nullable Long burnIn;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write. Default: a new one under results/.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Prints summary.json and nothing else.")
  private boolean json;

  @Option(names = "--no-pictures", description = "Draws no charts.")
  private boolean noPictures;

  @Override
  void execute() throws IOException {
    Map<String, String> parameters = parameters();
    if (measure != null) {
      parameters.put("measure", measure);
    }
    TrackReport report =
        Tracks.analyze(
            file,
            new TrackOptions(unit, frameRate, line, area, burnIn, parameters),
            out,
            !noPictures);
    report.warnings().forEach(warning -> err().println("Warning: " + warning));
    if (json) {
      out().print(report.toJson());
      return;
    }
    Map<String, Object> facts = report.facts();
    out()
        .printf(
            Locale.ROOT,
            "%s: %s frames in %sD, lengths in %s%n",
            file,
            facts.get("frames"),
            facts.get("dimensions"),
            facts.get("unit"));
    Table table = new Table();
    report.results().forEach((name, value) -> table.add(name, Numbers.rounded(value)));
    table.print(out(), "  ");
    out().println("The files are in " + report.folder());
  }
}
