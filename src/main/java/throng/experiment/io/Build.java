package throng.experiment.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import sim.engine.SimState;
import throng.engine.ClassPaths;
import throng.engine.GuestModel;
import throng.engine.InputFile;
import throng.engine.Model;
import throng.experiment.Version;

/**
 * Names the code that computes a result, such as {@code 0.2.0+5f3a9c1e mine.jar+09be44d2}: Throng's
 * version and a hash of its classes, and then each of the user's jars and class folders.
 *
 * <p>Hashes are of contents, so building the same sources again gives the same name.
 */
public final class Build {
  /** The note of a checkpoint that names its build. */
  public static final String NOTE = "build";

  /** Release 0.1.0 recorded none. */
  public static final String UNRECORDED = "0.1.0";

  private static final Pattern OWN =
      Pattern.compile("throng/(?!scenarios/|pages/|labs/|figures/|experiment/spark/).*");
  private static final Pattern USERS =
      Pattern.compile("(?!META-INF/(MANIFEST|maven/)|throng/(scenarios|pages|figures)/).*");
  private static final String THEN = " then ";
  private static final String SERVICES = "META-INF/services/throng.";
  private static final Map<Class<?>, String> BY_MODEL = new ConcurrentHashMap<>();

  private Build() {}

  public static String of(Model model) {
    return BY_MODEL.computeIfAbsent(
        model instanceof GuestModel guest ? guest.code() : model.getClass(),
        type -> {
          try {
            return name(type);
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        });
  }

  /** The builds that have worked on a run, once the present one has gone on from its checkpoint. */
  public static String continuing(Model saved) {
    return differsFrom(saved)
        ? recordedIn(saved) + THEN + of(saved)
        : saved.notes().getOrDefault(NOTE, of(saved));
  }

  /** Whether another build than the present one saved this run. */
  public static boolean differsFrom(Model saved) {
    return !saved.notes().isEmpty() && !recordedIn(saved).endsWith(of(saved));
  }

  private static String recordedIn(Model saved) {
    return saved.notes().getOrDefault(NOTE, UNRECORDED);
  }

  /** Whether one run was begun by one build and finished by another. */
  public static boolean isMixed(String build) {
    return build.contains(THEN);
  }

  private static String name(Class<?> model) throws IOException {
    Path own = sourceOf(Build.class);
    // A user's model may be packed into one jar with Throng.
    String modelFolder = model.getPackageName().replace('.', '/') + "/";
    boolean packed =
        !modelFolder.matches("(throng|sim)/.*") && Objects.equals(sourceOf(model), own);
    StringBuilder name = new StringBuilder(Version.get());
    if (own != null) {
      name.append('+')
          .append(
              hash(
                  own,
                  OWN.asMatchPredicate().or(entry -> packed && entry.startsWith(modelFolder))));
    }
    SortedSet<String> users = new TreeSet<>();
    for (Path source : usersCode(model)) {
      if (!source.equals(own)) {
        users.add(
            source.getFileName()
                + "+"
                + hash(
                    source,
                    entry ->
                        Files.isDirectory(source)
                            ? entry.endsWith(".class")
                            : USERS.matcher(entry).matches()));
      }
    }
    users.forEach(user -> name.append(' ').append(user));
    return name.toString();
  }

  /** What holds the model, what offers a plug-in, and what the user gave to the launcher. */
  private static Set<Path> usersCode(Class<?> model) throws IOException {
    Set<Path> sources = new HashSet<>();
    for (Class<?> type = model;
        !type.equals(Model.class) && !type.equals(SimState.class);
        type = type.getSuperclass()) {
      Stream.ofNullable(sourceOf(type)).forEach(sources::add);
    }
    sources.addAll(ClassPaths.entriesOf(System.getenv().getOrDefault(ClassPaths.VARIABLE, "")));
    for (Path entry : ClassPaths.entriesOf(System.getProperty("java.class.path", ""))) {
      if (offersPlugIn(entry)) {
        sources.add(entry);
      }
    }
    return sources;
  }

  private static boolean offersPlugIn(Path source) throws IOException {
    if (Files.isDirectory(source)) {
      String[] services =
          source
              .resolve("META-INF/services")
              .toFile()
              .list((folder, name) -> name.startsWith("throng."));
      return services != null && services.length > 0;
    }
    return !source.equals(sourceOf(Build.class))
        && !checksums(source, entry -> entry.startsWith(SERVICES)).isEmpty();
  }

  private static @Nullable Path sourceOf(Class<?> type) throws IOException {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    try {
      return source == null || !source.getLocation().getProtocol().equals("file")
          ? null
          : Path.of(source.getLocation().toURI()).toRealPath();
    } catch (URISyntaxException | NoSuchFileException unknown) {
      return null;
    }
  }

  private static String hash(Path source, Predicate<String> wanted) throws IOException {
    return InputFile.hashOf(checksums(source, wanted).toString()).substring(0, 8);
  }

  /** A jar lists the CRC-32 of its entries, so nothing needs to be unpacked. */
  private static SortedMap<String, Long> checksums(Path source, Predicate<String> wanted)
      throws IOException {
    SortedMap<String, Long> checksums = new TreeMap<>();
    if (!Files.isDirectory(source)) {
      try (ZipFile jar = new ZipFile(source.toFile())) {
        jar.stream()
            .filter(entry -> !entry.isDirectory() && wanted.test(entry.getName()))
            .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
      } catch (ZipException noJar) {
        return checksums;
      }
      return checksums;
    }
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : (Iterable<Path>) files::iterator) {
        String name = FilenameUtils.separatorsToUnix(source.relativize(file).toString());
        if (wanted.test(name) && Files.isRegularFile(file)) {
          checksums.put(name, FileUtils.checksumCRC32(file.toFile()));
        }
      }
    }
    return checksums;
  }
}
