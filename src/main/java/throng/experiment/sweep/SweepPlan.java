package throng.experiment.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import throng.engine.BadInputException;
import throng.engine.Model;
import throng.engine.Models;
import throng.engine.Quantity;
import throng.engine.Randomness;
import throng.experiment.Sweep;
import throng.experiment.Variation;

/**
 * Which runs a sweep has, with their values and seeds, all computed from the definition alone.
 *
 * <p>A <i>job</i> is what one model does: a run, or with carried state a chain of one run a stage.
 * Jobs, points and stages count from 0 here and from 1 in files.
 */
public final class SweepPlan {
  static final int MAX_RUNS = 1_000_000;

  /** The largest prime of nine digits: spreadsheets and MASON's console keep such seeds intact. */
  private static final int SEEDS = 999_999_937;

  private final Sweep sweep;
  private final Model declared;
  private final List<SweepAxis> axes = new ArrayList<>();
  private final int points;
  private final long firstSeed;
  private final long seedStride;
  private final long jitterKey;

  /** For each axis of a sample, the stratum of each point. */
  private final List<int[]> strata = new ArrayList<>();

  /** The sweep must have a seed. Reads no file. */
  public SweepPlan(Sweep sweep) {
    this.sweep = sweep;
    declared = Models.create(sweep.scenario().model(), 0);
    sweep.scenario().parameters().forEach(declared::set);
    if (sweep.variations().stream().anyMatch(variation -> variation.name().equals("measure"))) {
      throw new BadInputException(
          "The parameter measure cannot be varied, as all runs share their columns; give --measure"
              + " once.");
    }
    requireOneDesign(sweep);
    Long sample = sweep.sample();
    double grid = 1;
    for (Variation variation : sweep.variations()) {
      SweepAxis axis =
          new SweepAxis(declared.parameter(variation.name()), variation, sample != null);
      if ((sweep.carryState() || sweep.from() != null) && !axis.parameter().isLive()) {
        throw new BadInputException(
            "The parameter "
                + variation.name()
                + " cannot change in mid-run; vary another, or leave out "
                + (sweep.carryState() ? "--carry-state." : "--from."));
      }
      axes.add(axis);
      grid *= (double) axis.count();
    }
    double wanted = sample != null ? (double) sample : grid;
    if (wanted * (double) sweep.replicates() > MAX_RUNS) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "The sweep has more than the %,d runs allowed; take fewer values or replicates, or a"
                  + " smaller --sample.",
              MAX_RUNS));
    }
    points = (int) wanted;
    if (sweep.goal() != null) {
      declared.quantity(sweep.goal().result());
    }
    Randomness random = new Randomness(seed());
    firstSeed = random.below(SEEDS);
    seedStride = 1L + random.below(SEEDS - 1);
    jitterKey = random.bits();
    if (sample != null) {
      axes.forEach(axis -> strata.add(shuffled(points, random)));
    }
  }

  private static void requireOneDesign(Sweep sweep) {
    if (sweep.sample() != null && sweep.variations().isEmpty()) {
      throw new BadInputException(
          "There is nothing for --sample to draw; add --vary name=from:to.");
    }
    if (!sweep.carryState()) {
      return;
    }
    if (sweep.sample() != null || sweep.variations().size() != 1) {
      throw new BadInputException(
          "The option --carry-state leads one parameter through its values in order; give exactly"
              + " one --vary and no --sample.");
    }
    if (sweep.recordsRuns()) {
      throw new BadInputException(
          "Stages have no folders of their own, so --carry-state takes neither --every nor"
              + " --trajectory; record a chain with 'throng run' and 'throng resume'.");
    }
  }

  private static int[] shuffled(int count, Randomness random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int other = random.below(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }

  public Sweep sweep() {
    return sweep;
  }

  /** A model with the fixed parameters, which is never started. */
  public Model declared() {
    return declared;
  }

  List<SweepAxis> axes() {
    return axes;
  }

  public List<String> variedNames() {
    return sweep.variations().stream().map(Variation::name).toList();
  }

  List<String> resultNames() {
    return declared.quantities().stream().map(Quantity::name).toList();
  }

  public long seed() {
    return Objects.requireNonNull(sweep.scenario().seed());
  }

  int points() {
    return points;
  }

  int replicates() {
    return (int) sweep.replicates();
  }

  int runs() {
    return points * replicates();
  }

  int runsPerJob() {
    return sweep.carryState() ? points : 1;
  }

  int jobs() {
    return runs() / runsPerJob();
  }

  int pointOf(int job, int stage) {
    return sweep.carryState() ? stage : job / replicates();
  }

  /** As in files, from 1. */
  int runNumber(int job, int stage) {
    return job * runsPerJob() + stage + 1;
  }

  /** Strides around a prime, so no two jobs share one. */
  long seedOf(int job) {
    return 1 + (firstSeed + job * seedStride) % SEEDS;
  }

  /** The varied parameters' texts. */
  Map<String, String> valuesAt(int point) {
    Map<String, String> values = new LinkedHashMap<>();
    Randomness jitter = new Randomness(jitterKey + point);
    long period = points;
    for (int i = 0; i < axes.size(); i++) {
      SweepAxis axis = axes.get(i);
      String value;
      if (strata.isEmpty()) {
        period /= axis.count();
        value = axis.get(point / period % axis.count());
      } else {
        value = axis.sample(strata.get(i)[point], points, jitter.uniform());
      }
      values.put(axis.parameter().name(), value);
    }
    return values;
  }
}
