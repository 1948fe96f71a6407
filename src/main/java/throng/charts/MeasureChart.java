package throng.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.Color;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.RangeType;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.ui.Layer;
import org.jfree.ui.RectangleAnchor;
import org.jfree.ui.TextAnchor;
import throng.engine.Measure;
import throng.engine.Model;
import throng.views.Canvas;
import throng.views.Colors;

/**
 * Measures against time up to the model's present, one panel each, with the burn-in shaded and the
 * changes marked.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class MeasureChart implements LiveChart {
  private static final List<Color> EARLIER =
      List.of(Colors.ORANGE, Colors.GREEN, Colors.PURPLE, Colors.MUTED);

  private final Model model;
  private final List<MeasureTraces> earlier = new ArrayList<>();
  private final List<Measure> measures;
  private final MeasureTraces traces;
  private final List<XYPlot> plots = new ArrayList<>();
  private final ChangeMarkers markers = new ChangeMarkers(plots);
  private final JFreeChart chart;

  public MeasureChart(Model model, List<Measure> measures, MeasureTraces traces, String title) {
    this.model = model;
    this.measures = List.copyOf(measures);
    this.traces = traces;
    NumberAxis time = ChartStyle.numberAxis(ChartStyle.label("time", model.clock().unit()));
    time.setLowerMargin(0);
    time.setUpperMargin(0);
    time.setAutoRangeMinimumSize(model.clock().timeStep());
    time.setRangeType(RangeType.POSITIVE);
    CombinedDomainXYPlot stack = new CombinedDomainXYPlot(time);
    stack.setGap(14);
    for (Measure measure : measures) {

      XYPlot plot =
          ChartStyle.line(new DefaultXYDataset(), ChartStyle.label(measure.name(), measure.unit()));
      if (model.length().burnIn() > 0) {
        plot.addDomainMarker(burnIn(plots.isEmpty()), Layer.BACKGROUND);
      }
      plots.add(plot);
      stack.add(plot);
    }
    chart = ChartStyle.chart(title, stack);
    refresh();
  }

  /** Adds pale curves of earlier runs, by their labels, and a legend. */
  public void compare(String present, Map<String, MeasureTraces> runs) {
    LegendItemCollection legend = new LegendItemCollection();
    runs.forEach(
        (label, run) -> {
          Color color =
              Colors.mix(EARLIER.get(earlier.size() % EARLIER.size()), Colors.PAPER, 0.45);
          earlier.add(run);
          plots.forEach(plot -> plot.getRenderer().setSeriesPaint(earlier.size(), color));
          legend.add(new LegendItem(label, color));
        });
    legend.add(new LegendItem(present, Colors.BLUE));
    chart.getXYPlot().setFixedLegendItems(legend);
    ChartStyle.addLegend(chart);
    refresh();
  }

  private IntervalMarker burnIn(boolean labeled) {
    IntervalMarker shade =
        new IntervalMarker(
            0,
            model.length().burnIn() * model.clock().timeStep(),
            Colors.mix(Colors.FAINT, Colors.PAPER, 0.55));
    shade.setOutlinePaint(null);
    if (labeled) {
      shade.setLabel("burn-in");
      shade.setLabelFont(Canvas.FONT.deriveFont(11f));
      shade.setLabelPaint(Colors.MUTED);
      shade.setLabelAnchor(RectangleAnchor.BOTTOM);
      shade.setLabelTextAnchor(TextAnchor.BOTTOM_CENTER);
    }
    return shade;
  }

  /** Half a step of slack, since a file's times are decimals. */
  private double[][] points(int panel) {
    return traces.of(measures.get(panel)).pointsUpTo(model.time() + model.clock().timeStep() / 2);
  }

  @Override
  public void refresh() {
    // A much longer run would squeeze the present one into a corner.
    double horizon =
        Math.max(2 * model.time(), (double) model.length().steps() * model.clock().timeStep());
    for (int panel = 0; panel < measures.size(); panel++) {
      DefaultXYDataset curves = (DefaultXYDataset) plots.get(panel).getDataset();
      curves.addSeries(measures.get(panel).name(), points(panel));
      for (int run = 0; run < earlier.size(); run++) {
        curves.addSeries(
            "earlier " + run, earlier.get(run).of(measures.get(panel)).pointsUpTo(horizon));
      }
    }
    markers.show(model, Math.max(model.time(), chart.getXYPlot().getDomainAxis().getUpperBound()));
  }

  /** A column for each measure; a cell is empty where that measure has no point at that time. */
  @Override
  public void writeCsv(Writer out) throws IOException {
    Map<Double, String[]> rows = new TreeMap<>();
    for (int panel = 0; panel < measures.size(); panel++) {
      double[][] points = points(panel);
      for (int i = 0; i < points[0].length; i++) {
        rows.computeIfAbsent(points[0][i], time -> emptyCells())[panel] =
            Double.toString(points[1][i]);
      }
    }
    out.write("time," + String.join(",", measures.stream().map(Measure::name).toList()) + "\n");
    for (Map.Entry<Double, String[]> row : rows.entrySet()) {
      String time =
          new BigDecimal(row.getKey(), new MathContext(14)).stripTrailingZeros().toPlainString();
      out.write(time + "," + String.join(",", row.getValue()) + "\n");
    }
  }

  private String[] emptyCells() {
    String[] cells = new String[measures.size()];
    Arrays.fill(cells, "");
    return cells;
  }

  @Override
  public JFreeChart chart() {
    return chart;
  }

  @Override
  public String name() {
    return "measures";
  }
}
