package throng.experiment.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.SobolSequenceGenerator;
import org.jspecify.annotations.Nullable;
import throng.engine.Randomness;
import throng.experiment.Target;

/**
 * Sequential approximate Bayesian computation in the unit cube, with a uniform prior. Each round
 * draws points near those that fit so far, and the trials of all rounds count, weighted by how
 * densely all rounds together sampled their places (Cornuet and others 2012).
 *
 * <p>The points follow from the seed and the earlier results alone. So a fit resumes by going
 * through its stored results again, and any change to them here is a change of the folder's format.
 */
final class SequentialAbc {
  /** Later rounds grow with the trials so far, so that their number stays small. */
  private static final int TRIALS_FOR_ONE_MORE_POINT = 8;

  private final int dimensions;
  private final int leastRound;
  private final RealVector values;
  private final RealVector errors;
  private final Randomness random;
  private final SobolSequenceGenerator evenPoints;
  private final RealVector shift;
  private final List<Trial> trials = new ArrayList<>();
  private final List<Double> densities = new ArrayList<>();
  private final List<Round> rounds = new ArrayList<>();

  /** Without a proposal, the points are spread evenly. */
  private record Round(@Nullable Proposal proposal, List<RealVector> places) {
    double density(RealVector place) {
      return places.size() * (proposal == null ? 1 : proposal.density(place));
    }
  }

  SequentialAbc(int dimensions, int leastRound, List<Target> targets, long seed) {
    this.dimensions = dimensions;
    this.leastRound = leastRound;
    values = new ArrayRealVector(targets.stream().mapToDouble(Target::value).toArray());
    errors = new ArrayRealVector(targets.stream().mapToDouble(Target::sd).toArray());
    random = new Randomness(seed);
    evenPoints = new SobolSequenceGenerator(dimensions);
    shift = new ArrayRealVector(dimensions).map(unused -> random.uniform());
  }

  /** The fewest trials from which a later round can learn. */
  static int firstRound(int dimensions) {
    return 8 * (dimensions + 1);
  }

  /** Begins a round. With a {@code limit} below its size, these are the first of its points. */
  List<RealVector> propose(int limit) {
    boolean learns = trials.stream().filter(Trial::isDefined).count() >= 2L * (dimensions + 1);
    Proposal proposal = learns ? new Proposal(posterior().orElseThrow(), random) : null;
    int size =
        learns
            ? Math.max(firstRound(dimensions) / 2, trials.size() / TRIALS_FOR_ONE_MORE_POINT)
            : firstRound(dimensions);
    Randomness draws = new Randomness(random.bits());
    List<RealVector> places =
        Stream.generate(() -> proposal == null ? evenPoint() : proposal.draw(draws))
            .limit(Math.min(limit, Math.max(size, leastRound)))
            .toList();
    rounds.add(new Round(proposal, places));
    return places;
  }

  private RealVector evenPoint() {
    return new ArrayRealVector(evenPoints.nextVector()).add(shift).map(share -> share % 1);
  }

  /** Ends the round with the results at its points. */
  void learn(List<RealVector> results) {
    Round round = rounds.get(rounds.size() - 1);
    for (int i = 0; i < trials.size(); i++) {
      densities.set(i, densities.get(i) + round.density(trials.get(i).place()));
    }
    for (int i = 0; i < results.size(); i++) {
      RealVector place = round.places.get(i);
      RealVector error = errors.map(sd -> sd * random.normal());
      trials.add(new Trial(place, results.get(i), results.get(i).add(error)));
      densities.add(rounds.stream().mapToDouble(any -> any.density(place)).sum());
    }
  }

  List<Trial> trials() {
    return List.copyOf(trials);
  }

  /** Empty while no trial has all its results. */
  Optional<Posterior> posterior() {
    return trials.stream().anyMatch(Trial::isDefined)
        ? Optional.of(Posterior.of(trials, densities, values))
        : Optional.empty();
  }
}
