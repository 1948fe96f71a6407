package throng.experiment.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import throng.experiment.Shard;

/** The finished jobs of a sweep: a file for each shard, to which a line is added for each job. */
final class SweepParts implements Closeable {
  private static final String ENDING = ".rows";
  private static final long NANOS_BETWEEN_SYNCS = 1_000_000_000;
  private static final int INDEX_ENTRY = Long.BYTES + Integer.BYTES;

  private final Path folder;
  private final int jobs;
  private final RandomAccessFile own;
  private long lastSync = System.nanoTime();

  SweepParts(Path folder, Shard shard, int jobs) throws IOException {
    this.folder = folder;
    this.jobs = jobs;
    own =
        new RandomAccessFile(
            folder.resolve(shard.number() + "-of-" + shard.count() + ENDING).toFile(), "rw");
    if (own.length() > 0) {
      own.seek(own.length() - 1);
      if (own.read() != '\n') {
        // Or a torn line would take the next one with it.
        own.write('\n');
      }
    }
  }

  /** Safe from the death of the process at once. Syncing each of many tiny runs would dominate. */
  void add(JobResult result) throws IOException {
    own.write((result.toLine() + "\n").getBytes(UTF_8));
    if (System.nanoTime() - lastSync > NANOS_BETWEEN_SYNCS) {
      own.getFD().sync();
      lastSync = System.nanoTime();
    }
  }

  /** Every whole line of every shard. A job may come more than once. */
  void forEach(IOConsumer<JobResult> consumer) throws IOException {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + ENDING)) {
      for (Path file : files) {
        // This reader replaces damaged bytes rather than throw.
        try (BufferedReader in =
            new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
          for (String line = in.readLine(); line != null; line = in.readLine()) {
            JobResult result = JobResult.fromLine(line);
            if (result != null && result.job() < jobs) {
              consumer.accept(result);
            }
          }
        }
      }
    }
  }

  /** Every job once and in order, sorted on the disk: a table of places, followed by the lines. */
  void inOrder(IOConsumer<JobResult> consumer) throws IOException {
    try (FileChannel sorted =
        FileChannel.open(
            folder.resolve("sorting"), CREATE, TRUNCATE_EXISTING, READ, WRITE, DELETE_ON_CLOSE)) {
      long[] end = {(long) jobs * INDEX_ENTRY};
      write(sorted, end[0] - 1, new byte[1]);
      forEach(
          result -> {
            long place = (long) result.job() * INDEX_ENTRY;
            if (!result.deservesAnotherTry() || read(sorted, place, INDEX_ENTRY).getLong() == 0) {
              byte[] line = result.toLine().getBytes(UTF_8);
              write(sorted, end[0], line);
              write(
                  sorted,
                  place,
                  ByteBuffer.allocate(INDEX_ENTRY).putLong(end[0]).putInt(line.length).array());
              end[0] += line.length;
            }
          });
      for (int job = 0; job < jobs; job++) {
        ByteBuffer entry = read(sorted, (long) job * INDEX_ENTRY, INDEX_ENTRY);
        byte[] line = read(sorted, entry.getLong(), entry.getInt()).array();
        JobResult result = JobResult.fromLine(new String(line, UTF_8));
        if (result == null) {
          throw new IOException(
              "a result has gone from " + folder + ", which the same command makes again");
        }
        consumer.accept(result);
      }
    }
  }

  private static void write(FileChannel file, long place, byte[] bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      file.write(buffer, place + buffer.position());
    }
  }

  private static ByteBuffer read(FileChannel file, long place, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(length);
    IOUtils.readFully(file.position(place), buffer);
    return buffer.flip();
  }

  @Override
  public void close() throws IOException {
    try (own) {
      own.getFD().sync();
    }
  }
}
