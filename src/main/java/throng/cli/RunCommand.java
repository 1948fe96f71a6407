package throng.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import throng.experiment.RunOptions;
import throng.experiment.RunSettings;
import throng.experiment.Runs;
import throng.experiment.Scenario;
import throng.experiment.Scenarios;

@Command(name = "run", description = "Runs a model without a display and writes its results.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class RunCommand extends SteppingCommand {
  @Parameters(
      index = "0",
      paramLabel = "WHAT",
      description = "A model (vicsek), a ready scenario (vicsek/bands) or a .toml file.")
  private String what;

  @Option(
      names = "--seed",
      paramLabel = "S",
      order = 4,
      description = "Any 64-bit number. Default: a random one, which is recorded.")
  private @Nullable Long seed;

  @Option(
      names = "--every",
      paramLabel = "K",
      order = 5,
      description = "Writes a row for every K-th step; the statistics still use all.")
  private @Nullable Long every;

  @Override
  Runs.Outcome carryOut(RunOptions options) throws IOException {
    Scenario scenario = Scenarios.find(what).with(parameters(), Path.of(""));
    return Runs.run(
        seed == null ? scenario : scenario.withSeed(seed),
        new RunSettings(steps, duration, burnIn, every),
        options);
  }
}
