package throng.experiment;

import throng.experiment.io.ScenarioText;

/** Writes a scenario as the TOML that {@link Scenarios#find} reads. */
public final class ScenarioWriter {
  private ScenarioWriter() {}

  /** Returns the text of a scenario file, which names this version of Throng. */
  public static String toml(Scenario scenario) {
    return ScenarioText.of(scenario, null);
  }
}
