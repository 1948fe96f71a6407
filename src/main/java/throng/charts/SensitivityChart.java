package throng.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.util.List;
import org.apiguardian.api.API;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.xy.XIntervalSeries;
import org.jfree.data.xy.XIntervalSeriesCollection;
import org.jfree.ui.RectangleEdge;
import throng.views.Canvas;
import throng.views.Colors;

/**
 * Sensitivity indices as horizontal bars with their intervals, in one panel for each result.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class SensitivityChart {
  /** For up to three series. The last is always what chance makes. */
  private static final List<Color> COLORS = List.of(Colors.BLUE, Colors.ORANGE, Colors.FAINT);

  private static final double ROW_FILL = 0.8;
  private static final int ROW_HEIGHT = 30;
  private static final int FRAME_HEIGHT = 110;

  /**
   * An index with its interval; NaN leaves a gap.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public record Bar(int row, String series, double value, double low, double high) {}

  /**
   * The bars of one result.
   *
   * @param rows their labels, from the top
   * @hidden
   */
  @API(status = INTERNAL)
  public record Panel(String title, String axis, List<String> rows, List<Bar> bars) {}

  private SensitivityChart() {}

  /** With {@code shares}, every axis runs from 0 to 1. */
  public static BufferedImage picture(String title, List<Panel> panels, boolean shares) {
    return PanelGrid.picture(
        title,
        panels.stream().map(panel -> chart(panel, shares)).toList(),
        Math.min(2, panels.size()),
        FRAME_HEIGHT + ROW_HEIGHT * panels.get(0).rows().size());
  }

  private static JFreeChart chart(Panel panel, boolean shares) {
    XYBarRenderer renderer = new XYBarRenderer();
    renderer.setBarPainter(new StandardXYBarPainter());
    renderer.setShadowVisible(false);
    XIntervalSeriesCollection data = new XIntervalSeriesCollection();
    XYPlot plot = ChartStyle.line(data, panel.axis());
    plot.setRenderer(renderer);
    for (String name : panel.bars().stream().map(Bar::series).distinct().toList()) {
      renderer.setSeriesPaint(data.getSeriesCount(), COLORS.get(data.getSeriesCount()));
      data.addSeries(new XIntervalSeries(name));
    }
    double highest = 0;
    for (Bar bar : panel.bars()) {
      if (Double.isFinite(bar.high())) {
        List<Bar> row = panel.bars().stream().filter(other -> other.row() == bar.row()).toList();
        double width = ROW_FILL / Math.max(2, row.size());
        double middle = bar.row() + width * (row.indexOf(bar) - (row.size() - 1) / 2.0);
        data.getSeries(data.indexOf(bar.series()))
            .add(middle, middle - width / 2, middle + width / 2, bar.value());
        plot.addAnnotation(
            new XYLineAnnotation(
                middle, bar.low(), middle, bar.high(), new BasicStroke(1.2f), Colors.INK));
        highest = Math.max(highest, bar.high());
      }
    }
    NumberAxis rows = new LabelAxis("", panel.rows());
    rows.setTickUnit(new NumberTickUnit(1));
    rows.setInverted(true);
    plot.setDomainAxis(rows);
    plot.setDomainGridlinesVisible(false);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.getRangeAxis().setRange(0, shares || highest == 0 ? 1 : 1.05 * highest);
    return titled(plot, panel.title());
  }

  private static JFreeChart titled(XYPlot plot, String title) {
    JFreeChart chart = ChartStyle.chart("", plot);
    TextTitle heading = new TextTitle(title, Canvas.FONT.deriveFont(Font.BOLD, 12f));
    heading.setPaint(Colors.INK);
    chart.addSubtitle(heading);
    LegendTitle legend = new LegendTitle(plot);
    legend.setItemFont(Canvas.FONT.deriveFont(11f));
    legend.setItemPaint(Colors.INK);
    legend.setFrame(BlockBorder.NONE);
    legend.setPosition(RectangleEdge.TOP);
    chart.addSubtitle(legend);
    return chart;
  }
}
