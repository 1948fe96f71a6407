package throng.models.vicsek;

import net.jafama.StrictFastMath;
import sim.engine.SimState;
import throng.engine.Agent;
import throng.engine.Neighbors;
import throng.engine.Saved;
import throng.models.vicsek.Vicsek.Cone;
import throng.models.vicsek.Vicsek.DelayNeighbors;
import throng.models.vicsek.Vicsek.MoveWith;
import throng.models.vicsek.Vicsek.Neighborhood;
import throng.models.vicsek.Vicsek.NoiseKind;
import throng.space.Vec;
import throng.space.VecSum;

/** A Vicsek particle: it takes the mean heading of itself and its neighbors, plus noise. */
@SuppressWarnings("serial")
final class Particle extends Agent<Vicsek> {
  /** With a delay: what it saw, or else its own heading, at each of the last delay + 1 steps. */
  @Saved private double[] memory = DelayLine.NONE;

  void startRemembering() {
    memory = DelayLine.ofDelay(model().delay.get());
  }

  @Override
  public void step(SimState state) {
    Vicsek model = model();
    Vec oldHeading = heading();
    Vec newHeading = model.delay.get() == 0 ? alignNow() : alignLate();
    setHeading(newHeading);
    moveBy(
        (model.moveWith.is(MoveWith.NEW_HEADING) ? newHeading : oldHeading)
            .times(model.speed.get()));
  }

  private Vec alignNow() {
    Neighbors<Particle> neighbors = neighbors();
    return align(neighbors.sumOfHeadings(), neighbors.count());
  }

  private Vec alignLate() {
    long now = model().step();
    long then = now - model().delay.get();
    Neighbors<Particle> neighbors = neighbors();
    if (model().delayNeighbors.is(DelayNeighbors.PAST)) {
      DelayLine.store(memory, now, neighbors.sumOfHeadings(), neighbors.count());
      return then < 0
          ? heading()
          : align(DelayLine.sum(memory, then), DelayLine.count(memory, then));
    }
    DelayLine.store(memory, now, heading(), 1);
    if (then < 0) {
      return heading();
    }
    VecSum oldHeadings = new VecSum();
    for (int k = 0; k < neighbors.count(); k++) {
      oldHeadings.add(DelayLine.sum(neighbors.agent(k).memory, then));
    }
    return align(oldHeadings.total(), neighbors.count());
  }

  private Neighbors<Particle> neighbors() {
    Vicsek model = model();
    return model.neighborhood.is(Neighborhood.METRIC)
        ? neighborsWithin(model.radius.get(), model.flock)
        : nearestNeighbors(model.nearest.get(), model.flock);
  }

  /** The new heading, from the sum of the headings of m neighbors. */
  private Vec align(Vec others, int m) {
    Vicsek model = model();
    double eta = model.noise.get();
    Vec u = heading();
    Vec h = u.plus(others);
    if (model.noiseKind.is(NoiseKind.VECTORIAL)) {
      Vec e = random().direction(model.dimensions.get());
      return h.plus(e.times(eta * (m + 1))).unitOr(u);
    }
    if (model.dimensions.get() == 2) {
      return h.unitOr(u).rotated(random().uniform(-Math.PI * eta, Math.PI * eta));
    }
    double c = model.cone.is(Cone.SOLID_ANGLE) ? 1 - 2 * eta : StrictFastMath.cos(Math.PI * eta);
    return random().onCap(h.unitOr(u), c);
  }
}
