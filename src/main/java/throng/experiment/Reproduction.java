package throng.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;
import throng.engine.InputFile;
import throng.engine.Models;
import throng.experiment.Figure.Curve;
import throng.experiment.figure.CurveRuns;
import throng.experiment.figure.FigureDrawing;
import throng.experiment.io.Build;
import throng.experiment.io.SweepToml;

/** What {@code throng reproduce} does for one figure. Its sweeps resume like any other. */
public final class Reproduction {
  private final Figure figure;
  private final Path folder;
  private final RunListener listener;

  /** Prepares to write the figure, and the sweeps behind it, into a folder. */
  public Reproduction(Figure figure, Path folder, RunListener listener) {
    this.figure = figure;
    this.folder = folder;
    this.listener = listener;
  }

  /** Where the figure goes, for the ending "png" or "pdf". */
  public Path file(String ending) {
    return folder.resolve(figure.name() + (figure.quick() ? "-quick." : ".") + ending);
  }

  /** Runs everything and draws the figure. Null if it was interrupted. */
  public @Nullable List<Check> draw() throws IOException {
    List<CurveRuns> curves = run(true);
    if (curves == null) {
      return null;
    }
    FigureDrawing.write(figure, curves, file("png"), file("pdf"));
    return checksOf(curves);
  }

  /** Runs only the points of which something is expected. Null if it was interrupted. */
  public @Nullable List<Check> check() throws IOException {
    List<CurveRuns> curves = run(false);
    return curves == null ? null : checksOf(curves);
  }

  private static List<Check> checksOf(List<CurveRuns> curves) {
    return curves.stream().flatMap(curve -> curve.checks().stream()).toList();
  }

  private @Nullable List<CurveRuns> run(boolean whole) throws IOException {
    List<CurveRuns> curves = new ArrayList<>();
    for (Curve curve : figure.curves()) {
      List<SweepOutcome> outcomes = new ArrayList<>();
      for (Sweep sweep : curve.sweeps()) {
        if (whole || sweep.equals(curve.checked())) {
          SweepOutcome outcome = run(sweep, whole && isPictured(curve));
          if (outcome.isInterrupted()) {
            return null;
          }
          outcomes.add(outcome);
        }
      }
      curves.add(new CurveRuns(curve, outcomes));
    }
    return curves;
  }

  private boolean isPictured(Curve curve) {
    return figure.panels().stream()
        .anyMatch(panel -> panel.picture() != null && panel.curves().contains(curve.label()));
  }

  /**
   * The folder is named for the definition and the build, so an edited recipe runs only what has
   * changed, and no check rests on the runs of other code.
   */
  private SweepOutcome run(Sweep sweep, boolean pictures) throws IOException {
    String build = Build.of(Models.create(sweep.scenario().model(), 0));
    String hash =
        InputFile.hashOf(SweepToml.write(sweep, null) + build + pictures).substring(0, 10);
    Path out = folder.resolve(figure.name()).resolve(sweep.scenario().model() + "-" + hash);
    SweepOutcome outcome = Sweeps.run(sweep, new RunOptions(out, null, pictures, listener));
    if (outcome.failed() > 0) {
      throw new BadInputException(
          "The figure " + figure.name() + " lacks runs: " + outcome.failures().get(0));
    }
    return outcome;
  }
}
