package throng.charts;

import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import throng.engine.Measure;
import throng.engine.Model;
import throng.gis.OnStreets;

/** A chart that follows a running model. Call its methods while holding the schedule's lock. */
public interface LiveChart {
  JFreeChart chart();

  /** Takes note of the step that has just ended. Cheap, and safe on the model's thread. */
  void sample();

  /** Shows what has been noted. Where the chart is on screen, call this on Swing's thread. */
  void refresh();

  /** The charts that a started model has without being asked. */
  static List<LiveChart> of(Model model) {
    List<Measure> headlines = model.measures().stream().filter(Measure::isHeadline).toList();
    List<Measure> shown =
        headlines.isEmpty() ? model.measures().stream().limit(2).toList() : headlines;
    List<LiveChart> charts = new ArrayList<>();
    if (!shown.isEmpty()) {
      charts.add(new MeasureChart(model, shown, ""));
    }
    if (model instanceof OnStreets streets) {
      charts.add(new BusiestStreetsChart(streets));
    }
    return charts;
  }
}
