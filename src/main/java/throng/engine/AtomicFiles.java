package throng.engine;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apiguardian.api.API;

/**
 * Writes files so that a crash or a full disk leaves the old file or the new, never a part.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class AtomicFiles {
  /** The ending of a file that is still being written. */
  public static final String PARTIAL = ".partial";

  private AtomicFiles() {}

  /**
   * Produces a file's content.
   *
   * @param <T> what it is written to
   * @hidden
   */
  @API(status = INTERNAL)
  @FunctionalInterface
  public interface Content<T> {
    void writeTo(T out) throws IOException;
  }

  public static void write(Path file, Content<OutputStream> content) throws IOException {
    Path partial = file.resolveSibling(file.getFileName() + PARTIAL);
    // Created here first, since this call names the cause of a failure and the stream's does not.
    Files.write(partial, new byte[0]);
    try {
      try (FileOutputStream disk = new FileOutputStream(partial.toFile())) {
        OutputStream buffered = new BufferedOutputStream(disk, 1 << 16);
        content.writeTo(buffered);
        buffered.flush();
        disk.getFD().sync();
      }
      Files.move(partial, file, ATOMIC_MOVE, REPLACE_EXISTING);
      syncFolderOf(file);
    } catch (FileSystemException named) {
      throw named;
    } catch (IOException nameless) {
      throw (IOException)
          new FileSystemException(file.toString(), null, nameless.getMessage()).initCause(nameless);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  /** Makes the new name outlast a power cut, before the caller deletes an older file. */
  private static void syncFolderOf(Path file) {
    try (FileChannel folder = FileChannel.open(file.toAbsolutePath().resolveSibling(""))) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows cannot open a folder; its journal keeps the order of renames and deletions.
      return;
    }
  }

  /** In UTF-8. */
  public static void writeText(Path file, Content<Writer> content) throws IOException {
    write(
        file,
        bytes -> {
          Writer text = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
          content.writeTo(text);
          text.flush();
        });
  }
}
