package throng.experiment.sweep;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import throng.charts.SweepChart;
import throng.engine.Model;
import throng.experiment.SweepDigest;
import throng.experiment.SweepOutcome;
import throng.experiment.SweepOutcome.Point;
import throng.experiment.Version;
import throng.experiment.io.HtmlPage;
import throng.experiment.io.PngFiles;
import throng.experiment.io.RunFiles;
import throng.experiment.io.SweepToml;

/** A sweep's chart and its {@code report.html}. */
final class SweepReport {
  private static final int MAX_ROWS = 200;

  private SweepReport() {}

  static void write(
      SweepPlan plan,
      SweepFolder folder,
      SweepOutcome outcome,
      List<Point> points,
      boolean pictures)
      throws IOException {
    Model model = plan.declared();
    SweepDigest digest = new SweepDigest(outcome);
    HtmlPage page = new HtmlPage("Sweep: " + model.about().title());
    String description = plan.sweep().scenario().description();
    page.element("p", description.isEmpty() ? model.about().summary() : description);
    page.element(
        "p",
        String.format(
            Locale.ROOT,
            "Runs: %,d (%ss: %,d; replicates: %,d). Failed: %,d. Seed %d. Throng %s.",
            plan.runs(),
            outcome.pointName(),
            plan.points(),
            plan.replicates(),
            outcome.failed(),
            plan.seed(),
            Version.get()));
    if (plan.sweep().goal() != null) {
      page.element("h2", "Best " + outcome.pointName()).element("p", digest.verdict());
    }
    List<String> charted =
        digest.headlines().stream().filter(name -> isDefined(name, points)).toList();
    if (pictures && !charted.isEmpty()) {
      PngFiles.write(chart(plan, points, charted), folder.resolve(SweepFolder.CHART));
      page.picture(folder.resolve(SweepFolder.CHART), "The results against the varied parameters");
    }
    if (outcome.failed() > 0) {
      page.element(
          "h2",
          outcome.failed() > outcome.failures().size() ? "Some of the failed runs" : "Failed runs");
      outcome.failures().forEach(failure -> page.element("p", failure));
    }
    addMeans(page, plan, outcome, points);
    page.element("h2", "What is measured")
        .table(
            List.of("name", "unit", "meaning"),
            model.quantities().stream().map(q -> List.of(q.name(), q.unit(), q.help())).toList())
        .element("h2", "To repeat this sweep")
        .element(
            "p", "Save the text below as sweep.toml and give the command: throng sweep sweep.toml")
        .element("pre", SweepToml.write(plan.sweep().withoutCheckpointInterval()))
        .write(folder.resolve(RunFiles.REPORT));
  }

  private static boolean isDefined(String result, List<Point> points) {
    return points.stream().anyMatch(point -> point.result(result).n() > 0);
  }

  private static void addMeans(
      HtmlPage page, SweepPlan plan, SweepOutcome outcome, List<Point> points) {
    SweepDigest digest = new SweepDigest(outcome);
    List<String> results =
        Stream.concat(digest.headlines().stream(), plan.resultNames().stream())
            .distinct()
            .filter(name -> isDefined(name, points))
            .toList();
    List<Point> shown = points.subList(0, Math.min(MAX_ROWS, points.size()));
    List<List<String>> table = digest.table(shown, results, true);
    page.element("h2", "Means and standard errors")
        .wideTable(table.get(0), table.subList(1, table.size()));
    if (shown.size() < plan.points()) {
      page.element(
          "p", "The other " + outcome.pointName() + "s are in " + SweepFolder.SUMMARY + ".");
    }
  }

  private static BufferedImage chart(SweepPlan plan, List<Point> points, List<String> results) {
    List<SweepChart.Setting> settings =
        IntStream.range(0, plan.axes().size())
            .mapToObj(
                i ->
                    new SweepChart.Setting(
                        plan.axes().get(i).parameter(),
                        points.stream().map(point -> point.texts().get(i)).toList()))
            .toList();
    List<SweepChart.Means> means =
        results.stream()
            .map(
                name ->
                    new SweepChart.Means(
                        plan.declared().quantity(name),
                        points.stream().map(point -> point.result(name).mean()).toList(),
                        points.stream().map(point -> point.result(name).standardError()).toList()))
            .toList();
    boolean wholeGrid = plan.sweep().sample() == null && points.size() == plan.points();
    SweepChart.Kind kind;
    if (plan.sweep().carryState()) {
      kind = SweepChart.Kind.STAGES;
    } else if (!wholeGrid || settings.size() > 2) {
      kind = SweepChart.Kind.SCATTER;
    } else {
      kind = settings.size() == 2 ? SweepChart.Kind.HEAT_MAP : SweepChart.Kind.CURVE;
    }
    String caption =
        plan.replicates() == 1
            ? "one run a " + plan.sweep().pointName()
            : "mean "
                + (kind == SweepChart.Kind.HEAT_MAP ? "" : "± standard error ")
                + "of "
                + plan.replicates()
                + " replicates";
    return SweepChart.picture(
        plan.declared().about().title() + ": " + caption, kind, settings, means);
  }
}
