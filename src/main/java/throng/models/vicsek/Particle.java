package throng.models.vicsek;

import java.util.List;
import sim.engine.SimState;
import throng.engine.Agent;
import throng.engine.Neighbors;
import throng.engine.Saved;
import throng.engine.Sensing;
import throng.models.vicsek.Vicsek.Cone;
import throng.models.vicsek.Vicsek.DelayNeighbors;
import throng.models.vicsek.Vicsek.MoveWith;
import throng.models.vicsek.Vicsek.Neighborhood;
import throng.models.vicsek.Vicsek.NoiseKind;
import throng.space.Trigonometry;
import throng.space.Vec;
import throng.space.VecSum;

/** A Vicsek particle: it takes the mean heading of itself and its neighbors, plus noise. */
@SuppressWarnings("serial")
public class Particle extends Agent<Vicsek> implements Sensing {
  /** With a delay: what it saw, or else its own heading, at each of the last delay + 1 steps. */
  @Saved private double[] memory = DelayLine.NONE;

  protected Particle() {}

  void startRemembering() {
    memory = DelayLine.ofDelay(model().delay.get());
  }

  @Override
  public void step(SimState state) {
    Vicsek model = model();
    Neighbors<Particle> neighbors = neighbors();
    Vec u = heading();
    Vec others = neighbors.sumOfHeadings();
    int m = neighbors.count();
    if (model.delay.get() > 0) {
      long then = model.step() - model.delay.get();
      remember(neighbors);
      if (then < 0) {
        moveBy(velocity());
        return;
      }
      boolean past = model.delayNeighbors.is(DelayNeighbors.PAST);
      others = past ? DelayLine.sum(memory, then) : oldHeadings(neighbors, then);
      m = past ? DelayLine.count(memory, then) : m;
    }

    Vec next = withNoise(alignment(others), m);
    setHeading(next);
    moveBy((model.moveWith.is(MoveWith.NEW_HEADING) ? next : u).times(model.speed.get()));
  }

  /** Returns h, the direction that it wants: its own heading plus the sum of the others'. */
  protected Vec alignment(Vec others) {
    return heading().plus(others);
  }

  /** Returns the new unit heading, for a particle with m neighbors. */
  protected Vec withNoise(Vec h, int m) {
    Vicsek model = model();
    Vec u = heading();
    double eta = model.noise.get();
    if (model.noiseKind.is(NoiseKind.VECTORIAL)) {
      return h.plus(random().direction(model.dimensions.get()).times(eta * (m + 1))).unitOr(u);
    } else if (model.dimensions.get() == 2) {
      return h.unitOr(u).rotated(random().uniform(-Math.PI * eta, Math.PI * eta));
    }
    return random().onCap(h.unitOr(u), cosineOfCone(eta));
  }

  /** Returns those with whom it aligns. */
  protected Neighbors<Particle> neighbors() {
    Vicsek model = model();
    return model.neighborhood.is(Neighborhood.METRIC)
        ? neighborsWithin(model.radius.get(), model.flock)
        : nearestNeighbors(model.nearest.get(), model.flock);
  }

  private double cosineOfCone(double eta) {
    return model().cone.is(Cone.SOLID_ANGLE) ? 1 - 2 * eta : Trigonometry.cos(Math.PI * eta);
  }

  private void remember(Neighbors<Particle> neighbors) {
    if (model().delayNeighbors.is(DelayNeighbors.PAST)) {
      DelayLine.store(memory, model().step(), neighbors.sumOfHeadings(), neighbors.count());
    } else {
      DelayLine.store(memory, model().step(), heading(), 1);
    }
  }

  private static Vec oldHeadings(Neighbors<Particle> neighbors, long then) {
    VecSum sum = new VecSum();
    for (int k = 0; k < neighbors.count(); k++) {
      sum.add(DelayLine.sum(neighbors.agent(k).memory, then));
    }
    return sum.total();
  }

  @Override
  public List<Zone> zones() {
    boolean metric = model().neighborhood.is(Neighborhood.METRIC);
    double radius =
        metric ? model().radius.get() : neighbors().offset(model().nearest.get() - 1).length();
    return List.of(new Zone("neighbors", radius, Math.PI));
  }
}
