package throng.experiment.tracks;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import throng.space.Vec;

/**
 * Brings any number of rows into the order of their moments in bounded memory, through temporary
 * files.
 */
public final class SortedRows implements AutoCloseable {
  private static final int ROWS_IN_MEMORY = 100_000;

  private final List<TrackRow> pending = new ArrayList<>();
  private final List<SortedFile> files = new ArrayList<>();
  private final PriorityQueue<SortedFile> merging =
      new PriorityQueue<>(Comparator.comparing(sorted -> sorted.next));

  /** Rows in order, on disk. */
  @SuppressWarnings("NullAway.Init") // Reading begins once all is written.
  private static final class SortedFile {
    final FileChannel file =
        FileChannel.open(
            Files.createTempFile("throng-tracks", ""),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    long left;
    TrackRow next;
    DataInputStream in;

    SortedFile() throws IOException {}

    boolean advance() throws IOException {
      if (left-- == 0) {
        return false;
      }
      next = new TrackRow(in.readDouble(), in.readLong(), readVec(), readVec());
      return true;
    }

    private Vec readVec() throws IOException {
      return new Vec(in.readDouble(), in.readDouble(), in.readDouble());
    }
  }

  void add(TrackRow row) throws IOException {
    pending.add(row);
    if (pending.size() == ROWS_IN_MEMORY) {
      spill();
    }
  }

  /** A file that is in order already needs only one of them. */
  private void spill() throws IOException {
    Collections.sort(pending);
    if (files.isEmpty() || files.get(files.size() - 1).next.compareTo(pending.get(0)) > 0) {
      files.add(new SortedFile());
    }
    SortedFile sorted = files.get(files.size() - 1);
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(sorted.file)));
    for (TrackRow row : pending) {
      out.writeDouble(row.moment());
      out.writeLong(row.id());
      for (Vec vector : List.of(row.position(), row.velocity())) {
        out.writeDouble(vector.x());
        out.writeDouble(vector.y());
        out.writeDouble(vector.z());
      }
      sorted.next = row;
    }
    out.flush();
    sorted.left += pending.size();
    pending.clear();
  }

  /** Ends the adding. */
  void finish() throws IOException {
    if (!pending.isEmpty()) {
      spill();
    }
    for (SortedFile sorted : files) {
      sorted.in =
          new DataInputStream(
              new BufferedInputStream(Channels.newInputStream(sorted.file.position(0))));
      if (sorted.advance()) {
        merging.add(sorted);
      }
    }
  }

  /** The rows of the next moment, in the order of their ids; empty after the last. */
  List<TrackRow> nextFrame() throws IOException {
    List<TrackRow> frame = new ArrayList<>();
    while (!merging.isEmpty()
        && (frame.isEmpty() || merging.element().next.moment() == frame.get(0).moment())) {
      SortedFile sorted = merging.remove();
      frame.add(sorted.next);
      if (sorted.advance()) {
        merging.add(sorted);
      }
    }
    return frame;
  }

  @Override
  public void close() throws IOException {
    for (SortedFile sorted : files) {
      sorted.file.close();
    }
  }
}
