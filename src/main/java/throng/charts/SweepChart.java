package throng.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jfree.ui.RectangleEdge;
import org.jfree.ui.RectangleInsets;
import org.jspecify.annotations.Nullable;
import throng.engine.NumberParameter;
import throng.engine.Parameter;
import throng.engine.Quantity;
import throng.views.Canvas;
import throng.views.Colors;

/**
 * A sweep's means against what it varies, in one panel for each result.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class SweepChart {
  private static final int MAX_CURVES = 5;
  private static final int PANEL_WIDTH = 380;
  private static final int PANEL_HEIGHT = 270;
  private static final int PANEL_DENSITY = 2;

  /**
   * The picture that suits a design.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public enum Kind {
    /** Error bars against one parameter, or none. */
    CURVE,
    /** Error bars in the order of the points. */
    STAGES,
    /** A grid of two parameters: a curve for each value if one has few, and else a heat map. */
    GRID,
    /** Every point against each parameter in turn. */
    SCATTER
  }

  /**
   * A varied parameter, with its text at each point.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public record Setting(Parameter<?> parameter, List<String> values) {
    String label() {
      return ChartStyle.label(parameter.name(), parameter.unit());
    }

    /** Such as "1.2 m". A unit of several words is left out, as it would drown the number. */
    public String withUnit(String value) {
      return parameter.unit().contains(" ") ? value : (value + " " + parameter.unit()).strip();
    }

    /** Such as "door-width = 1.2 m". */
    String naming(String value) {
      return parameter.name() + " = " + withUnit(LabelAxis.shortened(value));
    }

    /** Its distinct values; numbers in rising order. */
    public List<String> levels() {
      Stream<String> levels = values.stream().distinct();
      return (isNumeric() ? levels.sorted(Comparator.comparingDouble(Double::parseDouble)) : levels)
          .toList();
    }

    /** For each point, the index of its value among the {@link #levels}. */
    List<Double> places() {
      List<String> levels = levels();
      return values.stream().map(value -> (double) levels.indexOf(value)).toList();
    }

    boolean isNumeric() {
      return parameter instanceof NumberParameter
          && values.stream().allMatch(value -> parameter.typed(value) instanceof Number);
    }
  }

  /**
   * A result's mean and standard error at each point; NaN where undefined.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public record Means(Quantity result, List<Double> means, List<Double> errors) {
    String label() {
      return ChartStyle.label(result.name(), result.unit());
    }
  }

  /**
   * One panel as a picture of its own.
   *
   * @param places where each point is drawn, in shares of the width and of the height; NaN where
   *     its result is undefined
   * @hidden
   */
  @API(status = INTERNAL)
  public record Panel(String label, BufferedImage picture, List<Point2D> places) {}

  /** A chart, with each point's coordinates on its axes. */
  private record Plotted(JFreeChart chart, Means result, List<Double> x, List<Double> y) {}

  private SweepChart() {}

  /** Whether the picture shows standard errors. */
  public static boolean hasErrorBars(Kind kind, List<Setting> settings) {
    return kind != Kind.GRID || curvesOf(settings).isPresent();
  }

  /**
   * The parameter of a grid whose values each get a curve: a choice, or else the one with fewest.
   */
  private static Optional<Setting> curvesOf(List<Setting> grid) {
    return Stream.of(grid.get(1), grid.get(0))
        .filter(setting -> setting.levels().size() <= MAX_CURVES)
        .min(
            Comparator.comparing((Setting setting) -> setting.levels().size() > 1)
                .thenComparing(Setting::isNumeric)
                .thenComparing(setting -> setting.levels().size()));
  }

  public static BufferedImage picture(
      String title, Kind kind, List<Setting> settings, List<Means> results) {
    List<JFreeChart> panels = plot(kind, settings, results).stream().map(Plotted::chart).toList();
    int columns =
        kind != Kind.SCATTER ? 1 : settings.size() == 4 ? 2 : Math.min(3, settings.size());
    int height = !hasErrorBars(kind, settings) || panels.size() == 1 ? 400 : 290;
    return PanelGrid.picture(title, panels, columns, height);
  }

  /** The panels of the {@link #picture}, each small enough to be read on a phone. */
  public static List<Panel> panels(Kind kind, List<Setting> settings, List<Means> results) {
    return plot(kind, settings, results).stream().map(SweepChart::drawn).toList();
  }

  private static Panel drawn(Plotted plotted) {
    ChartRenderingInfo layout = new ChartRenderingInfo(null);
    BufferedImage picture =
        plotted
            .chart()
            .createBufferedImage(
                PANEL_DENSITY * PANEL_WIDTH,
                PANEL_DENSITY * PANEL_HEIGHT,
                PANEL_WIDTH,
                PANEL_HEIGHT,
                layout);
    Rectangle2D area = layout.getPlotInfo().getDataArea();
    XYPlot plot = plotted.chart().getXYPlot();
    List<Point2D> places = new ArrayList<>();
    for (int i = 0; i < plotted.x().size(); i++) {
      double x = plot.getDomainAxis().valueToJava2D(plotted.x().get(i), area, RectangleEdge.BOTTOM);
      double y = plot.getRangeAxis().valueToJava2D(plotted.y().get(i), area, RectangleEdge.LEFT);
      places.add(new Point2D.Double(x / PANEL_WIDTH, y / PANEL_HEIGHT));
    }
    return new Panel(plotted.result().label(), picture, places);
  }

  private static List<Plotted> plot(Kind kind, List<Setting> settings, List<Means> results) {
    List<Plotted> panels = new ArrayList<>();
    for (Means result : results) {
      if (kind == Kind.GRID) {
        panels.add(grid(settings, result));
      } else if (settings.isEmpty()) {
        LabelAxis axis = new LabelAxis("", List.of("all runs"));
        panels.add(errorBars(axis, List.of(0.0), result, false, null));
      } else {
        settings.forEach(setting -> panels.add(against(setting, result, kind, null)));
      }
    }
    for (Plotted panel : panels) {
      String kindOfResult = ResultKind.of(panel.result().result()).toString();
      TextTitle heading =
          new TextTitle(
              panel.result().result().name() + ": " + kindOfResult, Canvas.FONT.deriveFont(11f));
      heading.setPaint(Colors.MUTED);
      panel.chart().addSubtitle(0, heading);
      panel.chart().getTitle().setVisible(false);
    }
    return panels;
  }

  private static Plotted grid(List<Setting> settings, Means result) {
    Setting first = settings.get(0);
    Setting second = settings.get(1);
    return curvesOf(settings)
        .map(curves -> against(curves.equals(first) ? second : first, result, Kind.CURVE, curves))
        .orElseGet(
            () ->
                new Plotted(
                    HeatMap.of(first, second, result), result, first.places(), second.places()));
  }

  private static Plotted against(
      Setting setting, Means result, Kind kind, @Nullable Setting curves) {
    List<String> values = setting.values();
    if (kind == Kind.STAGES) {
      List<Double> stages = IntStream.range(0, values.size()).mapToObj(i -> (double) i).toList();
      LabelAxis axis = new LabelAxis(setting.label() + ", stage by stage", values);
      return errorBars(axis, stages, result, true, curves);
    }
    if (setting.isNumeric()) {
      NumberAxis axis = ChartStyle.numberAxis(setting.label());
      if (setting.parameter() instanceof NumberParameter number && number.isWhole()) {
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
      }
      List<Double> x = values.stream().map(Double::valueOf).toList();
      return errorBars(axis, x, result, kind == Kind.CURVE, curves);
    }
    LabelAxis axis = new LabelAxis(setting.label(), setting.levels());
    return errorBars(axis, setting.places(), result, false, curves);
  }

  /** With a series for each value of {@code curves}, or else one. */
  private static Plotted errorBars(
      NumberAxis axis, List<Double> x, Means result, boolean joined, @Nullable Setting curves) {
    boolean crowded = x.size() > 200;
    double radius = crowded ? 1.5 : 2.5;
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setDrawYError(result.errors().stream().anyMatch(error -> error > 0));
    renderer.setCapLength(crowded ? 0 : 8);
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    for (String level : curves == null ? List.of("") : curves.levels()) {
      YIntervalSeries series =
          new YIntervalSeries(curves == null ? result.label() : curves.naming(level));
      for (int i = 0; i < x.size(); i++) {
        double mean = result.means().get(i);
        double error = result.errors().get(i).isNaN() ? 0 : result.errors().get(i);
        if (!Double.isNaN(mean) && (curves == null || curves.values().get(i).equals(level))) {
          series.add(x.get(i), mean, mean - error, mean + error);
        }
      }
      int number = data.getSeriesCount();
      data.addSeries(series);
      Color color = Colors.kind(number);
      renderer.setSeriesLinesVisible(number, joined);
      renderer.setSeriesPaint(number, crowded ? Colors.translucent(color, 0.5) : color);
      renderer.setSeriesStroke(number, new BasicStroke(1.1f));
      renderer.setSeriesShape(
          number, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    }
    XYPlot plot = ChartStyle.line(data, result.label());
    plot.setRenderer(renderer);
    plot.setDomainAxis(axis);
    // Or the frame would cut through points at 0.
    axis.setAutoRangeStickyZero(false);
    ((NumberAxis) plot.getRangeAxis()).setAutoRangeStickyZero(false);
    JFreeChart chart = ChartStyle.chart("", plot);
    if (curves != null) {
      LegendTitle legend = new LegendTitle(plot);
      legend.setItemFont(Canvas.FONT.deriveFont(11f));
      legend.setItemPaint(Colors.INK);
      legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 10));
      legend.setPosition(RectangleEdge.TOP);
      chart.addLegend(legend);
    }
    return new Plotted(chart, result, x, result.means());
  }
}
