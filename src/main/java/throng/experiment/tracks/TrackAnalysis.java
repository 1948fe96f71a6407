package throng.experiment.tracks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import throng.charts.CurveChart;
import throng.charts.CurveOutputs;
import throng.charts.FigureSheet;
import throng.engine.Checkpoints;
import throng.engine.Model;
import throng.engine.Numbers;
import throng.experiment.TrackOptions;
import throng.experiment.io.RunFiles;
import throng.space.Bodies;
import throng.space.Vec;
import throng.stats.Analysis;
import throng.stats.Finding;
import throng.stats.Frame;
import throng.stats.LineAndArea;
import throng.stats.Request;
import throng.views.Output;

/** Takes the frames of recorded tracks through the same analysis as a run's steps. */
public final class TrackAnalysis {
  private static final String OVER_TIME = "The measures over time";

  private final RawTracks raw;
  private final TrackScene scene;
  private final TrackFrames sequence;
  private final Request request;
  private final TrackOptions options;
  private final @Nullable LineAndArea lineAndArea;
  private final Analysis analysis = new Analysis();
  private final List<TrackMeasure> perFrame = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private long frames;
  private long rowsTaken;
  private long lastId;
  private boolean idsDiffer;

  public TrackAnalysis(RawTracks raw, TrackOptions options) throws IOException {
    this.raw = raw;
    this.options = options;
    lineAndArea = TrackOptionParser.lineAndArea(options.line(), options.area());
    TrackFormats.read(raw);
    Path checkpoint = raw.file.resolveSibling(RunFiles.CHECKPOINT);
    boolean besideItsRun =
        raw.isFromRun
            && String.valueOf(raw.file.getFileName()).startsWith("trajectory.")
            && Files.exists(checkpoint);
    Model run = besideItsRun ? Checkpoints.read(checkpoint) : null;
    TrackSettings settings = new TrackSettings(run, options.parameters());
    request = settings.analyses.request();
    scene = TrackScene.of(raw, options, run, settings.boxSize.get());
    sequence = new TrackFrames(raw, scene);
    Arrays.stream(Finding.values())
        .filter(
            finding ->
                finding.isPerFrame() && (finding.interval() == 1 || request.includes(finding)))
        .forEach(finding -> perFrame.add(new TrackMeasure(finding, run)));
    if (raw.isFromRun && raw.usualGap() > 1) {
      warnings.add(
          "This trajectory holds only every "
              + Numbers.exact(raw.usualGap())
              + " steps, so it cannot give all of its run's measures; record it with --every 1.");
    }
    if (raw.skipped > 0) {
      warnings.add(
          raw.skipped + " rows of totals, or without an id, a time or a position, were left out.");
    }
    if (raw.isFromRun
        && run == null
        && raw.period.equals(Vec.ZERO)
        && settings.boxSize.get() == 0) {
      warnings.add(
          "Away from its run's folder, this is taken as open space without a burn-in; box-size= and"
              + " --burn-in say otherwise.");
    }
  }

  /** Goes through all frames, and writes a row for each. */
  public void measure(Writer table) throws IOException {
    table.write(
        perFrame.stream()
            .map(measure -> measure.finding.label())
            .collect(Collectors.joining(",", "frame,time,count,", "\n")));
    sequence.forEach((number, rows, bodies, isFinal) -> take(number, rows, bodies, isFinal, table));
  }

  private void take(long number, List<TrackRow> rows, Bodies bodies, boolean isFinal, Writer table)
      throws IOException {
    idsDiffer |= frames > 0 && rows.get(0).id() != lastId;
    lastId = rows.get(0).id();
    rowsTaken += rows.size();
    frames++;
    analysis.add(new Frame(number, bodies, index -> rows.get(index).id()), request);
    double seconds = rows.get(0).moment() * scene.secondsPerMoment();
    table.write(number + "," + cell(seconds) + "," + rows.size());
    double time = isInSeconds() ? seconds : number;
    for (TrackMeasure measure : perFrame) {
      DoubleSupplier formula = () -> analysis.valueIn(bodies, measure.finding, request);
      table.write("," + cell(measure.sample(number, time, isFinal, formula)));
    }
    table.write('\n');
    if (lineAndArea != null) {
      for (TrackRow row : rows) {
        lineAndArea.add(row.id(), number, sequence.placeOf(row).x(), sequence.placeOf(row).y());
      }
    }
  }

  private static String cell(double value) {
    return Double.isFinite(value) ? Numbers.exact(value) : "";
  }

  public Map<String, Double> results() {
    Map<String, Double> results = new LinkedHashMap<>();
    perFrame.forEach(measure -> results.put(measure.finding.label(), measure.result()));
    Arrays.stream(Finding.values())
        .filter(finding -> !finding.isPerFrame() && request.includes(finding))
        .forEach(finding -> results.put(finding.label(), analysis.result(finding, request)));
    if (lineAndArea != null) {
      LineAndArea.Figures figures = lineAndArea.figures(sequence.rate());
      if (options.line() != null) {
        results.put("crossings", (double) figures.crossings());
        results.put("flow", figures.flow());
      }
      if (options.area() != null) {
        results.put("density", figures.density());
        results.put("speed", figures.speed());
      }
    }
    return results;
  }

  public Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("file", raw.file.toString());
    facts.put("rows", raw.count);
    facts.put("frames", frames);
    facts.put("dimensions", scene.space().dimensions());
    facts.put("unit", scene.isInMeters() ? "m" : "the file's own");
    facts.put("frame-rate", sequence.rate());
    return facts;
  }

  private boolean isInSeconds() {
    return !raw.isFromRun && !Double.isNaN(scene.secondsPerMoment());
  }

  /** A panel for each measure that was ever defined. */
  private FigureSheet timeSeries() {
    FigureSheet figure = new FigureSheet(OVER_TIME);
    for (TrackMeasure measure : perFrame) {
      if (!measure.series().isEmpty()) {
        String name = measure.finding.label();
        boolean inMeters = scene.isInMeters() && measure.finding.unit().equals("length");
        figure.addCurves(
            name,
            CurveChart.of(
                isInSeconds() ? "time (s)" : "frame",
                inMeters ? name + " (m)" : name,
                measure.series()));
      }
    }
    return figure;
  }

  /** The files that can be written after {@link #measure}. */
  public List<Output> outputs() {
    List<Output> outputs = new ArrayList<>(CurveOutputs.of(() -> analysis.curves(request)));
    outputs.add(
        Output.picture(RunFiles.CHART, OVER_TIME, () -> timeSeries().picture())
            .onlyIf(() -> !timeSeries().isEmpty()));
    return outputs;
  }

  public List<String> warnings() {
    if (frames > 1 && frames == rowsTaken && idsDiffer) {
      warnings.add(
          "No two individuals are ever in one frame; if their clocks differ slightly, round the"
              + " times.");
    }
    return frames > 0
        ? warnings
        : List.of("All frames lie within the burn-in, so nothing was measured; lower --burn-in.");
  }
}
