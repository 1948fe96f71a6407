package throng.experiment.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import throng.engine.Ishigami;
import throng.engine.Randomness;
import throng.experiment.Sensitivity;
import throng.experiment.SensitivityIndices;
import throng.experiment.SweepOutcome.Estimate;
import throng.experiment.sensitivity.SensitivityDesign.Factor;

/**
 * A function on the unit cube whose variance is known in its parts. Its last input does nothing.
 *
 * @param alone the variance that each input makes alone
 * @param total the same with its interactions
 */
record KnownFunction(
    ToDoubleFunction<double[]> formula, double variance, List<Double> alone, List<Double> total) {

  static KnownFunction named(String name) {
    return switch (name) {
      case "ishigami" -> ishigami();
      case "g" -> sobolG(0, 1, 4.5, 9, 99);
      case "many" -> sobolG(9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9);
      case "linear" -> linear();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static KnownFunction ishigami() {
    double first = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
    double second = 49.0 / 8;
    double joint = 0.01 * Math.pow(Math.PI, 8) * 8 / 225;
    return new KnownFunction(
        u -> Ishigami.of(angle(u[0]), angle(u[1]), angle(u[2])),
        first + second + joint,
        List.of(first, second, 0.0, 0.0),
        List.of(first + joint, second, joint, 0.0));
  }

  private static double angle(double position) {
    return Math.PI * (2 * position - 1);
  }

  private static KnownFunction sobolG(double... a) {
    List<Double> alone = new ArrayList<>();
    DoubleStream.of(a).forEach(each -> alone.add(1 / (3 * (1 + each) * (1 + each))));
    alone.add(0.0);
    double product = alone.stream().reduce(1.0, (sofar, part) -> sofar * (1 + part));
    return new KnownFunction(
        u ->
            IntStream.range(0, a.length)
                .mapToDouble(i -> (Math.abs(4 * u[i] - 2) + a[i]) / (1 + a[i]))
                .reduce(1, (sofar, part) -> sofar * part),
        product - 1,
        alone,
        alone.stream().map(part -> part * product / (1 + part)).toList());
  }

  /** Far from 0, which must cost no accuracy. */
  private static KnownFunction linear() {
    List<Double> parts = List.of(36.0 / 12, 9.0 / 12, 0.0);
    return new KnownFunction(u -> 1e6 + 6 * u[0] - 3 * u[1], 45.0 / 12, parts, parts);
  }

  /** The variance of the noise that makes this share of the whole. */
  double noiseFor(double chance) {
    return variance * chance / (1 - chance);
  }

  /** The noise has that variance on average, and grows with the first input. */
  SensitivityIndices analyze(
      Sensitivity method, int samples, int replicates, double noise, long seed) {
    Randomness random = new Randomness(seed);
    List<Factor> factors =
        IntStream.range(0, alone.size()).mapToObj(i -> new Factor("x" + i, 0, true)).toList();
    SensitivityDesign design = new SensitivityDesign(method, factors, samples, random.bits());
    SensitivityAnalysis analysis = new SensitivityAnalysis(design, "y", replicates);
    double[] u = new double[factors.size()];
    for (int point = 0; point < samples * design.pointsPerSample(); point++) {
      for (int i = 0; i < u.length; i++) {
        u[i] = design.position(point, i);
      }
      double spread = Math.sqrt(noise * (0.5 + u[0]));
      double sum = 0;
      double squares = 0;
      for (int run = 0; run < replicates; run++) {
        double drawn = spread * random.normal();
        sum += drawn;
        squares += drawn * drawn;
      }
      double error = Math.sqrt((squares - sum * sum / replicates) / (replicates - 1) / replicates);
      analysis.set(
          point, new Estimate(formula.applyAsDouble(u) + sum / replicates, error, replicates));
    }
    return analysis.indices();
  }
}
