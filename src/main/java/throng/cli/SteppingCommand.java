package throng.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import throng.engine.BadInputException;
import throng.engine.Spelling;
import throng.experiment.RunOptions;
import throng.experiment.Runs;
import throng.experiment.Summary;
import throng.space.Workers;

/** The options and the output that {@code run} and {@code resume} share. */
abstract class SteppingCommand extends ParameterCommand {

  @Option(
      names = "--steps",
      paramLabel = "N",
      order = 1,
      description = "The step at which the run ends, counted from its start.")
  @Nullable Long steps;

  @Option(
      names = "--duration",
      paramLabel = "SECONDS",
      order = 2,
      description = "Replaces --steps for a model that keeps time in seconds.")
  @Nullable Double duration;

  @Option(
      names = "--burn-in",
      paramLabel = "B",
      order = 3,
      description = "Keeps the first B steps out of the results.")
  @Nullable Long burnIn;

  @Option(
      names = "--threads",
      paramLabel = "T",
      order = 10,
      description = "Changes only the speed. Default: as many as pay.")
  private @Nullable Long threads;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 11,
      description = "The folder to write. Default: a new one under results/.")
  private @Nullable Path out;

  @Option(names = "--no-pictures", order = 12, description = "Writes no PNG files.")
  private boolean noPictures;

  @Option(names = "--json", order = 13, description = "Prints summary.json and nothing else.")
  private boolean json;

  abstract Runs.Outcome carryOut(RunOptions options) throws IOException;

  @Override
  final void execute() throws IOException {

    if (threads != null && (threads < 1 || threads > Workers.MAX_THREADS)) {
      throw new BadInputException(
          "The option --threads cannot be "
              + threads
              + ": it must be 1 to "
              + Workers.MAX_THREADS
              + ".");
    }
    Runs.Outcome outcome;
    try (Progress progress = new Progress(err(), "steps")) {
      outcome =
          carryOut(
              new RunOptions(
                  out, threads == null ? null : threads.intValue(), !noPictures, progress));
    }
    Summary summary = outcome.summary();
    if (json) {
      out().print(summary.toJson());
      if (out == null) {
        err().println("The files are in " + outcome.folder());
      }
      return;
    }
    out()
        .printf(
            Locale.ROOT,
            "%s: %s at step %d, seed %d%n",
            summary.model(),
            Spelling.of(summary.status()),
            summary.steps(),
            summary.seed());
    Table table = new Table();
    summary.results().forEach((name, value) -> table.add(name, Spelling.rounded(value)));
    table.print(out(), "  ");
    out().println("See " + outcome.folder().resolve("report.html"));
  }
}
