package throng.experiment;

import java.nio.file.Path;
import java.util.List;
import throng.engine.BadInputException;
import throng.engine.Names;
import throng.experiment.figure.FigureToml;
import throng.experiment.io.ReadyFiles;
import throng.experiment.io.TomlFiles;

/**
 * Finds the recipes of figures. The ready ones are the class-path resources {@code
 * throng/figures/NAME.toml}.
 */
public final class Figures {
  private static final String ROOT = "throng/figures/";
  private static final String ENDING = ".toml";

  private Figures() {}

  /** Returns the names of the ready figures, in alphabetical order. */
  public static List<String> names() {
    return ReadyFiles.namesIn(ROOT, ENDING);
  }

  /** Resolves a ready figure or a recipe's file. */
  public static Figure find(String what, boolean quick) {
    String name = Names.normalize(what);
    if (name.endsWith(ENDING)) {
      String file = String.valueOf(Path.of(what).getFileName());
      String stem = file.substring(0, file.length() - ENDING.length());
      return TomlFiles.read(
          Path.of(what), (top, folder) -> FigureToml.read(stem, quick, top, folder));
    }
    if (!names().contains(name)) {
      throw new BadInputException(
          "There is no figure '"
              + what
              + "'; "
              + Names.remedy(what, names(), "'throng reproduce --list' shows them"));
    }
    return ReadyFiles.read(
        ROOT + name + ENDING, name, (top, folder) -> FigureToml.read(name, quick, top, folder));
  }
}
