package throng.experiment.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import throng.engine.BadInputException;
import throng.engine.Models;
import throng.engine.Names;
import throng.experiment.Fit;
import throng.experiment.Scenario;
import throng.experiment.Sweep;

/** Resolves what the user names: a model, a ready scenario or sweep, or a file. */
public final class Catalog {
  private static final String ROOT = "throng/scenarios/";
  private static final String ENDING = ".toml";
  private static final String SWEEP_ENDING = ".sweep.toml";
  private static final String FIT_ENDING = ".fit.toml";

  private Catalog() {}

  /** A file's name is meant in {@code folder}. */
  public static Scenario scenario(String what, Path folder) {
    String name = Names.normalize(what);
    if (name.endsWith(ENDING)) {
      return scenarioIn(folder.resolve(what));
    }
    if (Models.isOfASource(what)) {
      return Scenario.of(what);
    }
    if (Models.names().contains(name)) {
      return Scenario.of(name);
    }
    List<String> known = new ArrayList<>(Models.names());
    Models.names().forEach(model -> known.addAll(readyFor(model)));
    if (known.contains(name)) {
      return ready(name);
    }
    if (isReady(name, FIT_ENDING)) {
      throw new BadInputException(what + " is a fit; give it to 'throng fit'.");
    }
    if (isReady(name, SWEEP_ENDING)) {
      throw new BadInputException(what + " is a sweep, not one run; give it to 'throng sweep'.");
    }
    if (what.toLowerCase(Locale.ROOT).endsWith(".checkpoint")) {
      throw new BadInputException(
          what + " is a checkpoint, not a scenario; continue it with 'throng resume'.");
    }
    String remedy =
        Names.remedy(what, known, "'throng list' shows them, and a file's name must end in .toml");
    throw new BadInputException("There is no model or scenario '" + what + "'; " + remedy);
  }

  /** Reads a scenario file, and names the scenario. */
  public static Scenario scenarioIn(Path file) {
    return ScenarioReader.read(file).withName(ScenarioName.ofFile(file));
  }

  private static boolean isReady(String name, String ending) {
    return name.contains("/")
        && Models.names().stream().anyMatch(model -> named(model, ending).contains(name));
  }

  private static List<String> named(String model, String ending) {
    return ReadyFiles.namesIn(ROOT + model + "/", ending).stream()
        .map(name -> model + "/" + name)
        .toList();
  }

  private static Sweep readySweep(String name) {
    return withName(ReadyFiles.read(ROOT + name + SWEEP_ENDING, name, SweepToml::read), name);
  }

  private static Sweep withName(Sweep sweep, String name) {
    return sweep.withScenario(sweep.scenario().withName(name));
  }

  /** Also takes a scenario, as a sweep of one run. */
  public static Sweep sweep(String what) {
    String name = Names.normalize(what);
    if (isReady(name, SWEEP_ENDING)) {
      return readySweep(name);
    }
    return name.endsWith(ENDING)
        ? TomlFiles.read(
            Path.of(what),
            (top, folder) -> {
              ScenarioReader.requireNoFit(top);
              return withName(SweepToml.read(top, folder), ScenarioName.ofFile(Path.of(what)));
            })
        : Sweep.of(scenario(what, Path.of("")));
  }

  /** Also takes a scenario, as a fit that has neither ranges nor targets yet. */
  public static Fit fit(String what) {
    String name = Names.normalize(what);
    if (isReady(name, FIT_ENDING)) {
      return ReadyFiles.read(ROOT + name + FIT_ENDING, name, FitToml::read);
    }
    return name.endsWith(ENDING)
        ? TomlFiles.read(Path.of(what), FitToml::read)
        : Fit.of(scenario(what, Path.of("")));
  }

  public static List<String> readyFitsFor(String model) {
    return named(model, FIT_ENDING);
  }

  public static List<String> readyFor(String model) {
    return named(model, ENDING).stream().filter(name -> !name.matches(".*\\.(sweep|fit)")).toList();
  }

  public static List<String> readySweepsFor(String model) {
    return named(model, SWEEP_ENDING);
  }

  public static Scenario ready(String name) {
    return ReadyFiles.read(ROOT + name + ENDING, name, ScenarioReader::singleRun).withName(name);
  }
}
