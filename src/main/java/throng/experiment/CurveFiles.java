package throng.experiment;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import throng.charts.CurveChart;
import throng.charts.FigureSheet;
import throng.engine.AtomicFiles;
import throng.engine.Numbers;
import throng.stats.Curve;

/** Writes the curves of an analysis: a CSV file each, and one picture. */
final class CurveFiles {
  static final String PICTURE = "curves.png";
  static final List<String> NAMES =
      Stream.concat(Curve.NAMES.stream().map(name -> name + ".csv"), Stream.of(PICTURE)).toList();

  private CurveFiles() {}

  static void write(OutputFolder folder, List<Curve> curves) throws IOException {
    for (Curve curve : curves) {
      AtomicFiles.writeText(
          folder.resolve(curve.name() + ".csv"),
          out -> {
            out.write(curve.xLabel() + "," + curve.yLabel() + "\n");
            for (Curve.Point point : curve.points()) {
              out.write(Numbers.exact(point.x()) + "," + Numbers.exact(point.y()) + "\n");
            }
          });
    }
  }

  /** A panel for each curve, headed by the name of its file. */
  static FigureSheet sheet(List<Curve> curves) {
    FigureSheet sheet = new FigureSheet("Correlations and clusters");
    for (Curve curve : curves) {
      List<CurveChart.Mark> marks =
          curve.points().stream()
              .map(point -> new CurveChart.Mark(point.x(), point.y(), Double.NaN))
              .toList();
      sheet.addCurves(curve.name(), CurveChart.of(curve.xLabel(), curve.yLabel(), marks));
    }
    return sheet;
  }
}
