package throng.experiment.sweep;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import throng.engine.BadInputException;
import throng.experiment.Shard;
import throng.experiment.io.OutputFolder;

/**
 * Keeps two processes from doing the same runs, through locks on bytes of one empty file.
 *
 * <p>Each number of shards N has a row of bytes. Shard I/N locks byte I of that row for itself, and
 * all other rows together with its fellows. So the shards of one N work side by side, and shut out
 * every other division of the work, the plain command (1/1) included.
 */
final class SweepLock implements Closeable {
  private static final long ROW = Shard.MAX_COUNT + 1L;

  private final Path folder;
  private final Path file;
  private final FileChannel channel;

  SweepLock(Path folder) throws IOException {
    this.folder = folder;
    file = folder.toRealPath().resolve(OutputFolder.LOCK);
    if (!OutputFolder.HELD.add(file)) {
      throw busy();
    }
    try {
      channel = FileChannel.open(file, CREATE, READ, WRITE);
    } catch (IOException failure) {
      OutputFolder.HELD.remove(file);
      throw failure;
    }
  }

  /** Waits until no other process is entering the folder. */
  FileLock door() throws IOException {
    return channel.lock(0, 1, false);
  }

  /** Held until this is closed, or the process ends. */
  void take(Shard shard) throws IOException {
    long row = shard.count() * ROW;
    if (channel.tryLock(row + shard.number(), 1, false) == null
        || channel.tryLock(1, row - 1, true) == null
        || channel.tryLock(row + ROW, ROW * ROW, true) == null) {
      throw busy();
    }
  }

  private BadInputException busy() {
    return new BadInputException(
        "Another process is doing these runs in "
            + folder
            + "; wait for it to end, or give another --out.");
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      OutputFolder.HELD.remove(file);
    }
  }
}
