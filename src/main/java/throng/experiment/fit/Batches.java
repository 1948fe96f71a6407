package throng.experiment.fit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import throng.experiment.FinishedRun;
import throng.experiment.FitCase;
import throng.experiment.RunListener;
import throng.experiment.RunOptions;
import throng.experiment.RunSettings;
import throng.experiment.Sweep;
import throng.experiment.sweep.InnerSweeps;
import throng.experiment.sweep.StudyFolder;
import throng.experiment.sweep.SweepRun;

/**
 * Does a fit's runs as small sweeps, one for each round and case. A sweep that is complete returns
 * its stored runs, which is all that resuming takes.
 */
final class Batches implements RunListener {
  private static final int MAX_WARNINGS = 10;

  private final FitPlan plan;
  private final StudyFolder folder;
  private final SweepRun.@Nullable Cluster cluster;
  private final RunOptions options;
  private final RunSettings interval;
  private final Set<String> warnings = new HashSet<>();
  private final List<Batch> done = new ArrayList<>();
  private int runs;
  private int computed;
  private int computedNow;

  /** The runs of one case in one round, or in round 0 at the best point. */
  record Batch(int round, FitCase in, List<FinishedRun> runs) {}

  /** Of the {@code settings} only the interval of checkpoints counts, which no folder stores. */
  Batches(
      FitPlan plan,
      StudyFolder folder,
      RunSettings settings,
      SweepRun.@Nullable Cluster cluster,
      RunOptions options) {
    this.plan = plan;
    this.folder = folder;
    this.cluster = cluster;
    this.options = options;
    interval = new RunSettings(null, null, null, null, settings.checkpointEvery(), null);
  }

  /** Returns a batch for each case, or none if it was stopped. */
  List<Batch> run(List<RealVector> places, List<FitCase> cases, int round) throws IOException {
    // The best point depends on how far the search went.
    String name = round == 0 ? "best-of-" + plan.points() : "round-" + round;
    List<Batch> batches = new ArrayList<>();
    for (FitCase one : cases) {
      Sweep sweep = plan.at(places, one, round);
      computedNow = 0;
      List<FinishedRun> finished =
          InnerSweeps.complete(
              sweep.withScenario(sweep.scenario().with(interval)),
              folder,
              name + "/case-" + plan.numberOf(one),
              cluster,
              options.withListener(this));
      computed += computedNow;
      if (finished.isEmpty()) {
        return List.of();
      }
      // Later rounds must not build on a result that the next command would replace.
      for (FinishedRun run : finished) {
        if (run.isProvisional()) {
          throw new OutOfMemoryError(run.failure());
        }
      }
      runs += finished.size();
      batches.add(new Batch(round, one, finished));
    }
    done.addAll(batches);
    return batches;
  }

  List<Batch> done() {
    return done;
  }

  int runs() {
    return runs;
  }

  int computed() {
    return computed;
  }

  @Override
  public void warning(String sentence) {
    if (warnings.size() < MAX_WARNINGS && warnings.add(sentence)) {
      options.listener().warning(sentence);
    }
  }

  /** Of this command's work alone, so that the time left is right after a restart. */
  @Override
  public void progress(long now, long total) {
    computedNow = (int) now;
    options.listener().progress(computed + now, plan.runs() - runs + computed);
  }

  @Override
  public boolean shouldStop() {
    return options.listener().shouldStop();
  }
}
