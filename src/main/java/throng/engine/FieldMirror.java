package throng.engine;

import java.util.Arrays;
import java.util.HashMap;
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
  private final Map<Agent<?>, Object> published = new HashMap<>();

  /** Null if the field has the model's own coordinates. */
  private final @Nullable MovingFrame frame;

  /** Whether the order in the field's bags is that of the ids, and so tells nothing of the past. */
  private boolean inIdOrder;

  private FieldMirror(Model model, int dimensions, @Nullable MovingFrame frame) {
    this.model = model;
    this.frame = frame;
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
        dimensions == 2
            ? new Continuous2D(cell, size.x(), size.y())
            : new Continuous3D(cell, size.x(), size.y(), size.z());
  }

  /** In the model's own dimensions and coordinates. */
  static FieldMirror exact(Model model) {
    return new FieldMirror(model, model.space().dimensions(), null);
  }

  /** Flat, and in unbounded space shifted so that every agent lies within its bounds. */
  static FieldMirror forPortrayal(Model model) {
    return new FieldMirror(model, 2, model.space().isBounded() ? null : new MovingFrame());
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

  /**
   * Shows every agent where it is; within a phase, where it was before. The field is filled anew,
   * so that its queries list the agents in the same order after a checkpoint.
   */
  void publish() {
    List<Agent<?>> agents = shownAgents();
    if (frame != null && field instanceof Continuous2D plane) {
      frame.fit(agents.stream().map(FieldMirror::positionOf).toList());
      plane.width = frame.side();
      plane.height = frame.side();
    }
    if (inIdOrder && agents.size() == published.size() && agents.stream().allMatch(this::isShown)) {
      return;
    }
    if (foreignObjects().isEmpty()) {
      field.clear();
    } else {
      published.keySet().forEach(field::remove);
    }
    published.clear();
    agents.forEach(this::show);
    inIdOrder = true;
  }

  /** One that is removed in a phase is shown until the phase ends. */
  private List<Agent<?>> shownAgents() {
    return model.populations.stream()
        .<Agent<?>>flatMap(population -> population.agents.stream())
        .filter(agent -> model.lifecycle.inPhase || !agent.leaving)
        .toList();
  }

  private static Vec positionOf(Agent<?> agent) {
    return agent.population.bodies.positionBeforeRound(agent.row());
  }

  private Object locationOf(Agent<?> agent) {
    Vec at = frame == null ? positionOf(agent) : positionOf(agent).minus(frame.origin());
    return field instanceof Continuous2D
        ? new Double2D(at.x(), at.y())
        : new Double3D(at.x(), at.y(), at.z());
  }

  private @Nullable Object locationInField(Agent<?> agent) {
    return field instanceof Continuous2D plane
        ? plane.getObjectLocation(agent)
        : ((Continuous3D) field).getObjectLocation(agent);
  }

  private boolean isShown(Agent<?> agent) {
    return locationOf(agent).equals(locationInField(agent));
  }

  void show(Agent<?> agent) {
    Object location = locationOf(agent);
    if (location instanceof Double2D flat) {
      ((Continuous2D) field).setObjectLocation(agent, flat);
    } else {
      ((Continuous3D) field).setObjectLocation(agent, (Double3D) location);
    }
    published.put(agent, location);
    inIdOrder = false;
  }

  /** Moves the agents that were moved on the field, and returns whether there were any. */
  boolean collectMoves() {
    boolean any = false;
    for (Population<?> population : model.populations) {
      for (Agent<?> agent : population.agents) {
        any |= collectMove(agent);
      }
    }
    return any;
  }

  @SuppressWarnings("ReferenceEquality")
  boolean collectMove(Agent<?> agent) {
    Object at = locationInField(agent);
    if (at == null || at == published.get(agent)) {
      return false;
    }
    Vec target =
        at instanceof Double3D point
            ? new Vec(point.x, point.y, point.z)
            : new Vec(((Double2D) at).x, ((Double2D) at).y, agent.position().z());
    // Put back first, so that a refused move is not tried again and again.
    show(agent);
    agent.moveTo(frame == null ? target : target.plus(frame.origin()));
    return true;
  }

  List<Object> foreignObjects() {
    return Arrays.stream(field.getAllObjects().toArray())
        .filter(thing -> !(thing instanceof Agent<?> agent && published.containsKey(agent)))
        .toList();
  }
}
