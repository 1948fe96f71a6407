package throng.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;
import throng.engine.Names;

/**
 * The recipe of a figure: what to run, what to draw and what to expect. The ready ones are the
 * class-path resources {@code throng/figures/NAME.toml}.
 *
 * @param quick whether this is the short form, which expects nothing
 */
public record Figure(
    String name, String title, boolean quick, List<Curve> curves, List<Panel> panels) {
  private static final String ROOT = "throng/figures/";
  private static final String ENDING = ".toml";

  /**
   * The checked points are a sweep of their own, so that running them alone gives the very numbers
   * of the whole figure.
   *
   * @param scale turns the varied values into those of the x axis
   */
  public record Curve(
      String label,
      @Nullable Sweep checked,
      @Nullable Sweep unchecked,
      double scale,
      List<Expectation> expected) {
    List<Sweep> sweeps() {
      return Stream.of(checked, unchecked).flatMap(Stream::ofNullable).toList();
    }
  }

  /**
   * A chart of one result, or else a picture that the first run of a curve has written.
   *
   * @param curves their labels
   * @param source names the expected values from the literature in the legend
   */
  public record Panel(
      String title,
      List<String> curves,
      String result,
      @Nullable String picture,
      String x,
      String y,
      boolean logX,
      @Nullable String source) {}

  /** The ready figures, in alphabetical order. */
  public static List<String> names() {
    return Scenarios.resourcesIn(ROOT, ENDING);
  }

  /** Resolves a ready figure or a recipe's file. */
  public static Figure find(String what, boolean quick) {
    String name = Names.normalize(what);
    if (name.endsWith(ENDING)) {
      String file = String.valueOf(Path.of(what).getFileName());
      String stem = file.substring(0, file.length() - ENDING.length());
      return ScenarioReader.read(
          Path.of(what), (top, folder) -> FigureToml.read(stem, quick, top, folder));
    }
    if (!names().contains(name)) {
      throw new BadInputException(
          "There is no figure '"
              + what
              + "'; "
              + Names.remedy(what, names(), "'throng reproduce --list' shows them"));
    }
    return Scenarios.readResource(
        ROOT + name + ENDING, name, (top, folder) -> FigureToml.read(name, quick, top, folder));
  }
}
