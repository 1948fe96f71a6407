package throng.experiment.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import throng.charts.SweepChart.Setting;
import throng.experiment.SweepOutcome.Point;

/** Chooses the points that get a clip: all, or evenly spaced ones if there are too many. */
final class ClipPoints {
  static final int MOST = 36;

  private ClipPoints() {}

  /** The {@code settings} give each varied parameter's values at the {@code points}. */
  static List<Point> of(List<Point> points, List<Setting> settings, boolean areStages) {
    if (areStages) {
      return spaced(points, MOST);
    }
    // No slider could reach a repeated row of a table.
    Set<List<String>> seen = new HashSet<>();
    List<Point> distinct = points.stream().filter(point -> seen.add(point.texts())).toList();
    if (distinct.size() <= MOST) {
      return distinct;
    }
    List<List<String>> levels = settings.stream().map(Setting::levels).toList();
    boolean isGrid = combinations(levels) == distinct.size();
    return isGrid ? onCoarserGrid(distinct, levels) : spaced(distinct, MOST);
  }

  /** A grid stays a grid, so that each slider still changes its own parameter alone. */
  private static List<Point> onCoarserGrid(List<Point> points, List<List<String>> levels) {
    List<List<String>> kept = new ArrayList<>(levels);
    while (combinations(kept) > MOST) {
      int longest =
          IntStream.range(0, kept.size())
              .boxed()
              .max(Comparator.comparing(axis -> kept.get(axis).size()))
              .orElseThrow();
      kept.set(longest, spaced(levels.get(longest), Math.min(MOST, kept.get(longest).size() - 1)));
    }
    return points.stream()
        .filter(
            point ->
                IntStream.range(0, kept.size())
                    .allMatch(axis -> kept.get(axis).contains(point.texts().get(axis))))
        .toList();
  }

  private static double combinations(List<List<String>> levels) {
    return levels.stream().mapToDouble(List::size).reduce(1, (product, size) -> product * size);
  }

  /** At most so many, with the first and the last. */
  private static <T> List<T> spaced(List<T> all, int most) {
    if (all.size() <= most) {
      return all;
    }
    double stride = (all.size() - 1.0) / Math.max(1, most - 1);
    return IntStream.range(0, most).mapToObj(i -> all.get((int) Math.round(i * stride))).toList();
  }
}
