package throng.experiment.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import throng.engine.Randomness;
import throng.experiment.Target;

/** The statistics of a fit, on functions whose answers are known. */
class SequentialAbcTest {
  private record Problem(
      String name, int parameters, double sd, BiFunction<double[], Randomness, double[]> model) {
    @Override
    public String toString() {
      return name;
    }
  }

  private record Answer(Posterior posterior, RealVector best) {}

  private static final Problem LINE =
      new Problem("a line", 1, 0, (x, random) -> of(x[0] + 0.03 * random.normal()));
  private static final Problem MEASURED =
      new Problem("an error of measurement", 1, 0.05, (x, random) -> of(x[0]));
  private static final Problem RIDGE =
      new Problem(
          "a curved ridge",
          2,
          0,
          (x, random) -> of((x[0] + 0.1) * (x[1] + 0.1) + 0.002 * random.normal()));

  private static double[] of(double... results) {
    return results;
  }

  private static Answer fit(Problem problem, double[] data, int points, long seed) {
    List<Target> targets =
        Arrays.stream(data).mapToObj(value -> new Target("y", value, problem.sd)).toList();
    SequentialAbc sampler = new SequentialAbc(problem.parameters, 1, targets, seed);
    Randomness chance = new Randomness(~seed);
    while (sampler.trials().size() < points) {
      sampler.learn(
          sampler.propose(points - sampler.trials().size()).stream()
              .<RealVector>map(
                  place -> new ArrayRealVector(problem.model.apply(place.toArray(), chance)))
              .toList());
    }
    Posterior posterior = sampler.posterior().orElseThrow();
    return new Answer(posterior, BestPoint.of(sampler.trials(), posterior, targets));
  }

  private static double meanWidth(Problem problem) {
    return IntStream.range(0, 10)
        .mapToDouble(seed -> fit(problem, of(0.5), 150, seed).posterior.interval(0).width())
        .average()
        .orElseThrow();
  }

  @Test
  void theIntervalIsThatOfTheNormalDistribution() {
    assertThat(meanWidth(LINE) / (2 * 1.645 * 0.03)).isCloseTo(1, within(0.2));
    assertThat(meanWidth(MEASURED) / (2 * 1.645 * 0.05)).isCloseTo(1, within(0.2));
  }

  @Test
  void theBestPointLiesOnACurvedRidge() {
    for (int seed = 0; seed < 5; seed++) {
      RealVector best = fit(RIDGE, of(0.3), 200, seed).best;
      assertThat((best.getEntry(0) + 0.1) * (best.getEntry(1) + 0.1)).isCloseTo(0.3, within(0.006));
    }
  }

  @Test
  void conflictingTargetsOfEqualErrorMeetInTheMiddle() {
    Problem twice = new Problem("", 1, 0.02, (x, random) -> of(x[0], x[0]));
    assertThat(fit(twice, of(0.3, 0.7), 150, 1).best.getEntry(0)).isCloseTo(0.5, within(0.05));
  }

  @Test
  void aTargetOutOfReachDoesNotDrownTheOthers() {
    Problem deaf =
        new Problem(
            "", 1, 0, (x, random) -> of(x[0] + 0.01 * random.normal(), 0.01 * random.normal()));
    assertThat(fit(deaf, of(0.3, 5), 150, 1).best.getEntry(0)).isCloseTo(0.3, within(0.05));
  }

  /** Above 0.5, nine runs in ten are far off, but the tenth hits the target more exactly. */
  @Test
  void aPlaceWhereFewRunsFitIsNotTheBest() {
    Problem lucky =
        new Problem(
            "",
            1,
            0,
            (x, random) ->
                of(
                    x[0] < 0.5
                        ? x[0] + 0.02 * random.normal()
                        : random.chance(0.1) ? 0.25 + 0.01 * random.normal() : 5));
    for (int seed = 0; seed < 5; seed++) {
      assertThat(fit(lucky, of(0.25), 200, seed).best.getEntry(0)).isCloseTo(0.25, within(0.04));
    }
  }

  /** The result changes only in the first twentieth of the range. */
  @Test
  void aWidePlateauDoesNotWidenTheInterval() {
    Problem steep =
        new Problem("", 1, 0, (x, random) -> of(Math.min(1, 20 * x[0] + 0.03 * random.normal())));
    for (int seed = 0; seed < 5; seed++) {
      Posterior.Interval interval = fit(steep, of(0.3), 190, seed).posterior.interval(0);
      assertThat(interval.low()).isBetween(0.01, 0.015);
      assertThat(interval.high()).isBetween(0.015, 0.02);
    }
  }

  static Stream<Problem> problems() {
    return Stream.of(
        LINE,
        MEASURED,
        RIDGE,
        new Problem(
            "a transition with much chance",
            1,
            0,
            (x, random) -> {
              double order = 1 / (1 + Math.exp(12 * (x[0] - 0.6)));
              return of(order + (0.003 + 0.2 * order * (1 - order)) * random.normal());
            }),
        new Problem(
            "two solutions",
            1,
            0,
            (x, random) -> of(Math.sin(Math.PI * x[0]) + 0.01 * random.normal())),
        new Problem(
            "a count", 1, 0, (x, random) -> of(Math.rint(10 * x[0] + 0.3 * random.normal()))),
        new Problem(
            "wild runs",
            2,
            0,
            (x, random) ->
                of(
                    x[0] + 0.02 * random.normal(),
                    (1 + x[1])
                        * (random.chance(0.15)
                            ? random.uniform(0, 50)
                            : 1 + 0.02 * random.normal()))),
        new Problem(
            "four parameters",
            4,
            0,
            (x, random) ->
                Arrays.stream(
                        of(
                            x[0] + x[1] * x[2],
                            x[1] + 0.3 * x[3] * x[3],
                            Math.exp(x[2] - x[0] / 2),
                            x[3] + x[0] / 5))
                    .map(mean -> mean + 0.01 * random.normal())
                    .toArray()));
  }

  /** Over 100 repeats, a true 90 % gives 80 to 98 in all but one of a thousand tries. */
  @Tag("slow")
  @Tag("before-release")
  @ParameterizedTest
  @MethodSource("problems")
  void theIntervalHoldsTheTruthInAboutNineOfTenFits(Problem problem) {
    int repeats = 100;
    int held = 0;
    for (int repeat = 0; repeat < repeats; repeat++) {
      Randomness nature = new Randomness(1000L + repeat);
      double[] truth =
          IntStream.range(0, problem.parameters).mapToDouble(i -> nature.uniform()).toArray();
      double[] data =
          Arrays.stream(problem.model.apply(truth, nature))
              .map(value -> value + problem.sd * nature.normal())
              .toArray();
      Posterior.Interval interval =
          fit(problem, data, 100 * (problem.parameters + 1) - 10, repeat).posterior.interval(0);
      held += interval.low() <= truth[0] && truth[0] <= interval.high() ? 1 : 0;
    }
    System.out.println(problem + ": " + held + " of " + repeats);
    assertThat(100.0 * held / repeats).isBetween(80.0, 98.0);
  }
}
