package throng.models.cellsorting;

import java.util.List;
import java.util.stream.IntStream;
import sim.engine.SimState;
import throng.engine.Agent;
import throng.engine.Neighbors;
import throng.engine.Saved;
import throng.engine.Sensing;
import throng.space.Vec;
import throng.space.VecSum;

/** A cell that sticks to its neighbors, more or less by their kinds, and follows them a little. */
@SuppressWarnings("serial")
public class Cell extends Agent<CellSorting> implements Sensing {
  private static final double CORE_REPULSION = 10_000;

  /** Of kind 1, rather than 2. */
  @Saved boolean inner;

  protected Cell() {}

  @Override
  public void step(SimState state) {
    CellSorting model = model();
    Neighbors<Cell> near = neighborsWithin(model.range.get(), model.cells);
    Vec w =
        near.sumOfHeadings()
            .times(model.alignment.get())
            .plus(force(near))
            .plus(random().direction(2).times(model.noise.get()));
    Vec h = w.unitOr(heading());
    setHeading(h);
    moveBy(h.times(model.speed.get()));
  }

  /** The sum of the neighbors' pushes and pulls, each weighted by the adhesion of the two kinds. */
  protected Vec force(Neighbors<Cell> near) {
    CellSorting model = model();
    double toInner = (inner ? model.innerInner : model.innerOuter).get();
    double toOuter = (inner ? model.innerOuter : model.outerOuter).get();
    VecSum forces = new VecSum();
    for (int k = 0; k < near.count(); k++) {
      double adhesion = near.agent(k).inner ? toInner : toOuter;
      forces.add(near.offset(k).times(-adhesion * pushPerDistance(near.distance(k))));
    }
    return forces.total();
  }

  /** Whether it is of kind 1, which ends up inside. */
  public final boolean isInner() {
    return inner;
  }

  /** f(d) / d, where a positive f pushes apart. */
  private double pushPerDistance(double d) {
    double f = d < model().core.get() ? CORE_REPULSION : 1 - d / model().restDistance.get();
    return d > 0 ? f / d : 0;
  }

  /** For a cell of kind 1 with neighbors, the share of kind 2 among them; else NaN. */
  double shareOfStrangers() {
    if (!inner) {
      return Double.NaN;
    }
    Neighbors<Cell> near = neighborsWithin(model().range.get(), model().cells);
    return (double) IntStream.range(0, near.count()).filter(k -> !near.agent(k).inner).count()
        / near.count();
  }

  @Override
  public List<Zone> zones() {
    return List.of(
        new Zone("core", model().core.get(), Math.PI),
        new Zone("neighbors", model().range.get(), Math.PI));
  }
}
