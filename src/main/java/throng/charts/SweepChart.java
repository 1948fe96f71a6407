package throng.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import throng.engine.NumberParameter;
import throng.engine.Parameter;
import throng.engine.Quantity;
import throng.views.Colors;

/**
 * A sweep's means against what it varies, in one panel for each result.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class SweepChart {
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
    /** A grid of two parameters. */
    HEAT_MAP,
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

  private SweepChart() {}

  public static BufferedImage picture(
      String title, Kind kind, List<Setting> settings, List<Means> results) {
    List<JFreeChart> panels = new ArrayList<>();
    for (Means result : results) {
      if (kind == Kind.HEAT_MAP) {
        panels.add(HeatMap.of(settings.get(0), settings.get(1), result));
      } else if (settings.isEmpty()) {
        panels.add(errorBars(new LabelAxis("", List.of("all runs")), List.of(0.0), result, false));
      } else {
        settings.forEach(setting -> panels.add(against(setting, result, kind)));
      }
    }
    int columns =
        kind != Kind.SCATTER ? 1 : settings.size() == 4 ? 2 : Math.min(3, settings.size());
    int height = kind == Kind.HEAT_MAP || panels.size() == 1 ? 400 : 270;
    return PanelGrid.picture(title, panels, columns, height);
  }

  private static JFreeChart against(Setting setting, Means result, Kind kind) {
    List<String> values = setting.values();
    if (kind == Kind.STAGES) {
      List<Double> stages = IntStream.range(0, values.size()).mapToObj(i -> (double) i).toList();
      return errorBars(
          new LabelAxis(setting.label() + ", stage by stage", values), stages, result, true);
    }
    if (setting.isNumeric()) {
      NumberAxis axis = ChartStyle.numberAxis(setting.label());
      if (setting.parameter() instanceof NumberParameter number && number.isWhole()) {
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
      }
      return errorBars(
          axis, values.stream().map(Double::valueOf).toList(), result, kind == Kind.CURVE);
    }
    List<String> options = values.stream().distinct().toList();
    List<Double> places = values.stream().map(value -> (double) options.indexOf(value)).toList();
    return errorBars(new LabelAxis(setting.label(), options), places, result, false);
  }

  private static JFreeChart errorBars(
      NumberAxis axis, List<Double> x, Means result, boolean joined) {
    YIntervalSeries series = new YIntervalSeries(result.label());
    for (int i = 0; i < x.size(); i++) {
      double mean = result.means().get(i);
      double error = result.errors().get(i).isNaN() ? 0 : result.errors().get(i);
      if (!Double.isNaN(mean)) {
        series.add(x.get(i), mean, mean - error, mean + error);
      }
    }
    YIntervalSeriesCollection data = new YIntervalSeriesCollection();
    data.addSeries(series);
    boolean crowded = x.size() > 200;
    double radius = crowded ? 1.5 : 2.5;
    Color color = crowded ? Colors.translucent(Colors.BLUE, 0.5) : Colors.BLUE;
    XYErrorRenderer renderer = new XYErrorRenderer();
    renderer.setDrawXError(false);
    renderer.setDrawYError(result.errors().stream().anyMatch(error -> error > 0));
    renderer.setCapLength(crowded ? 0 : 8);
    renderer.setSeriesLinesVisible(0, joined);
    renderer.setSeriesPaint(0, color);
    renderer.setSeriesStroke(0, new BasicStroke(1.1f));
    renderer.setSeriesShape(0, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    XYPlot plot = ChartStyle.line(data, result.label());
    plot.setRenderer(renderer);
    plot.setDomainAxis(axis);
    // Or the frame would cut through points at 0.
    axis.setAutoRangeStickyZero(false);
    ((NumberAxis) plot.getRangeAxis()).setAutoRangeStickyZero(false);
    return ChartStyle.chart("", plot);
  }
}
