package throng.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answers that a model has looked up or clipped from its inputs, a file each. A refusal is an
 * answer too, so that a server is not asked again.
 */
final class LookUps {
  private static final String ANSWER = ".lookup";
  private static final String REFUSAL = ".refused";
  private static final int KEPT_DECODED = 8;

  private final List<Path> folders;

  /** By their paths within a folder of inputs, until there is one to write to. */
  private final Map<String, byte[]> unsaved = new LinkedHashMap<>();

  private final Map<String, Object> decoded = new LinkedHashMap<>();
  private @Nullable Path home;

  LookUps(List<Path> folders) {
    this.folders = new ArrayList<>(folders);
  }

  /** Null if it has not been looked up. The {@code name} is a path within a folder of inputs. */
  <T> @Nullable T find(String name, Class<T> type) throws IOException {
    if (decoded.containsKey(name)) {
      return type.cast(decoded.get(name));
    }
    byte[] refusal = read(name + REFUSAL);
    if (refusal != null) {
      throw new BadInputException(new String(refusal, UTF_8));
    }
    byte[] bytes = read(name + ANSWER);
    if (bytes == null) {
      return null;
    }
    try {
      T answer =
          type.cast(
              Column.of(type)
                  .orElseThrow()
                  .read(new Archive(new ByteArrayInputStream(bytes)), "answer", 1, Referents.NONE)
                  .apply(0));
      decoded.put(name, answer);
      if (decoded.size() > KEPT_DECODED) {
        decoded.remove(decoded.keySet().iterator().next());
      }
      return answer;
    } catch (IOException damaged) {
      throw new FileSystemException("inputs/" + name + ANSWER, null, "it is damaged");
    }
  }

  private byte @Nullable [] read(String name) throws IOException {
    for (Path folder : folders) {
      // Only the folder's own refusals count: a repeat in another folder asks again.
      if (Files.exists(folder.resolve(name)) && (name.endsWith(ANSWER) || folder.equals(home))) {
        return Files.readAllBytes(folder.resolve(name));
      }
    }
    return unsaved.get(name);
  }

  <T> void add(String name, Class<T> type, T answer) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ArchiveWriter out = new ArchiveWriter(bytes);
    Column.of(type).orElseThrow().write(out, "answer", 1, i -> answer, Referents.NONE);
    out.finish();
    write(name + ANSWER, bytes.toByteArray());
  }

  void addRefusal(String name, String sentence) throws IOException {
    write(name + REFUSAL, sentence.getBytes(UTF_8));
  }

  private void write(String name, byte[] bytes) throws IOException {
    if (home == null) {
      unsaved.put(name, bytes);
      return;
    }
    Path file = home.resolve(name);
    Files.createDirectories(file.resolveSibling(""));
    AtomicFiles.write(file, out -> out.write(bytes));
  }

  /** Writes the answers about these inputs into a folder, and all later ones too. */
  void keepIn(Path folder, Collection<String> inputs) throws IOException {
    home = folder;
    for (Path source : folders) {
      for (String input : inputs) {
        for (Path file : filesIn(source.resolve(input), ANSWER)) {
          String name = input + "/" + file.getFileName();
          if (!Files.exists(folder.resolve(name))) {
            write(name, Files.readAllBytes(file));
          }
        }
      }
    }
    for (Map.Entry<String, byte[]> made : unsaved.entrySet()) {
      write(made.getKey(), made.getValue());
    }
    unsaved.clear();
    folders.add(0, folder);
  }

  void forgetRefusals(Collection<String> inputs) throws IOException {
    for (String input : inputs) {
      for (Path file : filesIn(Objects.requireNonNull(home).resolve(input), REFUSAL)) {
        Files.delete(file);
      }
    }
  }

  private static List<Path> filesIn(Path folder, String ending) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }
}
