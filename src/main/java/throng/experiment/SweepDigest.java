package throng.experiment;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import throng.engine.Measure;
import throng.engine.Model;
import throng.engine.Models;
import throng.engine.Quantity;
import throng.experiment.SweepOutcome.Estimate;
import throng.experiment.SweepOutcome.Point;

/** Puts the outcome of a sweep into words and a table, for the screen and for reports. */
public final class SweepDigest {
  private static final int MAX_HEADLINES = 4;

  private final SweepOutcome outcome;
  private final Sweep sweep;

  private record Column(String name, Function<Point, String> cell) {}

  /** Creates the digest of an outcome. */
  public SweepDigest(SweepOutcome outcome) {
    this.outcome = outcome;
    sweep = outcome.sweep();
  }

  /**
   * Returns the few results that are worth a chart: the goal's, then the model's headline measures.
   */
  public List<String> headlines() {
    Model model = Models.create(sweep.scenario().model(), 0);
    sweep.scenario().parameters().forEach(model::set);
    Set<String> names = new LinkedHashSet<>();
    if (sweep.goal() != null) {
      names.add(sweep.goal().result());
    }
    model.measures().stream().filter(Measure::isHeadline).map(Quantity::name).forEach(names::add);
    if (names.isEmpty()) {
      model.quantities().stream().map(Quantity::name).forEach(names::add);
    }
    // A folder that is older than a result has no column for it.
    outcome.points().stream().limit(1).forEach(point -> names.retainAll(point.results().keySet()));
    return names.stream().limit(MAX_HEADLINES).toList();
  }

  /** The points' means of these results, as a header and rows of text. */
  public List<List<String>> table(List<Point> shown, List<String> results, boolean withN) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column(outcome.pointName(), point -> Integer.toString(point.number())));
    for (Variation varied : sweep.variations()) {
      columns.add(
          new Column(
              varied.name(),
              point -> Point.text(Objects.requireNonNull(point.values().get(varied.name())))));
    }
    if (withN) {
      columns.add(new Column("n", point -> Integer.toString(point.n())));
    }
    for (String status : outcome.standstills().occurring()) {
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
    Point best = outcome.best();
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
                + outcome.pointName()
                + " "
                + best.number()
                + " "
                + best.settings())
            .strip()
        + "."
        + caution;
  }
}
