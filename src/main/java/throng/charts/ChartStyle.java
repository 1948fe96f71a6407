package throng.charts;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.data.xy.XYDataset;
import org.jfree.ui.RectangleEdge;
import org.jfree.ui.RectangleInsets;
import throng.views.Canvas;
import throng.views.Colors;

/** The look of all of Throng's charts, for a {@link LiveChart} that is to match them. */
public final class ChartStyle {
  private ChartStyle() {}

  /** Draws a chart with {@code density} pixels for each unit of its size. */
  public static BufferedImage picture(JFreeChart chart, int width, int height, double density) {
    BufferedImage image =
        new BufferedImage(
            (int) (width * density), (int) (height * density), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(density, density);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
    graphics.dispose();
    return image;
  }

  /** Returns a chart of the plot, with a title and without a legend. */
  public static JFreeChart chart(String title, Plot plot) {
    JFreeChart chart = new JFreeChart(title, Canvas.FONT.deriveFont(Font.BOLD, 13f), plot, false);
    chart.getTitle().setPaint(Colors.INK);
    chart.setBackgroundPaint(Colors.PAPER);
    chart.setPadding(new RectangleInsets(4, 2, 2, 14));
    plot.setBackgroundPaint(Colors.PAPER);
    plot.setOutlinePaint(Colors.FAINT);
    return chart;
  }

  /** Puts a legend above the plot. */
  static void addLegend(JFreeChart chart) {
    LegendTitle legend = new LegendTitle(chart.getPlot());
    legend.setItemFont(Canvas.FONT.deriveFont(11f));
    legend.setItemPaint(Colors.INK);
    legend.setPosition(RectangleEdge.TOP);
    chart.addLegend(legend);
  }

  /** "name (unit)". */
  static String label(String name, String unit) {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** Returns an axis whose numbers have decimal points under every locale. */
  public static NumberAxis numberAxis(String label) {
    NumberAxis axis = styled(new FittedAxis(label));
    axis.setNumberFormatOverride(
        new DecimalFormat("#,##0.########", DecimalFormatSymbols.getInstance(Locale.ROOT)));
    axis.setAutoRangeIncludesZero(false);
    // Wider labels mean fewer ticks.
    axis.setTickLabelInsets(new RectangleInsets(6, 6, 6, 6));

    return axis;
  }

  /** Gives an axis the usual fonts and colors, and returns it. */
  public static <A extends Axis> A styled(A axis) {
    axis.setLabelFont(Canvas.FONT);
    axis.setLabelPaint(Colors.INK);
    axis.setTickLabelFont(Canvas.FONT.deriveFont(11f));
    axis.setTickLabelPaint(Colors.INK);
    axis.setAxisLinePaint(Colors.MUTED);
    axis.setTickMarkPaint(Colors.MUTED);
    return axis;
  }

  /** A plot of one line, without an axis for x. */
  public static XYPlot line(XYDataset data, String label) {
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    // Or the range would fit only what lay within the time axis before the data came.
    renderer.setDataBoundsIncludesVisibleSeriesOnly(false);
    renderer.setSeriesPaint(0, Colors.BLUE);
    renderer.setSeriesStroke(
        0, new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    XYPlot plot = new XYPlot(data, null, numberAxis(label), renderer);
    plot.setOutlinePaint(Colors.FAINT);
    plot.setDomainGridlinePaint(Colors.FAINT);
    plot.setRangeGridlinePaint(Colors.FAINT);
    return plot;
  }
}
