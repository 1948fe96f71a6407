package throng.gis.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.IOUtils;
import throng.engine.TextFiles;

/**
 * A file and those beside it that differ only in their extension, such as its .prj.
 *
 * @param siblings the names that the container opens
 */
record SidecarFiles(String name, List<String> siblings, Container container) {
  /** A folder or an archive. */
  interface Container {
    InputStream open(String name) throws IOException;
  }

  static SidecarFiles of(Path file) throws IOException {
    try (Stream<Path> files = Files.list(file.toAbsolutePath().resolveSibling("."))) {
      return new SidecarFiles(
          file.getFileName().toString(),
          files.map(other -> other.getFileName().toString()).toList(),
          name -> Files.newInputStream(file.resolveSibling(name)));
    }
  }

  /** In any letter case, though a base name that matches exactly comes first. */
  Optional<String> find(String extension) {
    String base = FilenameUtils.removeExtension(name);
    return siblings.stream()
        .filter((base + "." + extension)::equalsIgnoreCase)
        .sorted()
        .min(Comparator.comparing(sibling -> !sibling.startsWith(base)));
  }

  /** Empty if there is no such file. */
  String text(String extension) throws IOException {
    Optional<String> file = find(extension);
    if (file.isEmpty()) {
      return "";
    }
    try (InputStream in = container.open(file.get());
        BufferedReader text = TextFiles.reader(in)) {
      return IOUtils.toString(text).strip();
    } catch (CharacterCodingException e) {
      // All that matters in these files is ASCII; an accent can only be part of a label.
      try (InputStream in = container.open(file.get())) {
        return IOUtils.toString(in, ISO_8859_1).strip();
      }
    }
  }
}
