package throng.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import throng.engine.Change;
import throng.engine.Model;
import throng.engine.Models;
import throng.engine.Parameter;

/**
 * Writes a scenario as a line to type into a shell.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class CommandText {
  /** Longer than this, a line is no use in a lab report, and a file serves better. */
  private static final int MAX_LENGTH = 2000;

  private CommandText() {}

  /**
   * Leaves out what is at its default. Empty if the changes are too many, or not all of parameters,
   * or if cmd.exe would have to take a line break.
   */
  public static Optional<String> of(Scenario scenario) {
    List<String> words = new ArrayList<>(List.of("throng", "run", quoted(scenario.model())));
    Model defaults = Models.create(scenario.model(), 0);
    // In the order of declaration, since a default may follow from what has been set before it.
    for (Parameter<?> parameter : defaults.parameters()) {
      String text = scenario.parameters().getOrDefault(parameter.name(), parameter.text());
      if (!text.equals(parameter.text())) {
        defaults.set(parameter.name(), text);
        words.add(quoted(parameter.name() + "=" + text));
      }
    }
    RunSettings settings = scenario.settings();
    option(words, "--seed", scenario.seed());
    option(words, "--steps", settings.steps());
    option(words, "--burn-in", settings.burnIn());
    for (Change change : scenario.changes()) {
      if (!(change instanceof Change.Setting setting)) {
        return Optional.empty();
      }
      option(words, "--at", quoted(setting.step() + ":" + setting.name() + "=" + setting.value()));
    }
    return line(words);
  }

  /**
   * For a grid. It names all that is set, since that decides the sweep's default folder. Empty if
   * the scenario has changes, or the line would be of no use.
   */
  public static Optional<String> of(Sweep sweep) {
    Scenario scenario = sweep.scenario();
    List<String> words = new ArrayList<>(List.of("throng", "sweep", quoted(scenario.model())));
    scenario.parameters().forEach((name, text) -> words.add(quoted(name + "=" + text)));
    for (Variation varied : sweep.variations()) {
      option(words, "--vary", quoted(varied.name() + "=" + varied.itemsText()));
    }
    option(words, "--replicates", sweep.replicates());
    option(words, "--steps", scenario.settings().steps());
    option(words, "--duration", scenario.settings().duration());
    option(words, "--burn-in", scenario.settings().burnIn());
    option(words, "--seed", scenario.seed());
    return scenario.changes().isEmpty() ? line(words) : Optional.empty();
  }

  private static Optional<String> line(List<String> words) {
    return Optional.of(String.join(" ", words))
        .filter(line -> line.length() <= MAX_LENGTH && !(isWindows() && line.lines().count() > 1));
  }

  private static void option(List<String> words, String name, @Nullable Object value) {
    if (value != null) {
      words.add(name + " " + value);
    }
  }

  /** One argument for the shell of this system. */
  public static String quoted(String word) {
    return quoted(word, isWindows());
  }

  private static boolean isWindows() {
    return System.getProperty("os.name").startsWith("Windows");
  }

  /**
   * Within its quotes, cmd.exe takes everything as it is but a percent sign, which must be escaped
   * outside them. Java then reads two quotes as one, and backslashes before a quote in pairs.
   */
  static String quoted(String word, boolean forWindows) {
    if (word.matches("[\\w=:,./+-]+")) {
      return word;
    }
    if (!forWindows) {
      return "'" + word.replace("'", "'\\''") + "'";
    }
    return '"'
        + word.replaceAll("(\\\\+)(?=[\"%]|\\z)", "$1$1")
            .replace("\"", "\"\"")
            .replace("%", "\"^%\"")
        + '"';
  }
}
