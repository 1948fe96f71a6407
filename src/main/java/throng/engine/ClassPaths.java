package throng.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipFile;
import org.apiguardian.api.API;

/**
 * Reads class paths as the JVM does.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class ClassPaths {
  /** The environment variable that names a user's jars and class folders. */
  public static final String VARIABLE = "THRONG_CLASSPATH";

  private ClassPaths() {}

  /** The jars and folders that exist, with each {@code *} replaced by its folder's jars. */
  public static List<Path> entriesOf(String classPath) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      for (File file : filesOf(entry)) {
        entries.add(file.toPath().toRealPath());
      }
    }
    return entries;
  }

  /** The entries that stand for no file. */
  public static List<String> missingIn(String classPath) {
    return Arrays.stream(classPath.split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty() && filesOf(entry).isEmpty())
        .toList();
  }

  private static List<File> filesOf(String entry) {
    if (!entry.endsWith("*")) {
      return !entry.isEmpty() && new File(entry).exists() ? List.of(new File(entry)) : List.of();
    }
    File[] jars =
        new File(entry.replaceFirst("\\*$", "."))
            .listFiles((folder, name) -> name.toLowerCase(Locale.ROOT).endsWith(".jar"));
    return jars == null ? List.of() : Arrays.stream(jars).sorted().toList();
  }

  /** Whether a jar or a class folder has that resource. */
  public static boolean holds(Path entry, String resource) {
    if (Files.isDirectory(entry)) {
      return Files.exists(entry.resolve(resource));
    }
    try (ZipFile jar = new ZipFile(entry.toFile())) {
      return jar.getEntry(resource) != null;
    } catch (IOException noJar) {
      return false;
    }
  }
}
