package throng.experiment.figure;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import throng.experiment.SweepOutcome.Estimate;
import throng.experiment.io.RunFiles;
import throng.experiment.run.MeasuresFile;

/** A measure over time, averaged over recorded runs. A run that has ended keeps its last value. */
final class MeanTimeSeries {
  /** Times are sums of steps, which have no exact binary form. */
  private static final double ROUNDING = 1e-6;

  private final List<NavigableMap<Double, Double>> runs = new ArrayList<>();

  MeanTimeSeries(List<Path> folders, String measure) {
    folders.forEach(folder -> runs.add(column(folder.resolve(RunFiles.MEASURES), measure)));
  }

  private static NavigableMap<Double, Double> column(Path file, String measure) {
    try {
      NavigableMap<Double, Double> values = new TreeMap<>();
      MeasuresFile.read(
          file,
          (name, time, value) -> {
            if (name.equals(measure)) {
              values.put(time, value);
            }
          });
      return values;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Those of the longest run, in order. */
  Set<Double> times() {
    return runs.stream().max(Comparator.comparingInt(Map::size)).orElseThrow().keySet();
  }

  /** Undefined after the end of the longest run. */
  Estimate at(double time) {
    if (runs.stream().allMatch(run -> run.ceilingKey(time - ROUNDING) == null)) {
      return new Estimate(Double.NaN, Double.NaN, 0);
    }
    List<Double> values =
        runs.stream()
            .map(run -> run.floorEntry(time + ROUNDING))
            .filter(Objects::nonNull)
            .map(Map.Entry::getValue)
            .toList();
    int n = values.size();
    double mean = values.stream().mapToDouble(value -> value).average().orElse(Double.NaN);
    double squares = values.stream().mapToDouble(value -> (value - mean) * (value - mean)).sum();
    return new Estimate(mean, Math.sqrt(squares / (n - 1) / n), n);
  }
}
