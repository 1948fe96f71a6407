package throng.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import throng.engine.Models;
import throng.engine.Names;
import throng.experiment.Fits;
import throng.experiment.Json;
import throng.experiment.Scenarios;
import throng.experiment.Sweeps;

@Command(name = "list", description = "Lists the models and their ready scenarios.")
final class ListCommand extends Subcommand {
  @Option(names = "--json", description = "Prints the list as JSON.")
  private boolean json;

  private enum Kind {
    SCENARIO,
    SWEEP,
    FIT
  }

  private record ReadyFile(String name, Kind kind, String description) {
    String label() {
      return kind == Kind.SCENARIO ? description : "A " + Names.of(kind) + ": " + description;
    }

    Map<String, Object> json() {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("name", name);
      json.put("kind", Names.of(kind));
      json.put("description", description);
      return json;
    }
  }

  @Override
  void execute() {
    if (json) {
      out()
          .print(
              Json.of(Map.of("models", Models.names().stream().map(ListCommand::json).toList())));
      return;
    }
    Table table = new Table();
    for (String model : Models.names()) {
      table.add(model, Models.about(model).summary());
      readyFiles(model).forEach(file -> table.add("  " + file.name(), file.label()));
    }
    table.print(out(), "");
  }

  private static List<ReadyFile> readyFiles(String model) {
    List<ReadyFile> files = new ArrayList<>();
    for (String name : Scenarios.readyFor(model)) {
      files.add(new ReadyFile(name, Kind.SCENARIO, Scenarios.ready(name).description()));
    }
    for (String name : Scenarios.readySweepsFor(model)) {
      files.add(new ReadyFile(name, Kind.SWEEP, Sweeps.find(name).scenario().description()));
    }
    for (String name : Fits.readyFor(model)) {
      files.add(new ReadyFile(name, Kind.FIT, Fits.find(name).scenario().description()));
    }
    return files;
  }

  private static Map<String, Object> json(String model) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", model);
    json.put("title", Models.about(model).title());
    json.put("summary", Models.about(model).summary());
    json.put("ready", readyFiles(model).stream().map(ReadyFile::json).toList());
    return json;
  }
}
