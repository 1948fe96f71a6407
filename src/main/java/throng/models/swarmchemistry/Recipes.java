package throng.models.swarmchemistry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;
import throng.engine.FileKind;
import throng.engine.InputFile;
import throng.engine.Names;
import throng.engine.TextFiles;

/** Finds the recipe that a parameter means: by its name, in a file, or written out. */
final class Recipes implements FileKind {
  static final String DEFAULT = "pulsating-eye";

  private static final int MOST_BYTES = 1 << 20;

  /** Hiroki Sayama's. */
  private static final Map<String, String> SAMPLES =
      new TreeMap<>(
          Map.of(
              "blobs",
              "Blobs 300 * (20.8, 1.95, 20.75, 0.95, 0.99, 9.31, 0.05, 0.68)",
              DEFAULT,
              """
              Pulsating Eye
              102 * (293.86, 17.06, 38.3, 0.81, 0.05, 0.83, 0.2, 0.9)
              124 * (226.18, 19.27, 24.57, 0.95, 0.84, 13.09, 0.07, 0.8)
              74 * (49.98, 8.44, 4.39, 0.92, 0.14, 96.92, 0.13, 0.51)\
              """,
              "rotary",
              """
              Rotary
              29 * (122.13, 19.19, 17.98, 0.65, 0.44, 19.88, 0.46, 0.2)
              51 * (299.13, 0.79, 38.71, 0.25, 0.18, 86.49, 0.38, 0.43)
              10 * (252.92, 19.99, 10.21, 0.23, 0.17, 1.22, 0.28, 0.92)\
              """,
              "linear-oscillator",
              """
              Linear Oscillator
              133 * (214.41, 17.93, 35.14, 0.64, 0.13, 0.29, 0.08, 0.97)
              24 * (253.6, 7.19, 15.51, 0.82, 0.33, 32.65, 0.34, 0.56)\
              """));

  private static final Pattern FILE_NAME =
      Pattern.compile("[^*×\\n]*(?:[/\\\\][^*×\\n]*|\\.[a-zA-Z]\\w*)");
  private static final Pattern NUMBERS = Pattern.compile("\\d[\\h\\v,;*x×(\\[{]++(?=[-.]?\\d)");

  @Override
  public boolean suits(Path file) throws IOException {
    String text = FileKind.beginningOf(file);
    // Any table has nine numbers in a row, so bare numbers count only under a fitting name.
    return RecipeReader.holdsAnEntry(text)
        || (InputFile.extension(file).matches("txt|recipe")
            && text.lines().skip(1).allMatch(line -> line.matches("[\\d\\s.,;]*"))
            && NUMBERS.matcher(text).results().count() >= 8);
  }

  @Override
  public Optional<String> builtInText(String name) {
    return Optional.ofNullable(sample(name));
  }

  static boolean isSample(String source) {
    return sample(source) != null;
  }

  private static @Nullable String sample(String name) {
    return SAMPLES.get(Names.normalize(name).replace(' ', '-'));
  }

  static boolean isGivenInPlace(String source) {
    long gaps = NUMBERS.matcher(source).results().count();
    // Nine numbers in a row are a recipe, even under a title that looks like a path.
    return isSample(source)
        || source.contains("\n")
        || gaps >= 8
        || (gaps > 0 && !FILE_NAME.matcher(source).matches());
  }

  static Recipe find(String source, Consumer<String> warnings) {
    if (isGivenInPlace(source)) {
      return new RecipeReader(
              "The recipe", Objects.requireNonNullElse(sample(source), source), warnings)
          .read();
    }
    Path file = Path.of(source);
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new BadInputException(
            "The recipe " + source + " is larger than 1 MB; check the path.");
      }
      return new RecipeReader(
              "The recipe " + source, TextFiles.decode(Files.readAllBytes(file)), warnings)
          .read();
    } catch (IOException failure) {
      String remedy =
          Names.remedy(
              String.valueOf(file.getFileName()),
              SAMPLES.keySet(),
              "give a file, the text itself, or " + Names.alternatives(SAMPLES.keySet()));
      throw new BadInputException(
          "The recipe "
              + source
              + " cannot be read: "
              + BadInputException.reason(failure)
              + "; "
              + remedy,
          failure);
    }
  }
}
