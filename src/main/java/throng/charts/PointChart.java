package throng.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.apiguardian.api.API;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jfree.ui.RectangleInsets;
import org.jfree.util.ShapeUtilities;
import throng.views.Colors;

/**
 * One panel of named sets of points, which may have error bars, or of bars.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class PointChart {
  private static final int HEIGHT = 290;

  private final YIntervalSeriesCollection points = new YIntervalSeriesCollection();
  private final XYErrorRenderer renderer = new XYErrorRenderer();
  private final XYPlot plot;

  /**
   * How a set of points is drawn. Later sets lie on top.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public enum Look {
    BACKGROUND(Colors.translucent(Colors.MUTED, 0.35), 1.8),
    MANY(Colors.translucent(Colors.BLUE, 0.65), 2.2),
    FIRST(Colors.BLUE, 4),
    SECOND(Colors.ORANGE, 4),
    DATA(Colors.INK, 4.5),
    MARKED(Colors.VERMILION, 5);

    @SuppressWarnings("ImmutableEnumChecker") // A Color is immutable.
    private final Color color;

    private final double radius;

    Look(Color color, double radius) {
      this.color = color;
      this.radius = radius;
    }

    private Shape shape() {
      return this == DATA || this == MARKED
          ? ShapeUtilities.createDiamond((float) radius)
          : new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }
  }

  private PointChart(NumberAxis across, String up) {
    plot = ChartStyle.line(points, up);
    plot.setDomainAxis(across);
    plot.setRenderer(renderer);
    plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.REVERSE);
    renderer.setDrawXError(false);
    renderer.setCapLength(0);
    renderer.setErrorStroke(new BasicStroke(1.4f));
    across.setAutoRangeStickyZero(false);
    // The panels are narrow, and each still needs a few numbers.
    across.setTickLabelInsets(new RectangleInsets(2, 1, 2, 1));
    ((NumberAxis) plot.getRangeAxis()).setAutoRangeStickyZero(false);
  }

  /** With numbers on both axes. */
  public PointChart(String across, String up) {
    this(ChartStyle.numberAxis(across), up);
  }

  /** With these texts at 0, 1, 2 and so on. */
  public PointChart(List<String> across, String up) {
    this(new LabelAxis("", across), up);
  }

  /** Such as "speed (m/s)". */
  public static String label(String name, String unit) {
    return ChartStyle.label(name, unit);
  }

  /** Adds a point to the set of that name, unless it is undefined. */
  public void add(String set, Look look, double x, double y, double error) {
    if (!Double.isFinite(y)) {
      return;
    }
    if (points.indexOf(set) < 0) {
      renderer.setSeriesPaint(points.getSeriesCount(), look.color);
      renderer.setSeriesShape(points.getSeriesCount(), look.shape());
      points.addSeries(new YIntervalSeries(set));
      points.getSeries(points.indexOf(set)).setNotify(false);
    }
    double bar = Double.isFinite(error) ? error : 0;
    points.getSeries(points.indexOf(set)).add(x, y, y - bar, y + bar);
  }

  /** Draws bars of that width side by side, the first of which begins at {@code left}. */
  public void setBars(String name, double left, double width, double[] heights) {
    XYIntervalSeries series = new XYIntervalSeries(name);
    for (int i = 0; i < heights.length; i++) {
      double x = left + i * width;
      series.add(x + width / 2, x, x + width, heights[i], 0, heights[i]);
    }
    XYIntervalSeriesCollection bars = new XYIntervalSeriesCollection();
    bars.addSeries(series);
    XYBarRenderer painter = new XYBarRenderer(0.08);
    painter.setBarPainter(new StandardXYBarPainter());
    painter.setShadowVisible(false);
    painter.setSeriesPaint(0, Look.MANY.color);
    plot.setDataset(1, bars);
    plot.setRenderer(1, painter);
  }

  /** Draws a dashed line across at that height. */
  public void addLevel(double y) {
    plot.addRangeMarker(dashed(y));
  }

  /** Draws a dashed line upward from that place. */
  public void addLimit(double x) {
    plot.addDomainMarker(dashed(x));
  }

  private static ValueMarker dashed(double value) {
    return new ValueMarker(
        value,
        Colors.INK,
        new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {4, 3}, 0));
  }

  private JFreeChart chart() {
    plot.configureDomainAxes();
    plot.configureRangeAxes();
    JFreeChart chart = ChartStyle.chart("", plot);
    ChartStyle.addLegend(chart);
    return chart;
  }

  /** Draws the panels in so many columns. */
  public static BufferedImage picture(String title, List<PointChart> panels, int columns) {
    return PanelGrid.picture(
        title, panels.stream().map(PointChart::chart).toList(), columns, HEIGHT);
  }
}
