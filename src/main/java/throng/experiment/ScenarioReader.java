package throng.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import throng.engine.BadInputException;
import throng.engine.Change;
import throng.engine.Models;
import throng.engine.Names;
import throng.engine.Parameter;
import throng.engine.TextFiles;

/** Reads scenario files and {@code run.toml}. */
final class ScenarioReader {
  static final int FORMAT = 1;

  private static final int MAX_BYTES = 64 << 20;

  private ScenarioReader() {}

  static Scenario read(Path file) {
    return read(file, ScenarioReader::singleRun);
  }

  /** {@code content} gets the top table and the folder in which relative file names are meant. */
  static <T> T read(Path file, BiFunction<TomlSection, Path, T> content) {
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
  static <T> T read(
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

  static Scenario singleRun(TomlSection top, Path folder) {
    if (SweepToml.isSweep(top)) {
      throw new BadInputException(
          "A sweep is defined, not one run; give the file to 'throng sweep'.");
    }
    return scenario(top, folder);
  }

  static Scenario scenario(TomlSection top, Path folder) {
    Long format = top.whole("format");
    if (format != null && format > FORMAT) {
      throw new BadInputException(
          "The format is "
              + format
              + " and this Throng reads up to "
              + FORMAT
              + "; use a newer Throng.");
    }
    top.text("version");
    String model = Models.about(top.required("model", top.text("model"))).name();
    String description = top.text("description");
    Long seed = top.whole("seed");
    String checkpointEvery = top.text("checkpoint-every");
    String trajectory = top.text("trajectory");
    RunSettings settings =
        new RunSettings(
            top.whole("steps"),
            top.real("duration"),
            top.whole("burn-in"),
            top.whole("every"),
            checkpointEvery == null ? null : CheckpointInterval.parse(checkpointEvery),
            trajectory == null ? null : TrajectoryFormat.parse(trajectory));
    List<Change> changes = new ArrayList<>();
    top.sections("changes").forEach(section -> changes.add(change(section)));
    Scenario.Parent parent = parent(top.section("parent"), folder);

    TomlSection hashes = top.section("sha256");
    Map<String, String> inputs = hashes == null ? Map.of() : hashes.texts();

    // People also write parameters at the top, without the heading.
    TomlSection table = top.section("parameters");
    List<String> names =
        Models.create(model, 0).parameters().stream().map(Parameter::name).toList();
    Map<String, String> parameters = new LinkedHashMap<>();
    for (TomlSection section : table == null ? List.of(top) : List.of(top, table)) {
      for (String name : names) {
        String value = section.text(name);
        if (value != null && parameters.put(name, value) != null) {
          throw new BadInputException(
              "The parameter " + name + " is set twice; remove one of them.");
        }
      }
    }
    if (table != null) {
      table.requireNoSettingsOf(top);
      table.requireAllRead("'throng describe " + model + "' lists the parameters");
    }
    top.requireAllRead("remove it, or see 'throng describe " + model + "' for the parameters");
    return new Scenario(
            model,
            description == null ? "" : description,
            seed,
            Map.of(),
            settings,
            changes,
            null,
            inputs)
        .with(parameters, folder)
        .withParent(parent);
  }

  private static Change change(TomlSection section) {
    long step = section.required("step", section.whole("step"));
    Long seed = section.whole("seed");
    if (seed != null) {
      section.requireAllRead("a change of seed has only a step and a seed");
      return new Change.Reseed(step, seed);
    }
    String parameter = section.text("parameter");
    Change change =
        parameter != null
            ? new Change.Setting(
                step, Names.normalize(parameter), section.required("value", section.text("value")))
            : new Change.Move(
                step,
                section.required("parameter", section.text("population")),
                (int)
                    Math.min(
                        Integer.MAX_VALUE,
                        Math.max(-1, section.required("id", section.whole("id")))),
                section.vector("position"),
                section.vector("motion"));
    section.requireAllRead("a change has a step, a parameter and a value");
    return change;
  }

  private static Scenario.@Nullable Parent parent(@Nullable TomlSection section, Path folder) {
    if (section == null) {
      return null;
    }
    Scenario.Parent parent =
        new Scenario.Parent(
            folder.resolve(section.required("checkpoint", section.text("checkpoint"))),
            section.required("sha256", section.text("sha256")));
    section.requireAllRead("a parent has a checkpoint and a sha256");
    return parent;
  }
}
