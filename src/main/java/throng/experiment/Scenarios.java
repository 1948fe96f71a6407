package throng.experiment;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import throng.engine.BadInputException;
import throng.engine.Models;
import throng.engine.Names;

/**
 * Finds what the user wants to run. Ready scenarios are the class-path resources {@code
 * throng/scenarios/MODEL/NAME.toml} and ready sweeps {@code NAME.sweep.toml}, so another jar can
 * add its own.
 */
public final class Scenarios {
  private static final String ROOT = "throng/scenarios/";
  private static final String ENDING = ".toml";
  private static final String SWEEP_ENDING = ".sweep.toml";
  private static final ClassLoader LOADER = Scenarios.class.getClassLoader();

  /**
   * The TOML files of each jar. Going through its many classes for each model would delay a start.
   */
  private static final Map<String, List<String>> OWN_FILES = new ConcurrentHashMap<>();

  private Scenarios() {}

  /**
   * Resolves a model ({@code vicsek}), a ready scenario ({@code vicsek/bands}) or a file.
   *
   * @throws BadInputException if it is none of these, or the file is faulty
   */
  public static Scenario find(String what) {
    return find(what, Path.of(""));
  }

  /** The same, with a file's name meant in {@code folder}. */
  static Scenario find(String what, Path folder) {
    String name = Names.normalize(what);
    if (name.endsWith(ENDING)) {
      return ScenarioReader.read(folder.resolve(what));
    }
    if (Models.names().contains(name)) {
      return Scenario.of(name);
    }
    List<String> known = new ArrayList<>(Models.names());
    Models.names().forEach(model -> known.addAll(readyFor(model)));
    if (known.contains(name)) {
      return ready(name);
    }
    if (isReadySweep(name)) {
      throw new BadInputException(what + " is a sweep, not one run; give it to 'throng sweep'.");
    }
    if (what.toLowerCase(Locale.ROOT).endsWith(".checkpoint")) {
      throw new BadInputException(
          what + " is a checkpoint, not a scenario; continue it with 'throng resume'.");
    }
    String remedy =
        Names.remedy(what, known, "'throng list' shows them, and a file's name must end in .toml");
    throw new BadInputException("There is no model or scenario '" + what + "'; " + remedy);
  }

  /** A model's ready scenarios, as {@code MODEL/NAME}, in alphabetical order. */
  public static List<String> readyFor(String model) {
    return named(model, ENDING).stream().filter(name -> !name.endsWith(".sweep")).toList();
  }

  /** A model's ready sweeps, in the same form. */
  public static List<String> readySweepsFor(String model) {
    return named(model, SWEEP_ENDING);
  }

  static boolean isReadySweep(String name) {
    return name.contains("/")
        && Models.names().stream().anyMatch(model -> readySweepsFor(model).contains(name));
  }

  private static List<String> named(String model, String ending) {
    return resourcesIn(ROOT + model + "/", ending).stream()
        .map(name -> model + "/" + name)
        .toList();
  }

  /** The names of a class-path folder's files with this ending, without it and sorted. */
  static List<String> resourcesIn(String path, String ending) {
    SortedSet<String> files = new TreeSet<>();
    try {
      for (URL folder : Collections.list(LOADER.getResources(path))) {
        files.addAll(filesIn(folder));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return files.stream()
        .filter(file -> file.endsWith(ending))
        .map(file -> file.substring(0, file.length() - ending.length()))
        .sorted()
        .toList();
  }

  private static List<String> filesIn(URL folder) throws IOException {
    if (folder.openConnection() instanceof JarURLConnection jar) {
      String prefix = jar.getEntryName();
      // The JDK caches and shares this jar, so it is not ours to close.
      JarFile file = jar.getJarFile();
      return OWN_FILES
          .computeIfAbsent(
              file.getName(),
              name ->
                  file.stream()
                      .map(JarEntry::getName)
                      .filter(entry -> entry.endsWith(ENDING))
                      .toList())
          .stream()
          .filter(entry -> entry.startsWith(prefix))
          .map(entry -> entry.substring(prefix.length()))
          .toList();
    }
    try (Stream<Path> files = Files.list(Path.of(folder.toURI()))) {
      return files.map(file -> file.getFileName().toString()).toList();
    } catch (URISyntaxException impossible) {
      throw new IOException(impossible);
    }
  }

  /** One of {@link #readyFor}. */
  public static Scenario ready(String name) {
    return readResource(ROOT + name + ENDING, name, ScenarioReader::singleRun);
  }

  static Sweep readySweep(String name) {
    return readResource(ROOT + name + SWEEP_ENDING, name, SweepToml::read);
  }

  static <T> T readResource(String path, String name, BiFunction<TomlSection, Path, T> content) {
    try (InputStream in = Objects.requireNonNull(LOADER.getResourceAsStream(path))) {
      return ScenarioReader.read(in, name, Path.of(""), content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
