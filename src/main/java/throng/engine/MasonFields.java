package throng.engine;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import sim.field.SparseField;

/** The MASON fields of one run. Each is built when it is first asked for, and is free till then. */
final class MasonFields {
  private final Model model;
  private final List<FieldMirror> mirrors = new CopyOnWriteArrayList<>();
  private @Nullable FieldMirror exact;
  private @Nullable FieldMirror forPortrayal;

  /** Set once the model's own code has asked. The fields are then also kept current in a step. */
  private boolean usedInSteps;

  /** The exact field, once agents may have it without a lock. */
  private volatile @Nullable SparseField ofAgents;

  MasonFields(Model model) {
    this.model = model;
  }

  SparseField exact() {
    SparseField ready = ofAgents;
    if (ready != null) {
      return ready;
    }
    synchronized (model.lifecycle.lock()) {
      model.lifecycle.requireSpace();
      if (exact == null) {
        exact = added(FieldMirror.exact(model));
      }
      if (!usedInSteps && (model.lifecycle.inOwnCode || !model.isStarted())) {
        usedInSteps = true;
        exact.publish();
        ofAgents = exact.field();
      }
      return exact.field();
    }
  }

  SparseField forPortrayal() {
    synchronized (model.lifecycle.lock()) {
      model.lifecycle.requireSpace();
      if (forPortrayal == null) {
        forPortrayal = added(FieldMirror.forPortrayal(model));
      }
      return forPortrayal.field();
    }
  }

  private FieldMirror added(FieldMirror mirror) {
    mirror.publish();
    mirrors.add(mirror);
    return mirror;
  }

  /** Takes in the moves that were made on the fields. */
  void collectMoves() {
    if (!mirrors.isEmpty()) {
      mirrors.forEach(FieldMirror::collectMoves);
    }
  }

  void collectMove(Agent<?> agent) {
    mirrors.forEach(mirror -> mirror.collectMove(agent));
  }

  void publish() {
    if (!mirrors.isEmpty()) {
      mirrors.forEach(FieldMirror::publish);
    }
  }

  /** Before and after a phase. Returns whether an agent had been moved on the field. */
  boolean updateWithinStep() {
    if (!usedInSteps || exact == null) {
      return false;
    }
    boolean moved = exact.collectMoves();
    exact.publish();
    return moved;
  }

  /** Shows one agent at its new place, outside a phase. */
  void show(Agent<?> agent) {
    if (!mirrors.isEmpty()) {
      mirrors.forEach(mirror -> mirror.show(agent));
    }
  }

  /** What users have put into the fields themselves, and a checkpoint cannot hold. */
  List<Object> foreignObjects() {
    return mirrors.stream().flatMap(mirror -> mirror.foreignObjects().stream()).toList();
  }
}
