package throng.engine;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sim.field.SparseField;
import sim.field.continuous.Continuous2D;
import sim.field.continuous.Continuous3D;
import sim.util.Double2D;
import sim.util.Double3D;
import throng.space.Space;
import throng.space.Vec;

/**
 * Keeps a MASON field in step with the arrays. MASON's {@code setObjectLocation} is final, so a
 * move made on the field is recognized by its location being another object than we put there.
 */
final class FieldMirror {
  private static final int MAX_CELLS_PER_SIDE = 4096;

  private final Model model;
  private final SparseField field;
  private final Map<Agent<?>, Object> published = new LinkedHashMap<>();

  FieldMirror(Model model) {
    this.model = model;
    Space space = model.space();
    Vec size = space.size();
    double reach = model.populations.stream().mapToDouble(Population::reach).max().orElse(0);
    double cell = reach > 0 ? reach : space.isBounded() ? size.x() / 16 : 1;
    if (space.isBounded()) {
      cell = dividing(size.x(), cell);
    } else {
      // MASON's fields accept any location; the size only scales portrayals.
      size = new Vec(1, 1, 1).times(16 * cell);
    }
    field =
        space.dimensions() == 2
            ? new Continuous2D(cell, size.x(), size.y())
            : new Continuous3D(cell, size.x(), size.y(), size.z());
  }

  /** MASON's toroidal queries miss neighbors unless the cells divide the side exactly. */
  private static double dividing(double side, double wanted) {
    double cells = Math.max(1, Math.min(MAX_CELLS_PER_SIDE, Math.floor(side / wanted)));
    double cell = side / cells;
    while (side / cell > cells || Math.nextDown(side) / cell >= cells) {
      cell = Math.nextUp(cell);
    }
    return cell;
  }

  SparseField field() {
    return field;
  }

  /** Shows every agent where it is, except those with a move on the field still to be collected. */
  void publish() {
    for (Agent<?> agent : published.keySet()) {
      if (!agent.isPresent()) {
        field.remove(agent);
      }
    }
    published.keySet().removeIf(agent -> !agent.isPresent());
    for (Population<?> population : model.populations) {
      for (Agent<?> agent : population.agents) {
        if (movedTo(agent) == null) {
          show(agent);
        }
      }
    }
  }

  void show(Agent<?> agent) {
    Vec at = agent.position();
    if (field instanceof Continuous2D plane) {
      Double2D location = new Double2D(at.x(), at.y());
      plane.setObjectLocation(agent, location);
      published.put(agent, location);
    } else {
      Double3D location = new Double3D(at.x(), at.y(), at.z());
      ((Continuous3D) field).setObjectLocation(agent, location);
      published.put(agent, location);
    }
  }

  void collectMoves() {
    for (Population<?> population : model.populations) {
      population.agents.forEach(this::collectMove);
    }
  }

  void collectMove(Agent<?> agent) {
    Vec target = movedTo(agent);
    if (target != null) {
      // Put back first, so that a refused move is not tried again and again.
      show(agent);
      agent.moveTo(target);
    }
  }

  List<Object> foreignObjects() {
    return Arrays.stream(field.getAllObjects().toArray())
        .filter(thing -> !(thing instanceof Agent<?> agent && published.containsKey(agent)))
        .toList();
  }

  @SuppressWarnings("ReferenceEquality")
  private @Nullable Vec movedTo(Agent<?> agent) {
    Object ours = published.get(agent);
    if (field instanceof Continuous2D plane) {
      Double2D at = plane.getObjectLocation(agent);
      return at == null || at == ours ? null : new Vec(at.x, at.y);
    }
    Double3D at = ((Continuous3D) field).getObjectLocation(agent);
    return at == null || at == ours ? null : new Vec(at.x, at.y, at.z);
  }
}
