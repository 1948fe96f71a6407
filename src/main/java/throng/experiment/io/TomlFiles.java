package throng.experiment.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.apache.commons.io.input.BoundedInputStream;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import throng.engine.BadInputException;
import throng.engine.TextFiles;

/** Parses TOML as people save it, and names the file in every error. */
public final class TomlFiles {
  private static final int MAX_BYTES = 64 << 20;

  private TomlFiles() {}

  /** {@code content} gets the top table and the folder in which relative file names are meant. */
  public static <T> T read(Path file, BiFunction<TomlSection, Path, T> content) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, file.toString(), file.toAbsolutePath().resolveSibling(""), content);
    } catch (CharacterCodingException legacy) {
      throw new BadInputException(
          "The scenario " + file + " is not Unicode text; save it as UTF-8.", legacy);
    } catch (IOException failure) {
      throw new BadInputException(
          "Cannot read the scenario "
              + file
              + ": "
              + BadInputException.reason(failure)
              + "; check the path.",
          failure);
    }
  }

  /** Relative file names are meant in {@code folder}. */
  public static <T> T read(
      InputStream in, String name, Path folder, BiFunction<TomlSection, Path, T> content)
      throws IOException {
    BoundedInputStream limited =
        BoundedInputStream.builder().setInputStream(in).setMaxCount(MAX_BYTES).get();
    StringWriter text = new StringWriter();
    TextFiles.reader(limited).transferTo(text);
    if (limited.getCount() >= MAX_BYTES) {
      throw new BadInputException(
          "The scenario " + name + " is larger than 64 MB; check that it is the right file.");
    }
    TomlParseResult toml = Toml.parse(tidied(text.toString()));
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw new BadInputException(
          "The scenario "
              + name
              + " is not valid TOML at line "
              + error.position().line()
              + " ("
              + error.getMessage()
              + "); "
              + (String.valueOf(error.getMessage()).contains("escape")
                  ? "write a path with / or in single quotes."
                  : "put text in straight quotes and write numbers with a decimal point."),
          error);
    }
    try {
      return content.apply(new TomlSection(toml), folder);
    } catch (BadInputException fault) {
      String sentence = String.valueOf(fault.getMessage());
      throw new BadInputException(
          "In " + name + ", " + Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1),
          fault);
    }
  }

  /**
   * TOML has no place for the lone CR of old Macs, or a web page's no-break spaces around =. A
   * value such as 10.000 is kept as text, so that it can be refused where it may mean ten thousand.
   */
  private static String tidied(String text) {
    return text.replaceAll("\r\n?", "\n")
        .replaceAll("\u00a0(?==)|(?<==)\u00a0", " ")
        .replaceAll("(?m)^(\\h*+[\\w-]++\\h*+=\\h*+)([1-9]\\d{0,2}\\.000)(?=\\h*+(#|$))", "$1'$2'");
  }
}
