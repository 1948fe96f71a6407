package throng.experiment.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.WeakHashMap;
import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import throng.experiment.SweepParcel;

/** What an executor does with a job's number. */
final class SparkTask implements Function<Integer, String> {
  private static final long serialVersionUID = 1;

  /** An executor's tasks share the parcel, and so unpack it and read its maps once. */
  private static final Map<SweepParcel, SweepParcel.Opened> OPENED = new WeakHashMap<>();

  private final Broadcast<SweepParcel> parcel;

  SparkTask(Broadcast<SweepParcel> parcel) {
    this.parcel = parcel;
  }

  @Override
  public String call(Integer job) throws IOException {
    String line = open(parcel.value()).run(job, TaskContext.get()::isInterrupted);
    if (line == null) {
      throw new TaskKilledException();
    }
    return line;
  }

  private static synchronized SweepParcel.Opened open(SweepParcel parcel) throws IOException {
    SweepParcel.Opened opened = OPENED.get(parcel);
    if (opened == null) {
      // Spark owns this folder, and removes it.
      opened = parcel.open(Path.of(SparkFiles.getRootDirectory()));
      OPENED.put(parcel, opened);
    }
    return opened;
  }

  /** Lets go of the maps that tasks have read in this process, as they do under a local master. */
  static synchronized void closeAll() {
    OPENED.values().forEach(SweepParcel.Opened::close);
    OPENED.clear();
  }
}
