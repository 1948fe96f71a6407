package throng.experiment;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import throng.engine.Numbers;

/**
 * How a sweep, or a shard of it, came out. The counts are of the shard's own runs.
 *
 * @param sweep with its seed
 * @param done how many of the runs have a row, failed ones included
 * @param computed how many of them this command made
 * @param failures the first few, as sentences
 * @param points empty unless the results were merged and there are at most {@link #MAX_POINTS}
 * @param best null without a goal, or if its result is nowhere defined
 */
public record SweepOutcome(
    Path folder,
    Sweep sweep,
    int runs,
    int done,
    int computed,
    int failed,
    Standstills standstills,
    List<String> failures,
    List<Point> points,
    @Nullable Point best) {
  /** So many points are kept in memory; {@code summary.csv} has all. */
  public static final int MAX_POINTS = 10_000;

  /** A mean over the {@code n} runs in which the result is defined. NaN stands for undefined. */
  public record Estimate(double mean, double standardError, int n) {
    /** Rounded, for reading. */
    @Override
    public String toString() {
      if (!Double.isFinite(standardError)) {
        return Numbers.rounded(mean);
      }
      double twoDigits = new BigDecimal(standardError, new MathContext(2)).doubleValue();
      return Numbers.rounded(mean) + " ± " + Numbers.exact(twoDigits);
    }
  }

  /**
   * One setting of the varied parameters, or one stage.
   *
   * @param number from 1
   * @param values a {@code Long}, {@code Double} or {@code String} for each varied parameter
   * @param n how many of its runs did not fail
   * @param standstills how many of those ended as stalled, or in gridlock
   */
  public record Point(
      int number,
      Map<String, Object> values,
      int n,
      Standstills standstills,
      Map<String, Estimate> results) {
    public Estimate result(String name) {
      Estimate estimate = results.get(name);
      if (estimate == null) {
        throw new IllegalArgumentException(name + " is not among " + results.keySet());
      }
      return estimate;
    }

    /** The values as they are typed. */
    public List<String> texts() {
      return values.values().stream().map(Point::text).toList();
    }

    /** Such as "noise=0.1 count=400". */
    public String settings() {
      return values.entrySet().stream()
          .map(value -> value.getKey() + "=" + text(value.getValue()))
          .collect(Collectors.joining(" "));
    }

    private static String text(Object value) {
      return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }
  }

  private record Column(String name, Function<Point, String> cell) {}

  public boolean isInterrupted() {
    return done < runs;
  }

  /**
   * The results worth a chart or a column on the screen: the goal's, then the model's headlines.
   */
  public List<String> headlines() {
    return SweepReport.headlines(sweep);
  }

  /** The points' means of these results, as a header and rows of text. */
  public List<List<String>> table(List<Point> shown, List<String> results, boolean withN) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column(pointName(), point -> Integer.toString(point.number())));
    for (Variation varied : sweep.variations()) {
      columns.add(
          new Column(
              varied.name(),
              point -> Point.text(Objects.requireNonNull(point.values().get(varied.name())))));
    }
    if (withN) {
      columns.add(new Column("n", point -> Integer.toString(point.n())));
    }
    for (String status : standstills.occurring()) {
      columns.add(
          new Column(
              status, point -> point.standstills().byStatus().get(status) + " of " + point.n()));
    }
    results.forEach(name -> columns.add(new Column(name, point -> point.result(name).toString())));

    List<List<String>> rows = new ArrayList<>();
    rows.add(columns.stream().map(Column::name).toList());
    shown.forEach(
        point -> rows.add(columns.stream().map(column -> column.cell().apply(point)).toList()));
    return rows;
  }

  /** A sentence on the best point; empty without a goal. */
  public String verdict() {
    Goal goal = sweep.goal();
    if (goal == null) {
      return "";
    }
    if (best == null) {
      return "There is no " + goal + ", as it is undefined at every point.";
    }
    Estimate estimate = best.result(goal.result());
    String caution =
        estimate.n() == best.n()
            ? ""
            : " It is defined in only " + estimate.n() + " of the " + best.n() + " runs there.";
    return ("The "
                + goal
                + " is "
                + estimate
                + ", at "
                + pointName()
                + " "
                + best.number()
                + " "
                + best.settings())
            .strip()
        + "."
        + caution;
  }

  /** "stage" or "point". */
  public String pointName() {
    return SweepTables.pointName(sweep);
  }

  public String toJson() {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("model", sweep.scenario().model());
    json.put("seed", Objects.requireNonNull(sweep.scenario().seed()));
    json.put("folder", folder.toString());
    json.put("status", isInterrupted() ? "interrupted" : failed > 0 ? "failed" : "finished");
    json.put("runs", runs);
    json.put("done", done);
    json.put("computed", computed);
    json.put("failed", failed);
    json.putAll(standstills.byStatus());
    if (best != null) {
      json.put("best", json(best));
    }
    if (!points.isEmpty()) {
      json.put("points", points.stream().map(this::json).toList());
    }
    return Json.of(json);
  }

  private Map<String, Object> json(Point point) {
    Map<String, Object> results = new LinkedHashMap<>();
    point
        .results()
        .forEach(
            (name, estimate) -> {
              Map<String, Object> numbers = new LinkedHashMap<>();
              numbers.put("mean", estimate.mean());
              numbers.put("se", estimate.standardError());
              numbers.put("n", estimate.n());
              results.put(name, numbers);
            });
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(pointName(), point.number());
    json.put("parameters", point.values());
    json.put("n", point.n());
    json.putAll(point.standstills().byStatus());
    json.put("results", results);
    return json;
  }
}
