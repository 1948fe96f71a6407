package throng.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import throng.experiment.RunOptions;
import throng.experiment.Runs;

@Command(name = "run", description = "Runs a model without a display and writes its results.")
final class RunCommand extends ScenarioCommand {
  @Override
  void carryOut(RunOptions options, Progress progress) throws IOException {
    print(Runs.run(scenario(), recordingSettings(), options), progress);
  }
}
