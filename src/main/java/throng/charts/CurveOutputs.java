package throng.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import throng.engine.Model;
import throng.engine.Numbers;
import throng.stats.Analyses;
import throng.stats.Curve;
import throng.views.Output;
import throng.views.OutputProvider;

/**
 * The curves of an analysis: a CSV file each, and one picture.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class CurveOutputs implements OutputProvider {

  private static final String TITLE = "Correlations and clusters";

  public CurveOutputs() {}

  @Override
  public List<Output> outputsOf(Model model) {
    return model instanceof Analyses.Owner owner ? of(owner.analyses()::curves) : List.of();
  }

  /** The files of the curves that {@code found} gives when they are written. */
  public static List<Output> of(Supplier<List<Curve>> found) {
    List<Output> outputs = new ArrayList<>();
    for (String name : Curve.NAMES) {
      Supplier<Optional<Curve>> curve =
          () -> found.get().stream().filter(one -> one.name().equals(name)).findFirst();
      outputs.add(
          Output.text(name + ".csv", out -> write(curve.get().orElseThrow(), out))
              .onlyIf(() -> curve.get().isPresent()));
    }
    outputs.add(
        Output.picture("curves.png", TITLE, () -> sheet(found.get()).picture())
            .onlyIf(() -> !found.get().isEmpty()));
    return outputs;
  }

  private static void write(Curve curve, Writer out) throws IOException {
    out.write(curve.xLabel() + "," + curve.yLabel() + "\n");
    for (Curve.Point point : curve.points()) {
      out.write(Numbers.exact(point.x()) + "," + Numbers.exact(point.y()) + "\n");
    }
  }

  /** A panel for each curve, headed by the name of its file. */
  private static FigureSheet sheet(List<Curve> curves) {
    FigureSheet sheet = new FigureSheet(TITLE);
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
