package throng.cli;

import picocli.CommandLine.Command;
import throng.engine.Models;
import throng.experiment.Scenarios;
import throng.experiment.Sweeps;

@Command(name = "list", description = "Lists the models and their ready scenarios.")
final class ListCommand extends Subcommand {
  @Override
  void execute() {
    Table table = new Table();
    for (String model : Models.names()) {
      table.add(model, Models.about(model).summary());
      for (String scenario : Scenarios.readyFor(model)) {
        table.add("  " + scenario, Scenarios.ready(scenario).description());
      }
      for (String sweep : Scenarios.readySweepsFor(model)) {
        table.add("  " + sweep, "A sweep: " + Sweeps.find(sweep).scenario().description());
      }
    }
    table.print(out(), "");
  }
}
