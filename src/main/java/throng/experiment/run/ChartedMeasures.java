package throng.experiment.run;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import throng.charts.ChartStyle;
import throng.charts.MeasureChart;
import throng.charts.MeasureTraces;
import throng.engine.Measure;
import throng.engine.Model;
import throng.engine.Numbers;
import throng.experiment.io.OutputFolder;
import throng.experiment.io.RunFiles;

/** The rows of {@code measures.csv}: a panel for each measure that changes, a line for the rest. */
final class ChartedMeasures {
  private static final int CHART_WIDTH = 800;
  private static final double CHART_DENSITY = 1.5;

  /** Values that differ by less than this share are taken as equal. */
  private static final double ROUNDING = 1e-12;

  private final Model model;
  private final MeasureTraces traces = new MeasureTraces();

  /** Of every row, since a trace is thinned and may miss a short peak. */
  private final Map<String, DoubleSummaryStatistics> spans = new HashMap<>();

  private ChartedMeasures(Model model) {
    this.model = model;
  }

  static ChartedMeasures read(Model model, OutputFolder folder) throws IOException {
    ChartedMeasures measures = new ChartedMeasures(model);
    MeasuresFile.read(
        folder.resolve(RunFiles.MEASURES),
        (name, time, value) -> {
          measures.traces.add(name, time, value);
          measures.spanOf(name).accept(value);
        });
    return measures;
  }

  private DoubleSummaryStatistics spanOf(String measure) {
    return spans.computeIfAbsent(measure, name -> new DoubleSummaryStatistics());
  }

  /** The measure's own extremes also cover the steps between the rows. */
  private boolean isConstant(Measure measure) {
    DoubleSummaryStatistics rows = spanOf(measure.name());
    boolean sampled = !Double.isNaN(measure.min());
    double low = sampled ? Math.min(rows.getMin(), measure.min()) : rows.getMin();
    double high = sampled ? Math.max(rows.getMax(), measure.max()) : rows.getMax();
    return rows.getCount() > 1 && high - low <= ROUNDING * Math.abs(high);
  }

  /** Those that change. Scripts expect the chart's file, so one panel stays if none does. */
  List<Measure> charted() {
    List<Measure> defined = model.measures().stream().filter(traces::has).toList();
    List<Measure> varying = defined.stream().filter(measure -> !isConstant(measure)).toList();
    return varying.isEmpty() ? defined.stream().limit(1).toList() : varying;
  }

  /** A sentence on the constant measures; empty if there are none. */
  String constants() {
    List<String> values =
        model.measures().stream()
            .filter(this::isConstant)
            .map(each -> each.name() + " = " + Numbers.rounded(spanOf(each.name()).getMax()))
            .toList();
    return values.isEmpty() ? "" : "These stayed constant: " + String.join(", ", values) + ".";
  }

  BufferedImage chart() {
    List<Measure> measures = charted();
    MeasureChart chart = new MeasureChart(model, measures, traces, model.about().title());
    int height = 80 + Math.max(280, 185 * measures.size());
    return ChartStyle.picture(chart.chart(), CHART_WIDTH, height, CHART_DENSITY);
  }
}
