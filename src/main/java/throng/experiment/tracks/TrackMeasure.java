package throng.experiment.tracks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import throng.charts.CurveChart;
import throng.charts.Trace;
import throng.engine.Measure;
import throng.engine.Model;
import throng.stats.Finding;

/** A finding that has a value in each frame of recorded tracks, with its series and its result. */
final class TrackMeasure {
  final Finding finding;
  private final int interval;
  private final boolean resultIsLast;
  private final Trace series = new Trace();
  private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
  private double last = Double.NaN;

  /** Sampled as the run that wrote the tracks, if any, sampled its measure of that name. */
  TrackMeasure(Finding finding, @Nullable Model run) {
    this.finding = finding;
    Optional<Measure> own =
        Stream.ofNullable(run)
            .flatMap(model -> model.measures().stream())
            .filter(measure -> measure.name().equals(finding.label()))
            .findFirst();
    interval = own.map(Measure::interval).orElse(finding.interval());
    resultIsLast = own.filter(Measure::isResultLast).isPresent();
  }

  /** Returns the frame's value; NaN if it is undefined or not due. */
  double sample(long frame, double time, boolean isFinal, DoubleSupplier formula) {
    if (resultIsLast && isFinal) {
      last = formula.getAsDouble();
    }
    double value = frame % interval == 0 ? formula.getAsDouble() : Double.NaN;
    if (!Double.isNaN(value)) {
      values.accept(value);
      series.add(time, value);
    }
    return value;
  }

  double result() {
    return resultIsLast ? last : values.getSum() / values.getCount();
  }

  List<CurveChart.Mark> series() {
    return series.marks();
  }
}
