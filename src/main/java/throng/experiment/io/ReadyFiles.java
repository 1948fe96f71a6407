package throng.experiment.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The TOML files on the class path: ready scenarios, sweeps and figures. */
public final class ReadyFiles {
  private static final String ENDING = ".toml";
  private static final ClassLoader LOADER = ReadyFiles.class.getClassLoader();

  /**
   * The TOML files of each jar. Going through its many classes for each model would delay a start.
   */
  private static final Map<String, List<String>> OWN_FILES = new ConcurrentHashMap<>();

  private ReadyFiles() {}

  /** The names of a class-path folder's files with this ending, without it and sorted. */
  public static List<String> namesIn(String path, String ending) {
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

  public static <T> T read(String path, String name, BiFunction<TomlSection, Path, T> content) {
    try (InputStream in = Objects.requireNonNull(LOADER.getResourceAsStream(path))) {
      return TomlFiles.read(in, name, Path.of(""), content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
