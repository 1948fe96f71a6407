package throng.charts;

import java.awt.Paint;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.data.xy.DefaultXYZDataset;
import org.jfree.ui.RectangleEdge;
import throng.views.Colors;

/** A result over a grid of two parameters. Cells are of equal size, and blank where undefined. */
final class HeatMap {
  private HeatMap() {}

  private record Scale(double low, double high) implements PaintScale {
    @Override
    public double getLowerBound() {
      return low;
    }

    @Override
    public double getUpperBound() {
      return high;
    }

    @Override
    public Paint getPaint(double value) {
      return Double.isNaN(value) ? Colors.PAPER : Colors.heat((value - low) / (high - low));
    }
  }

  static JFreeChart of(SweepChart.Setting across, SweepChart.Setting up, SweepChart.Means result) {
    List<String> columns = across.levels();
    List<String> rows = up.levels();
    DefaultXYZDataset data = new DefaultXYZDataset();
    data.addSeries(
        result.label(),
        new double[][] {
          across.values().stream().mapToDouble(columns::indexOf).toArray(),
          up.values().stream().mapToDouble(rows::indexOf).toArray(),
          result.means().stream().mapToDouble(mean -> mean).toArray()
        });
    DoubleSummaryStatistics span =
        result.means().stream()
            .mapToDouble(mean -> mean)
            .filter(Double::isFinite)
            .summaryStatistics();
    double margin =
        span.getMax() - span.getMin() > 1e-9 * Math.abs(span.getMax())
            ? 0
            : Math.max(0.5, Math.abs(span.getMax()) / 100);
    Scale scale = new Scale(span.getMin() - margin, span.getMax() + margin);
    XYBlockRenderer cells = new XYBlockRenderer();
    cells.setPaintScale(scale);
    XYPlot plot =
        new XYPlot(
            data, new LabelAxis(across.label(), columns), new LabelAxis(up.label(), rows), cells);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    JFreeChart chart = ChartStyle.chart("", plot);
    NumberAxis values = ChartStyle.numberAxis(result.label());
    values.setRange(scale.low(), scale.high());
    PaintScaleLegend legend = new PaintScaleLegend(scale, values);
    legend.setPosition(RectangleEdge.RIGHT);
    legend.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    legend.setMargin(8, 12, 44, 0);
    chart.addSubtitle(legend);
    return chart;
  }
}
