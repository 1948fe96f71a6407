package throng.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.apiguardian.api.API;

/**
 * What the console needs to know about the files that a parameter takes.
 *
 * @hidden
 */
@API(status = INTERNAL)
public interface FileKind {
  /** Whether the file seems to be of this kind. It may still be refused when it is read. */
  boolean suits(Path file) throws IOException;

  /** The content of the built-in file of that name, if there is one. */
  default Optional<String> builtInText(String name) {
    return Optional.empty();
  }

  /** The first 64 KB of a file as text, without the blank lines and comments at its top. */
  static String beginningOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      char[] text = new char[1 << 16];
      int length = IOUtils.read(TextFiles.lenientReader(in), text);
      return new String(text, 0, length).replaceFirst("^(?:\\s++|#.*+)++", "");
    }
  }
}
