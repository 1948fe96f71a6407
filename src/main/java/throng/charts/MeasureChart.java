package throng.charts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.ui.Layer;
import org.jfree.ui.RectangleAnchor;
import org.jfree.ui.TextAnchor;
import throng.engine.Measure;
import throng.engine.Model;
import throng.views.Canvas;
import throng.views.Colors;

/** Measures against time, one panel each, with the burn-in shaded. */
public final class MeasureChart implements LiveChart {
  private final Model model;
  private final JFreeChart chart;
  private final Map<Measure, Panel> panels = new LinkedHashMap<>();

  private record Panel(Trace trace, DefaultXYDataset data, XYPlot plot) {}

  public MeasureChart(Model model, List<Measure> measures, String title) {
    this.model = model;
    NumberAxis time = ChartStyle.numberAxis(ChartStyle.label("time", model.clock().unit()));
    time.setLowerMargin(0);
    time.setUpperMargin(0);
    time.setAutoRangeMinimumSize(model.clock().timeStep());
    CombinedDomainXYPlot stack = new CombinedDomainXYPlot(time);
    stack.setGap(14);
    for (Measure measure : measures) {
      DefaultXYDataset data = new DefaultXYDataset();
      XYPlot plot = ChartStyle.line(data, ChartStyle.label(measure.name(), measure.unit()));
      if (model.length().burnIn() > 0) {
        plot.addDomainMarker(burnIn(panels.isEmpty()), Layer.BACKGROUND);
      }
      panels.put(measure, new Panel(new Trace(), data, plot));
      stack.add(plot);
    }
    chart = ChartStyle.chart(title, stack);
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

  /** Adds a recorded value, if that measure is charted. */
  public void add(Measure measure, double time, double value) {
    Panel panel = panels.get(measure);
    if (panel != null) {
      panel.trace().add(time, value);
    }
  }

  /** Drops the panels of measures that were never defined, and returns how many remain. */
  public int dropEmptyPanels() {
    for (Measure measure : List.copyOf(panels.keySet())) {
      Panel panel = Objects.requireNonNull(panels.get(measure));
      if (panel.trace().points()[0].length == 0) {
        ((CombinedDomainXYPlot) chart.getPlot()).remove(panel.plot());
        panels.remove(measure);
      }
    }
    return panels.size();
  }

  @Override
  public void sample() {
    panels.forEach(
        (measure, panel) -> {
          if (measure.isDue()) {
            panel.trace().add(model.time(), measure.now());
          }
        });
  }

  @Override
  public void refresh() {
    panels.forEach(
        (measure, panel) -> panel.data().addSeries(measure.name(), panel.trace().points()));
  }

  @Override
  public JFreeChart chart() {
    return chart;
  }
}
