package throng.experiment;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import throng.charts.CurveChart;
import throng.charts.FigureSheet;
import throng.engine.BadInputException;
import throng.engine.Checkpoints;
import throng.engine.Model;
import throng.engine.Numbers;
import throng.space.Bodies;
import throng.space.Vec;
import throng.space.Workers;
import throng.stats.Analysis;
import throng.stats.Curve;
import throng.stats.Finding;
import throng.stats.Frame;
import throng.stats.LineAndArea;
import throng.stats.Request;

/** Reads recorded tracks, and takes their frames through the same analysis as a run's steps. */
final class TrackWalk {
  private final TrackSheet sheet;
  private final TrackScene scene;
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
  private double framesPerMoment;

  TrackWalk(TrackSheet sheet, TrackOptions options) throws IOException {
    this.sheet = sheet;
    this.options = options;
    lineAndArea = options.lineAndArea();
    try {
      TrackFormats.read(sheet);
    } catch (IOException failure) {
      throw new BadInputException(
          "The tracks "
              + sheet.file
              + " cannot be read: "
              + BadInputException.reason(failure)
              + ".",
          failure);
    }
    if (sheet.count == 0) {
      throw new BadInputException(
          "The tracks " + sheet.file + " hold no row with an id, a time and a position.");
    }
    sheet.rows.finish();
    Path checkpoint = sheet.file.resolveSibling(RunFiles.CHECKPOINT);
    boolean besideItsRun =
        sheet.isFromRun
            && String.valueOf(sheet.file.getFileName()).startsWith("trajectory.")
            && Files.exists(checkpoint);
    Model run = besideItsRun ? Checkpoints.read(checkpoint) : null;
    TrackSettings settings = new TrackSettings(run, options.parameters());
    request = settings.analyses.request();
    scene = TrackScene.of(sheet, options, run, settings.boxSize.get());
    Arrays.stream(Finding.values())
        .filter(
            finding ->
                finding.isPerFrame() && (finding.interval() == 1 || request.includes(finding)))
        .forEach(finding -> perFrame.add(new TrackMeasure(finding, run)));
    if (sheet.isFromRun && sheet.usualGap() > 1) {
      warnings.add(
          "This trajectory holds only every "
              + Numbers.exact(sheet.usualGap())
              + " steps, so it cannot give all of its run's measures; record it with --every 1.");
    }
    if (sheet.skipped > 0) {
      warnings.add(
          sheet.skipped
              + " rows of totals, or without an id, a time or a position, were left out.");
    }
    if (sheet.isFromRun
        && run == null
        && sheet.period.equals(Vec.ZERO)
        && settings.boxSize.get() == 0) {
      warnings.add(
          "Away from its run's folder, this is taken as open space without a burn-in; box-size= and"
              + " --burn-in say otherwise.");
    }
  }

  /** Goes through all frames, and writes a row for each. */
  void measure(Writer table) throws IOException {
    table.write(
        perFrame.stream()
            .map(measure -> measure.finding.label())
            .collect(Collectors.joining(",", "frame,time,count,", "\n")));
    double gap = sheet.usualGap();
    List<TrackRow> before = List.of();
    List<TrackRow> now = sheet.rows.nextFrame();
    double firstMoment = now.get(0).moment();
    long first = sheet.hasFrameNumbers ? Math.round(firstMoment / gap) : 0;
    for (long number = first; !now.isEmpty(); ) {
      List<TrackRow> after = sheet.rows.nextFrame();
      double moment = now.get(0).moment();
      long ahead =
          after.isEmpty() ? 0 : Math.max(1, Math.round((after.get(0).moment() - moment) / gap));
      if (moment > scene.burnIn()) {
        take(
            number,
            now,
            bodiesOf(before, now, ahead == 1 ? after : List.of()),
            after.isEmpty(),
            table);
      }
      framesPerMoment = (number - first) / (moment - firstMoment);
      number += ahead;
      before = ahead == 1 ? now : List.of();
      now = after;
    }
  }

  /** Without a velocity of its own, a heading is from the frame before to the frame after. */
  private Bodies bodiesOf(List<TrackRow> before, List<TrackRow> now, List<TrackRow> after) {
    Bodies bodies = new Bodies(scene.space());
    for (int i = 0; i < now.size(); i++) {
      TrackRow row = now.get(i);
      if (i > 0 && now.get(i - 1).id() == row.id()) {
        throw new BadInputException(
            "The tracks "
                + sheet.file
                + " have one id twice at the "
                + (sheet.hasFrameNumbers ? "frame " : "time ")
                + Numbers.exact(row.moment())
                + "; give each track its own id, and each recording its own file.");
      }
      Vec motion =
          row.velocity().isFinite()
              ? row.velocity()
              : scene.space().offset(placeIn(before, row), placeIn(after, row));
      bodies.add(placeOf(row), motion);
    }
    bodies.sort(0, Workers.ONE);
    return bodies;
  }

  private Vec placeIn(List<TrackRow> frame, TrackRow row) {
    int found = Collections.binarySearch(frame, row, Comparator.comparingLong(TrackRow::id));
    return placeOf(found < 0 ? row : frame.get(found));
  }

  private Vec placeOf(TrackRow row) {
    Vec at = row.position().times(scene.scale());
    return scene.space().wrap(scene.space().dimensions() == 3 ? at : new Vec(at.x(), at.y()));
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
        lineAndArea.add(row.id(), number, placeOf(row).x(), placeOf(row).y());
      }
    }
  }

  private static String cell(double value) {
    return Double.isFinite(value) ? Numbers.exact(value) : "";
  }

  private double frameRate() {
    return framesPerMoment / scene.secondsPerMoment();
  }

  Map<String, Double> results() {
    Map<String, Double> results = new LinkedHashMap<>();
    perFrame.forEach(measure -> results.put(measure.finding.label(), measure.result()));
    Arrays.stream(Finding.values())
        .filter(finding -> !finding.isPerFrame() && request.includes(finding))
        .forEach(finding -> results.put(finding.label(), analysis.result(finding, request)));
    if (lineAndArea != null) {
      LineAndArea.Figures figures = lineAndArea.figures(frameRate());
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

  Map<String, Object> facts() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("file", sheet.file.toString());
    facts.put("rows", sheet.count);
    facts.put("frames", frames);
    facts.put("dimensions", scene.space().dimensions());
    facts.put("unit", scene.isInMeters() ? "m" : "the file's own");
    facts.put("frame-rate", frameRate());
    return facts;
  }

  private boolean isInSeconds() {
    return !sheet.isFromRun && !Double.isNaN(scene.secondsPerMoment());
  }

  /** A panel for each measure that was ever defined. */
  FigureSheet courses() {
    FigureSheet figure = new FigureSheet("The measures over time");
    for (TrackMeasure measure : perFrame) {
      if (!measure.course().isEmpty()) {
        String name = measure.finding.label();
        boolean inMeters = scene.isInMeters() && measure.finding.unit().equals("length");
        figure.addCurves(
            name,
            CurveChart.of(
                isInSeconds() ? "time (s)" : "frame",
                inMeters ? name + " (m)" : name,
                measure.course()));
      }
    }
    return figure;
  }

  List<Curve> curves() {
    return analysis.curves(request);
  }

  List<String> warnings() {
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
