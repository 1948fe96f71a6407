package throng.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import throng.engine.Quantity;
import throng.views.Colors;

/**
 * A result against a parameter: curves of means with standard errors, over dots for the single
 * runs.
 *
 * @param <T> what a click on a point stands for
 * @hidden
 */
@API(status = INTERNAL)
public final class ExperimentChart<T> {
  private static final double PIXELS_OF_A_CLICK = 12;

  /** Single runs stand this share of the axis beside their mean, so that each can be clicked. */
  private static final double ASIDE = 0.008;

  private final SweepChart.Setting across;
  private final YIntervalSeriesCollection data = new YIntervalSeriesCollection();
  private final XYErrorRenderer renderer = new XYErrorRenderer();
  private final XYPlot plot;
  private final JFreeChart chart;
  private final List<Drawn<T>> clickable = new ArrayList<>();
  private int curves;

  /**
   * A mean or a single run.
   *
   * @param value of the parameter, as it is typed
   * @param error NaN for none
   * @hidden
   */
  @API(status = INTERNAL)
  public record Dot<T>(String value, double result, double error, T meaning) {}

  private record Drawn<T>(double x, double y, T meaning) {}

  /** The axis has room for all of the setting's values from the start. */
  public ExperimentChart(SweepChart.Setting across, Quantity result) {
    this.across = across;
    plot = ChartStyle.line(data, ChartStyle.label(result.name(), result.unit()));
    plot.setRenderer(renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    ((NumberAxis) plot.getRangeAxis()).setAutoRangeStickyZero(false);
    renderer.setDrawXError(false);
    renderer.setCapLength(0);
    plot.setDomainAxis(
        across.isNumeric() ? numberAxis() : new LabelAxis(across.label(), across.values()));
    chart = ChartStyle.chart("", plot);
    ChartStyle.addLegend(chart);
  }

  private NumberAxis numberAxis() {
    NumberAxis axis = ChartStyle.numberAxis(across.label());
    var values = across.values().stream().mapToDouble(this::place).summaryStatistics();
    double margin =
        values.getMax() > values.getMin() ? 0.05 * (values.getMax() - values.getMin()) : 1;
    axis.setRange(values.getMin() - margin, values.getMax() + margin);
    return axis;
  }

  /** NaN for a value that has no place on the axis. */
  private double place(String value) {
    if (across.isNumeric()) {
      return across.parameter().typed(value) instanceof Number number
          ? number.doubleValue()
          : Double.NaN;
    }
    return across.values().contains(value) ? across.values().indexOf(value) : Double.NaN;
  }

  /** Adds a curve of the experiment on show. */
  public void add(String label, List<Dot<T>> means, List<Dot<T>> runs) {
    Color color = Colors.kind(curves++);
    int dots =
        series(
            label + " ",
            runs,
            ASIDE * (1 + (curves - 1) % 4),
            Colors.translucent(color, 0.35),
            2.5);
    renderer.setSeriesLinesVisible(dots, false);
    renderer.setSeriesVisibleInLegend(dots, false);
    series(label, means, 0, color, 4);
  }

  /** Adds a pale curve of an earlier experiment. Those come first, so that they lie below. */
  public void addEarlier(String label, List<Dot<T>> means) {
    int series = series(label, means, 0, Colors.mix(Colors.MUTED, Colors.PAPER, 0.35), 3);
    renderer.setSeriesStroke(
        series,
        new BasicStroke(
            1.2f,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_BEVEL,
            1,
            new float[] {2f + 4 * series, 3},
            0));
  }

  private int series(String label, List<Dot<T>> dots, double aside, Color color, double radius) {
    YIntervalSeries series = new YIntervalSeries(label);
    for (Dot<T> dot : dots) {
      double error = Double.isNaN(dot.error) ? 0 : dot.error;
      double x = place(dot.value) + aside * plot.getDomainAxis().getRange().getLength();
      if (Double.isFinite(x + dot.result)) {
        series.add(x, dot.result, dot.result - error, dot.result + error);
        clickable.add(new Drawn<>(x, dot.result, dot.meaning));
      }
    }
    int index = data.getSeriesCount();
    renderer.setSeriesPaint(index, color);
    renderer.setSeriesStroke(index, new BasicStroke(1.6f));
    renderer.setSeriesLinesVisible(index, across.isNumeric());
    renderer.setSeriesShape(index, new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius));
    data.addSeries(series);
    return index;
  }

  public JFreeChart chart() {
    return chart;
  }

  private Point2D pixelOf(Drawn<T> dot, Rectangle2D area) {
    return new Point2D.Double(
        plot.getDomainAxis().valueToJava2D(dot.x, area, plot.getDomainAxisEdge()),
        plot.getRangeAxis().valueToJava2D(dot.y, area, plot.getRangeAxisEdge()));
  }

  /** What the dot nearest to a pixel stands for, if one is near. */
  public Optional<T> at(Point2D pixel, Rectangle2D area) {
    return clickable.stream()
        .filter(dot -> pixelOf(dot, area).distance(pixel) <= PIXELS_OF_A_CLICK)
        .min(Comparator.comparingDouble(dot -> pixelOf(dot, area).distance(pixel)))
        .map(Drawn::meaning);
  }
}
