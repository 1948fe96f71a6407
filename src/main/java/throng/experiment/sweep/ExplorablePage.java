package throng.experiment.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.awt.geom.Point2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import throng.charts.SweepChart;
import throng.charts.SweepChart.Setting;
import throng.engine.Model;
import throng.engine.Parameter;
import throng.engine.Quantity;
import throng.experiment.Scenario;
import throng.experiment.SweepDigest;
import throng.experiment.SweepOutcome.Point;
import throng.experiment.Version;
import throng.experiment.io.HtmlPage;
import throng.experiment.io.PngFiles;
import throng.experiment.io.ScenarioName;

/** The text of {@code explorable.html}: the clips and charts as JSON, and the script that plays. */
record ExplorablePage(SweepPlan plan, List<Point> points, SweepPlot plot, List<Scene> scenes) {
  private static final int MAX_PANELS = 8;
  private static final int LONGEST_VALUE = 48;

  /**
   * What is shown for a point.
   *
   * @param run the number of the run that was filmed, from 1
   * @param problem what is wrong with the clip, or why there is none; else empty
   */
  record Scene(Point point, int run, long seed, @Nullable Clip clip, String problem) {}

  // These four are what explorable.js reads.

  record Data(double framesPerSecond, List<Slider> sliders, List<Chart> charts, List<Stop> stops) {}

  record Slider(String name, String help, List<String> values) {}

  record Chart(String label, String png) {}

  /**
   * A scene as the script needs it.
   *
   * @param at the position of each slider
   * @param marks for each chart the point's place, or nothing if it is not drawn
   */
  record Stop(
      List<Integer> at,
      List<List<Double>> marks,
      String results,
      String caption,
      String problem,
      List<String> jpegs) {}

  /** The {@code selection} says which points have no clip, and may be empty. */
  void write(Path file, String selection) throws IOException {
    Model model = plan.declared();
    Scenario scenario = plan.sweep().scenario();
    HtmlPage page =
        new HtmlPage(ScenarioName.after(model.about().title(), scenario))
            .element(
                "p",
                scenario.description().isEmpty() ? model.about().summary() : scenario.description())
            .markup(resource("explorable.html"));
    String charts = plot.isEmpty() ? "" : "The charts show " + caption() + ". ";
    String constants = points.size() == plan.points() ? SweepDigest.constants(points) : "";
    page.element("p", (charts + constants + " " + selection).strip());
    if (!plot.isEmpty()) {
      SweepReport.addMeanings(page, model, plot.results());
    }
    page.element(
        "p",
        String.format(
            Locale.ROOT,
            "A sweep of %s with the seed %d, by Throng %s.",
            scenario.parameters().entrySet().stream()
                .map(fixed -> " " + fixed.getKey() + "=" + shortened(fixed.getValue()))
                .collect(Collectors.joining("", scenario.model(), "")),
            plan.seed(),
            Version.get()));
    // Gson writes < and > as escapes, so no text can end the element.
    page.markup("<script type=\"application/json\" id=\"data\">")
        .markup(new Gson().toJson(data()))
        .markup("</script>\n<script>\n" + resource("explorable.js") + "</script>\n")
        .write(file);
  }

  private String caption() {
    return (plan.replicates() == 1 ? "" : "the ") + plot.caption();
  }

  /** A value may be a whole plan, or a long path. */
  private static String shortened(String value) {
    return value.length() <= LONGEST_VALUE
        ? value
        : "…" + value.substring(value.length() - LONGEST_VALUE);
  }

  private static String resource(String name) throws IOException {
    return IOUtils.toString(
        Objects.requireNonNull(ExplorablePage.class.getResource("/throng/" + name)), UTF_8);
  }

  private Data data() throws IOException {
    List<SweepChart.Panel> panels = plot.panels(MAX_PANELS);
    List<Chart> charts = new ArrayList<>();
    for (SweepChart.Panel panel : panels) {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      PngFiles.write(panel.picture(), png);
      charts.add(new Chart(panel.label(), Base64.getEncoder().encodeToString(png.toByteArray())));
    }
    List<Control> controls = controls();
    List<Stop> stops = new ArrayList<>();
    for (Scene scene : scenes) {
      int index = stops.size();
      int place = points.indexOf(scene.point());
      Clip clip = scene.clip();
      stops.add(
          new Stop(
              controls.stream().map(control -> control.positions().get(index)).toList(),
              panels.stream().map(panel -> mark(panel.places().get(place))).toList(),
              results(scene.point()),
              clip == null ? "" : caption(scene, clip),
              scene.problem(),
              clip == null
                  ? List.of()
                  : clip.frames().stream().map(Base64.getEncoder()::encodeToString).toList()));
    }
    return new Data(
        Clip.FRAMES_PER_SECOND, controls.stream().map(Control::slider).toList(), charts, stops);
  }

  /** A slider, and its position for each scene. */
  private record Control(Slider slider, List<Integer> positions) {}

  private List<Control> controls() {
    if (plan.sweep().carryState()) {
      // A value may come twice, and its order matters.
      List<String> stages =
          scenes.stream()
              .map(scene -> scene.point().number() + " (" + scene.point().settings() + ")")
              .toList();
      return List.of(
          new Control(
              new Slider("stage", "One run goes through all stages, in this order.", stages),
              stages.stream().map(stages::indexOf).toList()));
    }
    List<Control> controls = new ArrayList<>();
    for (SweepAxis axis : plan.axes()) {
      Parameter<?> parameter = axis.parameter();
      int index = controls.size();
      List<String> values = scenes.stream().map(scene -> scene.point().texts().get(index)).toList();
      Setting setting = new Setting(parameter, values);
      List<String> levels = setting.levels();
      List<String> labels =
          levels.stream().map(ExplorablePage::shortened).map(setting::withUnit).toList();
      controls.add(
          new Control(
              new Slider(parameter.name(), parameter.help(), labels),
              values.stream().map(levels::indexOf).toList()));
    }
    return controls;
  }

  private static List<Double> mark(Point2D place) {
    return Double.isFinite(place.getY()) ? List.of(place.getX(), place.getY()) : List.of();
  }

  private String results(Point point) {
    List<String> parts = new ArrayList<>();
    for (Quantity result : plot.results()) {
      int defined = point.result(result.name()).n();
      String value = (point.result(result.name()) + " " + result.unit()).strip();
      String share =
          defined < plan.replicates() ? " (" + defined + " of " + plan.replicates() + " runs)" : "";
      parts.add(result.name() + (defined == 0 ? " is undefined" : " = " + value + share));
    }
    point
        .standstills()
        .occurring()
        .forEach(
            status ->
                parts.add(
                    status
                        + ": "
                        + point.standstills().byStatus().get(status)
                        + " of "
                        + point.n()
                        + " runs"));
    return String.join("; ", parts);
  }

  private static String caption(Scene scene, Clip clip) {
    return String.format(
        Locale.ROOT,
        "Run %d, seed %d, steps %,d to %,d.",
        scene.run(),
        scene.seed(),
        clip.firstStep(),
        clip.lastStep());
  }
}
