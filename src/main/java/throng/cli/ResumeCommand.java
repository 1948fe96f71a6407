package throng.cli;

import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import throng.experiment.RunOptions;
import throng.experiment.RunSettings;
import throng.experiment.Runs;

@Command(
    name = "resume",
    description = {
      "Continues a run, exactly as if it had never stopped.",
      "A folder is continued in place. With name=value, --burn-in, --out or a file, the run"
          + " branches into a new folder."
    })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class ResumeCommand extends SteppingCommand {
  @Parameters(index = "0", paramLabel = "DIR|FILE", description = "A run's folder or a checkpoint.")
  private Path source;

  @Override
  Runs.Outcome carryOut(RunOptions options) throws IOException {
    return Runs.resume(
        source, parameters(), new RunSettings(steps, duration, burnIn, null), options);
  }
}
