package throng.experiment;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;
import throng.engine.Change;
import throng.engine.RunLength;
import throng.experiment.io.Catalog;
import throng.experiment.run.RunStart;
import throng.experiment.sweep.SweepFolder;
import throng.experiment.sweep.SweepInputs;
import throng.experiment.sweep.SweepModels;
import throng.experiment.sweep.SweepPlan;
import throng.experiment.sweep.SweepRun;
import throng.gis.RecentPlans;

/**
 * What {@code throng sweep} does. Bad input raises a {@link BadInputException} before anything is
 * written.
 */
public final class Sweeps {

  private Sweeps() {}

  /**
   * Resolves a model, a ready scenario or sweep, a scenario file or a sweep's file.
   *
   * @throws BadInputException if it is none of these, or the file is faulty
   */
  public static Sweep find(String what) {
    return Catalog.sweep(what);
  }

  /** Does the runs that the sweep's folder lacks, on this machine, and writes the results. */
  public static SweepOutcome run(Sweep sweep, RunOptions options) throws IOException {
    return run(sweep, RunSettings.NONE, Shard.ALL, null, options);
  }

  /**
   * With the {@code given} settings in place of the sweep's own.
   *
   * @param shard any but {@link Shard#ALL} leaves the merging of the results to a later call
   * @param spark the Spark master; null for this machine's threads
   */
  @SuppressWarnings("try") // The plans are kept by being open.
  public static SweepOutcome run(
      Sweep sweep, RunSettings given, Shard shard, @Nullable String spark, RunOptions options)
      throws IOException {
    SweepInputs inputs = new SweepInputs(fitted(sweep, given, options.listener()));
    Sweep wanted = inputs.withHashes(options.listener());
    Long seed = wanted.scenario().seed();
    SweepPlan trial = new SweepPlan(wanted.withSeed(seed != null ? seed : Scenario.drawSeed()));
    String fingerprint = inputs.fingerprint();
    Path path =
        options.out() != null ? options.out() : SweepFolder.defaultPath(wanted, fingerprint);
    try (RecentPlans maps = RecentPlans.keep();
        SweepCluster cluster = spark == null ? null : cluster(wanted, options)) {
      new SweepModels(trial, inputs.checkpoint(), Map.of()).requireAStart();
      warnOfChangesToVaried(trial, options.listener());
      if (cluster != null && spark != null) {
        cluster.connect(spark);
      }
      try (SweepFolder folder = SweepFolder.enter(path, wanted, fingerprint, trial.seed(), shard)) {
        SweepPlan plan =
            folder.seed() == trial.seed() ? trial : new SweepPlan(wanted.withSeed(folder.seed()));
        return new SweepRun(plan, inputs, folder, options)
            .complete(
                shard,
                cluster == null
                    ? null
                    : (jobs, lines) ->
                        cluster.run(
                            new SweepParcel(plan.sweep(), inputs),
                            jobs,
                            lines,
                            options.listener()::shouldStop));
      }
    }
  }

  private static void warnOfChangesToVaried(SweepPlan plan, RunListener listener) {
    for (Change change : plan.sweep().scenario().changes()) {
      if (change instanceof Change.Setting setting
          && plan.variedNames().contains(plan.declared().parameter(setting.name()).name())) {
        listener.warning(
            "The scenario sets "
                + setting.name()
                + " to "
                + setting.value()
                + " at step "
                + setting.step()
                + ", so the varied values hold only until then.");
        return;
      }
    }
  }

  /** The folder that a sweep's own {@code sweep.toml} continues; null for any other file. */
  public static @Nullable Path folderOf(Path definition) {
    return SweepFolder.around(definition);
  }

  /** As for a single run, a scenario's burn-in gives way to a shorter length. */
  private static Sweep fitted(Sweep sweep, RunSettings given, RunListener listener) {
    Scenario scenario = sweep.scenario().with(given);
    if (given.hasLength() && given.burnIn() == null) {
      RunLength length = scenario.configure().length();
      if (!RunStart.fitted(length, given, listener).equals(length)) {
        scenario = scenario.with(new RunSettings(null, null, 0L, null, null, null));
      }
    }
    return sweep.withScenario(scenario);
  }

  private static SweepCluster cluster(Sweep sweep, RunOptions options) {
    if (sweep.recordsRuns()
        || sweep.scenario().settings().checkpointEvery() != null
        || options.threads() != null) {
      throw new BadInputException(
          "On Spark a run has one thread and writes no files, so --spark takes none of --threads,"
              + " --every, --trajectory and --checkpoint-every; leave them out, or use --shard.");
    }
    return ServiceLoader.load(SweepCluster.class, SweepCluster.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The option --spark needs Spark, which this jar does not hold; give the command"
                        + " to the launcher ./throng, or build target/spark/throng.jar for"
                        + " spark-submit with 'mvn -Pspark -DskipTests package'."));
  }
}
