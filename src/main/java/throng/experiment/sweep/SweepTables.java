package throng.experiment.sweep;

import static throng.experiment.io.CsvTable.put;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import throng.engine.AtomicFiles;
import throng.experiment.Goal;
import throng.experiment.SensitivityIndices;
import throng.experiment.Standstills;
import throng.experiment.SweepOutcome;
import throng.experiment.SweepOutcome.Estimate;
import throng.experiment.SweepOutcome.Point;
import throng.experiment.io.CsvTable;
import throng.experiment.sensitivity.SensitivityAnalysis;
import throng.experiment.sensitivity.SensitivityDesign;
import throng.experiment.sweep.JobResult.Row;

/**
 * Writes {@code results.csv} and {@code summary.csv} in one pass over the runs in their order, so
 * that no bit depends on who computed what.
 */
final class SweepTables {
  private final SweepPlan plan;
  private final List<String> results;
  private final Map<Integer, Sums> open = new HashMap<>();
  private final List<Point> kept = new ArrayList<>();
  private final Map<String, Integer> runsByBuild = new LinkedHashMap<>();
  private final Map<String, SensitivityAnalysis> analyses = new LinkedHashMap<>();
  private @Nullable Point best;
  private int nextPoint;

  /** Welford's sums for each result of one point. */
  private static final class Sums {
    final int[] counts;
    final double[] means;
    final double[] squaredDeviations;
    int runs;
    int failed;
    Standstills standstills = Standstills.NONE;

    Sums(int results) {
      counts = new int[results];
      means = new double[results];
      squaredDeviations = new double[results];
    }

    void add(Row row) {
      runs++;
      failed += row.hasFailed() ? 1 : 0;
      standstills = standstills.with(row.status());
      for (int i = 0; i < counts.length; i++) {
        double x = row.result(i);
        if (Double.isFinite(x)) {
          double deviation = x - means[i];
          means[i] += deviation / ++counts[i];
          squaredDeviations[i] += deviation * (x - means[i]);
        }
      }
    }

    Estimate estimate(int i) {
      int n = counts[i];
      return new Estimate(
          n == 0 ? Double.NaN : means[i],
          n < 2 ? Double.NaN : Math.sqrt(squaredDeviations[i] / (n - 1) / n),
          n);
    }
  }

  private SweepTables(SweepModels models) {
    plan = models.plan();
    results = models.record().results();
    SensitivityDesign design = plan.design();
    if (design != null) {
      results.forEach(
          name -> analyses.put(name, new SensitivityAnalysis(design, name, plan.replicates())));
    }
  }

  static SweepTables write(SweepModels models, SweepFolder folder, SweepParts parts)
      throws IOException {
    SweepTables tables = new SweepTables(models);
    try (SweepParts.Index jobs = parts.new Index()) {
      AtomicFiles.writeText(
          folder.resolve(StudyFolder.RESULTS),
          runs ->
              AtomicFiles.writeText(
                  folder.resolve(StudyFolder.SUMMARY),
                  points -> tables.addAll(jobs, new CsvTable(runs), new CsvTable(points))));
    }
    return tables;
  }

  /** How many runs each build has computed. */
  Map<String, Integer> runsByBuild() {
    return runsByBuild;
  }

  /** All points, or evenly spaced ones if there are too many. */
  List<Point> kept() {
    return Collections.unmodifiableList(kept);
  }

  @Nullable Point best() {
    return best;
  }

  /** Computes the indices of each result; empty unless the sweep is a sensitivity analysis. */
  List<SensitivityIndices> sensitivity() {
    return analyses.values().stream().map(SensitivityAnalysis::indices).toList();
  }

  private void addAll(SweepParts.Index jobs, CsvTable runs, CsvTable points) throws IOException {
    JobResult job = jobs.get(0);
    for (int run = 0; run < plan.runs(); run++) {
      job = job.job() == plan.jobOf(run) ? job : jobs.get(plan.jobOf(run));
      Row row = job.rows().get(plan.stageOf(run));
      runs.add(cells(run, row));
      runsByBuild.merge(row.build(), 1, Integer::sum);
      open.computeIfAbsent(plan.pointOf(run), unused -> new Sums(results.size())).add(row);
      printCompletePoints(points);
    }
  }

  /** In their order, which in a grown sweep is not that of the runs. */
  private void printCompletePoints(CsvTable points) throws IOException {
    for (Sums sums = open.get(nextPoint);
        sums != null && sums.runs == plan.replicates();
        sums = open.get(++nextPoint)) {
      open.remove(nextPoint);
      Point point = point(nextPoint, sums);
      points.add(cells(point));
      remember(point);
    }
  }

  private Map<String, Object> cells(int run, Row row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put("run", run + 1);
    cells.put("replicate", plan.replicateOf(run) + 1);
    cells.put("seed", plan.seedOf(plan.jobOf(run)));
    if (plan.sweep().carryState()) {
      cells.put("stage", plan.stageOf(run) + 1);
    }
    plan.valuesAt(plan.pointOf(run)).forEach((name, value) -> put(cells, name, "set-", value));
    put(cells, "status", "run-", row.status());
    for (int i = 0; i < results.size(); i++) {
      put(cells, results.get(i), "measured-", row.result(i));
    }
    put(cells, "build", "run-", row.build());
    return cells;
  }

  private Map<String, Object> cells(Point point) {
    Map<String, Object> cells = new LinkedHashMap<>();
    cells.put(plan.sweep().pointName(), point.number());
    point.values().forEach((name, value) -> put(cells, name, "set-", value));
    put(cells, "n", "run-", point.n());
    point.standstills().byStatus().forEach((status, runs) -> put(cells, status, "run-", runs));
    point
        .results()
        .forEach(
            (name, estimate) -> {
              put(cells, name + "-mean", "measured-", estimate.mean());
              put(cells, name + "-se", "measured-", estimate.standardError());
              put(cells, name + "-n", "measured-", estimate.n());
            });
    return cells;
  }

  private Point point(int index, Sums sums) {
    Map<String, Object> values = new LinkedHashMap<>();
    plan.valuesAt(index)
        .forEach((name, text) -> values.put(name, plan.declared().parameter(name).typed(text)));
    Map<String, Estimate> estimates = new LinkedHashMap<>();
    for (int i = 0; i < results.size(); i++) {
      estimates.put(results.get(i), sums.estimate(i));
    }
    return new Point(
        index + 1,
        Collections.unmodifiableMap(values),
        sums.runs - sums.failed,
        sums.standstills,
        Collections.unmodifiableMap(estimates));
  }

  private void remember(Point point) {
    analyses.forEach((name, analysis) -> analysis.set(point.number() - 1, point.result(name)));
    if ((long) (point.number() - 1) * SweepOutcome.MAX_POINTS
        >= (long) kept.size() * plan.points()) {
      kept.add(point);
    }
    Goal goal = plan.sweep().goal();
    if (goal != null && point.result(goal.result()).n() > 0) {
      double lead =
          best == null
              ? Double.NaN
              : point.result(goal.result()).mean() - best.result(goal.result()).mean();
      if (best == null || (goal.highest() ? lead > 0 : lead < 0)) {
        best = point;
      }
    }
  }
}
