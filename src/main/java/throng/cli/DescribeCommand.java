package throng.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import throng.engine.Measure;
import throng.engine.Model;
import throng.engine.Parameter;
import throng.engine.Quantity;
import throng.experiment.Scenarios;

@Command(name = "describe", description = "Shows a model's parameters and measures.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class DescribeCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "A model, or a scenario to see its values.")
  private String what;

  @Option(names = "--json", description = "Prints them as JSON, with the costly measures too.")
  private boolean json;

  @Override
  void execute() {
    if (json) {
      out().print(new ModelJson(Scenarios.find(what)).text());
      return;
    }
    Model model = Scenarios.find(what).configure();
    out().println(model.about().name() + ": " + model.about().summary());
    out()
        .println(
            "It runs to step "
                + model.length().steps()
                + ", with a burn-in of "
                + model.length().burnIn()
                + ".");
    out().println();
    out().println("Parameters (* may change in mid-run)");
    for (Parameter<?> parameter : model.parameters()) {
      String value = parameter.isChosen() ? parameter.text() : parameter.defaultText();
      String unit = parameter.unit().isEmpty() ? "" : " " + parameter.unit();
      out()
          .println(
              "  "
                  + parameter.name()
                  + (parameter.isLive() ? "*" : "")
                  + " = "
                  + value
                  + unit
                  + "  ["
                  + parameter.range()
                  + "]");
      out().println("      " + parameter.help());
    }
    out().println();
    out().println("Measures");
    for (Quantity quantity : model.quantities()) {
      String unit = quantity.unit().isEmpty() ? "" : " (" + quantity.unit() + ")";
      out()
          .println(
              "  "
                  + quantity.name()
                  + unit
                  + (quantity instanceof Measure ? ", per step" : ", per run"));
      out().println("      " + quantity.help());
    }
    List<String> scenarios = Scenarios.readyFor(model.about().name());
    if (!scenarios.isEmpty()) {
      out().println();
      out().println("Scenarios");
      scenarios.forEach(scenario -> out().println("  " + scenario));
    }
  }
}
