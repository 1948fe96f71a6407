package throng.experiment.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.function.IOConsumer;
import org.jspecify.annotations.Nullable;
import throng.engine.AtomicFiles;
import throng.experiment.RunOptions;
import throng.experiment.Shard;
import throng.experiment.SweepOutcome;

/** Computes the runs that a shard lacks and, for the whole sweep, merges the results. */
public final class SweepRun {
  private final SweepPlan plan;
  private final SweepInputs inputs;
  private final SweepFolder folder;
  private final RunOptions options;

  /** Does jobs on other machines. */
  public interface Cluster {
    /** Gives {@code lines} each job's result, as it comes. */
    void run(BitSet jobs, IOConsumer<String> lines) throws IOException;
  }

  public SweepRun(SweepPlan plan, SweepInputs inputs, SweepFolder folder, RunOptions options) {
    this.plan = plan;
    this.inputs = inputs;
    this.folder = folder;
    this.options = options;
  }

  /** Without a cluster, it uses this machine's threads. */
  public SweepOutcome complete(Shard shard, @Nullable Cluster cluster) throws IOException {
    SweepProgress progress = new SweepProgress(plan, shard, options.listener());
    try (SweepParts parts = new SweepParts(folder.parts(), shard, plan.jobs())) {
      parts.forEach(progress::found);
      if (!progress.missing().isEmpty()) {
        progress.showProgress();
        compute(progress.missing(), cluster, result -> store(result, parts, progress));
      }
      // Whoever interrupts is waiting, and a dying JVM cannot start its graphics.
      boolean pictures = options.pictures() && !options.listener().shouldStop();
      if (!shard.equals(Shard.ALL) || !progress.missing().isEmpty()) {
        return progress.outcome(folder, List.of(), null);
      }
      SweepTables tables = SweepTables.write(plan, folder, parts);
      boolean allKept = tables.kept().size() == plan.points();
      SweepOutcome outcome =
          progress.outcome(folder, allKept ? tables.kept() : List.of(), tables.best());
      SweepReport.write(plan, folder, outcome, tables.kept(), pictures);
      return outcome;
    }
  }

  private void compute(BitSet jobs, @Nullable Cluster cluster, IOConsumer<JobResult> results)
      throws IOException {
    if (cluster == null) {
      new SweepThreads(new SweepModels(plan, inputs.checkpoint(), Map.of()), folder, jobs, options)
          .run(results);
    } else {
      cluster.run(jobs, line -> results.accept(Objects.requireNonNull(JobResult.fromLine(line))));
    }
  }

  private synchronized void store(JobResult result, SweepParts parts, SweepProgress progress)
      throws IOException {
    parts.add(result);
    Path saved = folder.checkpointOf(result.job());
    if (!result.deservesAnotherTry()) {
      Files.deleteIfExists(saved);
      Files.deleteIfExists(Path.of(saved + AtomicFiles.PARTIAL));
    }
    progress.computed(result);
  }
}
