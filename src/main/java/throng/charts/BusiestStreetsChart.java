package throng.charts;

import java.io.IOException;
import java.io.Writer;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.title.TextTitle;
import org.jfree.data.category.DefaultCategoryDataset;
import throng.gis.Occupancy;
import throng.gis.OnStreets;
import throng.views.Canvas;
import throng.views.Colors;

/** The streets with the highest occupancy, by name. */
final class BusiestStreetsChart implements LiveChart {
  private static final int STREETS = 10;

  private final OnStreets streets;
  private final CategoryPlot plot;
  private final JFreeChart chart;

  BusiestStreetsChart(OnStreets streets) {
    this.streets = streets;
    BarRenderer bars = new BarRenderer();
    bars.setBarPainter(new StandardBarPainter());
    bars.setShadowVisible(false);
    bars.setSeriesPaint(0, Colors.VERMILION);
    bars.setMaximumBarWidth(1.0 / STREETS);
    CategoryAxis names = ChartStyle.styled(new CategoryAxis());
    names.setMaximumCategoryLabelWidthRatio(0.5f);
    names.setLowerMargin(0.01);
    names.setUpperMargin(0.01);
    NumberAxis values = ChartStyle.numberAxis("occupancy (mean = 1)");
    values.setAutoRangeIncludesZero(true);
    plot = new CategoryPlot(null, names, values, bars);
    plot.setOrientation(PlotOrientation.HORIZONTAL);
    plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
    plot.setRangeGridlinePaint(Colors.FAINT);
    plot.setNoDataMessage("No step has been measured yet.");
    chart = ChartStyle.chart("Busiest streets", plot);
    TextTitle credit =
        new TextTitle(streets.network().plan().credit(), Canvas.FONT.deriveFont(10f));
    credit.setPaint(Colors.MUTED);
    chart.addSubtitle(credit);
  }

  @Override
  public void writeCsv(Writer out) throws IOException {
    streets.occupancy().writeBusiestCsv(out, STREETS);
  }

  @Override
  public void refresh() {
    DefaultCategoryDataset data = new DefaultCategoryDataset();
    for (Occupancy.Street street : streets.occupancy().busiest(STREETS)) {
      if (street.occupancy() > 0) {
        data.addValue(street.occupancy(), "occupancy", street.name());
      }
    }
    plot.setDataset(data);
  }

  @Override
  public JFreeChart chart() {
    return chart;
  }

  @Override
  public String name() {
    return "busiest-streets";
  }
}
