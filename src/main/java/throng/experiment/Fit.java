package throng.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The definition of a fit, as a {@code fit.toml} holds it. Immutable.
 *
 * @param shared the scenario of all cases, and the ranges of the parameters that are fitted
 * @param cases at least one
 * @hidden
 */
@API(status = INTERNAL)
public record Fit(Sweep shared, List<FitCase> cases, Effort effort) {

  /**
   * How many runs a fit takes. Null means "not given".
   *
   * @param budget the most runs in all
   * @param replicates the fresh seeds on which the best point is judged, in each case
   * @param sample the fewest points in a round
   * @hidden
   */
  @API(status = INTERNAL)
  public record Effort(@Nullable Long budget, @Nullable Long replicates, @Nullable Long sample) {
    public static final Effort NONE = new Effort(null, null, null);

    /** This effort, with what the other gives in its place. */
    public Effort overriddenBy(Effort other) {
      return new Effort(
          other.budget != null ? other.budget : budget,
          other.replicates != null ? other.replicates : replicates,
          other.sample != null ? other.sample : sample);
    }
  }

  public Fit {
    cases = List.copyOf(cases);
  }

  /** One case, which has no targets yet. */
  public static Fit of(Scenario scenario) {
    return new Fit(Sweep.of(scenario), List.of(FitCase.BARE), Effort.NONE);
  }

  public Scenario scenario() {
    return shared.scenario();
  }

  /** The names of the parameters that are fitted. */
  public List<String> varied() {
    return shared.size().names();
  }

  /** The cases that are not held out. */
  public List<FitCase> fitted() {
    return cases.stream().filter(one -> !one.holdOut()).toList();
  }

  /** The scenario with a case's own settings. */
  public Scenario scenarioOf(FitCase one) {
    return scenario()
        .with(one.parameters(), Path.of(""))
        .with(one.settings())
        .withStored(scenario().stored());
  }

  /** With these parameters fixed and those fitted, whatever they were before. */
  public Fit with(Map<String, String> fixed, List<Variation> ranges) {
    return new Fit(shared.with(fixed, ranges, Path.of("")), cases, effort);
  }

  public Fit withScenario(Scenario newScenario) {
    return new Fit(shared.withScenario(newScenario), cases, effort);
  }

  public Fit withCases(List<FitCase> newCases) {
    return new Fit(shared, newCases, effort);
  }

  /** With what is given of that effort. */
  public Fit with(Effort given) {
    return new Fit(shared, cases, effort.overriddenBy(given));
  }
}
