package throng.experiment.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import throng.experiment.Scenario;

/**
 * Keeps a scenario's name in a folder of results. It is a comment in the folder's definition, so it
 * counts for no fingerprint or comparison, and older releases still read the file.
 */
public final class ScenarioName {
  private static final String PREFIX = "# Based on the scenario ";

  /** Every folder has a file of such a name, so it tells nothing. */
  private static final Set<String> DEFINITIONS = Set.of(RunFiles.DEFINITION, "sweep.toml");

  private ScenarioName() {}

  /** The name that is worth showing, or empty. */
  public static String of(Scenario scenario) {
    return DEFINITIONS.contains(scenario.name())
        ? ""
        : scenario.name().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
  }

  /** The heading of a report, followed by the name if there is one. */
  public static String after(String heading, Scenario scenario) {
    return of(scenario).isEmpty() ? heading : heading + " (" + of(scenario) + ")";
  }

  /** The line that begins the definition, or nothing. */
  public static String comment(Scenario scenario) {
    return of(scenario).isEmpty() ? "" : PREFIX + of(scenario) + "\n";
  }

  /** What a folder's definition has kept; for any other file, its own name. */
  public static String ofFile(Path file) {
    String own = String.valueOf(file.getFileName());
    if (!DEFINITIONS.contains(own) || !Files.isRegularFile(file)) {
      return own;
    }
    try {
      return new String(Files.readAllBytes(file), UTF_8)
          .lines()
          .limit(1)
          .filter(line -> line.startsWith(PREFIX))
          .map(line -> line.substring(PREFIX.length()))
          .findFirst()
          .orElse(own);
    } catch (IOException unreadable) {
      // Whoever needs the file's content says why it cannot be read.
      return own;
    }
  }
}
