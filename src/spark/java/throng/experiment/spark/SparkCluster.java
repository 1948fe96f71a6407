package throng.experiment.spark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.net.URL;
import java.nio.file.FileSystemException;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;
import scala.util.Try;
import throng.engine.BadInputException;
import throng.engine.Models;
import throng.experiment.SweepCluster;
import throng.experiment.SweepParcel;

/** Runs a sweep as one Spark job. Spark repeats the tasks of an executor that is lost. */
public final class SparkCluster implements SweepCluster {
  /** Up to this many jobs, each is a task. Beyond it, the driver's bookkeeping would grow. */
  private static final int MAX_TASKS = 10_000;

  private static final long POLL_MILLISECONDS = 100;

  private @Nullable JavaSparkContext spark;

  /** A task's lines, as the one object that goes back to the driver. */
  private static final class Gather extends AbstractFunction1<Iterator<String>, List<String>>
      implements Serializable {
    private static final long serialVersionUID = 1;

    @Override
    public List<String> apply(Iterator<String> lines) {
      List<String> all = new ArrayList<>();
      CollectionConverters.asJava(lines).forEachRemaining(all::add);
      return all;
    }
  }

  @Override
  public void connect(String master) {
    SparkConf settings =
        new SparkConf().setMaster(master).setIfMissing("spark.app.name", "Throng sweep");
    // Results are written as they come, so their total size is no danger to the driver.
    settings.setIfMissing("spark.driver.maxResultSize", "0");
    if (master.startsWith("local")) {
      settings
          .setIfMissing("spark.ui.enabled", "false")
          .setIfMissing("spark.driver.host", "127.0.0.1")
          .setIfMissing("spark.driver.bindAddress", "127.0.0.1");
    }
    try {
      spark = new JavaSparkContext(settings);
    } catch (Exception refused) {
      // Scala throws checked exceptions without declaring them.
      throw new BadInputException(
          "Spark cannot start with --spark "
              + master
              + " ("
              + refused.getMessage()
              + "); give a master such as local[4] or spark://HOST:7077.",
          refused);
    }
    if (!spark.isLocal() && !settings.contains("spark.jars")) {
      ownJars().forEach(spark::addJar);
    }
  }

  /** Those of Throng and of the user's models, which spark-submit would have named. */
  private static Stream<String> ownJars() {
    return Stream.<Class<?>>concat(
            Stream.of(SparkCluster.class),
            Models.names().stream().map(name -> Models.create(name, 0).getClass()))
        .map(type -> type.getProtectionDomain().getCodeSource())
        .filter(Objects::nonNull)
        .map(CodeSource::getLocation)
        .map(URL::toString)
        .filter(location -> location.endsWith(".jar"))
        .distinct();
  }

  @Override
  public void run(SweepParcel parcel, BitSet jobs, IOConsumer<String> lines, BooleanSupplier stop)
      throws IOException {
    BlockingQueue<String> arrived = new LinkedBlockingQueue<>();
    SimpleFutureAction<BoxedUnit> action = submit(parcel, jobs, arrived);
    try {
      // Counting the lines does not depend on when Spark calls the job complete.
      for (int left = jobs.cardinality(); left > 0; ) {
        String line = arrived.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        if (line != null) {
          lines.accept(line);
          left--;
        }
        if (arrived.isEmpty() && left > 0) {
          if (stop.getAsBoolean()) {
            return;
          }
          requireNoFailure(action);
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the sweep was interrupted");
    }
  }

  private SimpleFutureAction<BoxedUnit> submit(
      SweepParcel parcel, BitSet jobs, BlockingQueue<String> arrived) {
    JavaSparkContext context = Objects.requireNonNull(spark, "connect comes first");
    int tasks = Math.min(MAX_TASKS, jobs.cardinality());
    JavaRDD<String> results =
        context
            .parallelize(jobs.stream().boxed().toList(), tasks)
            .map(new SparkTask(context.broadcast(parcel)));
    List<Object> partitions = IntStream.range(0, tasks).<Object>mapToObj(i -> i).toList();
    return context
        .sc()
        .submitJob(
            results.rdd(),
            new Gather(),
            CollectionConverters.asScala(partitions).toList(),
            (task, lines) -> {
              arrived.addAll(lines);
              return BoxedUnit.UNIT;
            },
            () -> BoxedUnit.UNIT);
  }

  private static void requireNoFailure(SimpleFutureAction<BoxedUnit> action) throws IOException {
    Try<BoxedUnit> end = action.isCompleted() ? action.value().get() : null;
    if (end != null && end.isFailure()) {
      Throwable failure = end.failed().get();
      String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
      throw new FileSystemException(
          "the Spark job's results", null, reason + "; the same command does the missing runs");
    }
  }

  /** Also cancels the tasks under way. */
  @Override
  public void close() {
    if (spark != null) {
      spark.stop();
      SparkTask.closeAll();
    }
  }
}
