package throng.models.gridwalkers;

import sim.engine.SimState;
import throng.engine.Saved;
import throng.models.crowd.Grid;
import throng.models.crowd.Walker;
import throng.models.crowd.WalkerModel;
import throng.space.Vec;

/** Somebody who rates the own cell and the free ones around it, and takes the best. */
@SuppressWarnings("serial")
public class GridWalker extends Walker<GridWalkers> {
  private static final int STAY = -1;

  /** Benefits that differ by less are a tie; the rest is the order of a sum. */
  private static final double ROUNDING = 1e-9;

  /** The meters that this person may walk. */
  @Saved double credit;

  protected GridWalker() {}

  /** The velocity is that of the latest step, over the time that it takes to earn its cost. */
  @Override
  public void step(SimState state) {
    if (isWaiting()) {
      setVelocity(Vec.ZERO);
      return;
    }
    Lattice lattice = model().lattice;
    double speed = journey().speedOr(model().usualSpeed());
    credit += speed * WalkerModel.TICK;
    while (credit >= Lattice.CELL && !isWaiting()) {
      int cell = lattice.grid.cellAt(position());
      lattice.setTaken(cell, false);
      int step = bestStep(cell);
      Vec offset = step == STAY ? Vec.ZERO : Lattice.offset(step);
      credit -= Math.max(Lattice.CELL, offset.length());
      setVelocity(offset.unit().times(speed));
      if (step != STAY && lattice.passage(cell, step) == Grid.OPEN) {
        cell = lattice.after(cell, step);
        moveTo(lattice.grid.center(cell));
      } else if (step != STAY) {
        arriveAt(lattice.passage(cell, step));
      }
      lattice.setTaken(cell, true);
    }
  }

  /** benefit = K cos(sigma) |cos(sigma)| - repulsion, with ties at random. */
  private int bestStep(int cell) {
    Lattice lattice = model().lattice;
    Vec goal = wayFrom(position());
    int best = STAY;
    double highest = -lattice.repulsionAt(cell);
    int ties = 1;
    for (int step = 0; step < Lattice.STEPS.length; step++) {
      int passage = lattice.passage(cell, step);
      int target = lattice.after(cell, step);
      if (passage == Grid.OPEN ? lattice.isTaken(target) : passage < 0 || !mayUse(passage)) {
        continue;
      }
      double cos = Lattice.offset(step).unit().dot(goal);
      // Whoever stands beyond an exit line across the floor does not bar it.
      double repulsion = passage == Grid.OPEN ? lattice.repulsionAt(target) : 0;
      double benefit = model().goalGain.get() * cos * Math.abs(cos) - repulsion;
      if (benefit > highest + ROUNDING) {
        highest = benefit;
        best = step;
        ties = 1;
      } else if (benefit > highest - ROUNDING && model().drawBelow(++ties) == 0) {
        best = step;
      }
    }
    return best;
  }

  /** The center of that cell if it is free and has a way out. */
  @Override
  protected Vec placeWhenMovedTo(Vec wanted) {
    Grid grid = model().lattice.grid;
    int cell = grid.cellAt(model().space().wrap(wanted));
    boolean free =
        grid.isOpen(cell)
            && model().people().agents().stream().noneMatch(p -> grid.cellAt(p.position()) == cell);
    return free && canBeMovedTo(grid.center(cell)) ? grid.center(cell) : position();
  }
}
