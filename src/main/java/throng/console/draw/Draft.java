package throng.console.draw;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import throng.gis.Sketch;
import throng.gis.Sketch.Shape;

/** A sketch that is being edited, with its selection and its history. */
public final class Draft {
  static final int NONE = -1;

  private final Deque<Sketch> past = new ArrayDeque<>();
  private final Deque<Sketch> future = new ArrayDeque<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private Sketch committed;

  /** Differs from the committed sketch during a drag, and while a label is typed. */
  private Sketch shown;

  private int selected = NONE;

  public Draft(Sketch sketch) {
    committed = sketch;
    shown = sketch;
  }

  /** Registers a callback that runs after each change of the sketch or the selection. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  public Sketch sketch() {
    return shown;
  }

  public Optional<Shape> selection() {
    return selected == NONE ? Optional.empty() : Optional.of(shown.shapes().get(selected));
  }

  int selectedIndex() {
    return selected;
  }

  public void select(int index) {
    show(shown, index);
  }

  /** Shows a state that is no step of the history until it is committed. */
  void show(Sketch sketch, int selection) {
    shown = sketch;
    selected = selection;
    listeners.forEach(Runnable::run);
  }

  void commit() {
    if (!shown.equals(committed)) {
      past.push(committed);
      future.clear();
      committed = shown;
      select(selected);
    }
  }

  /** Sets a label of the selection. All that is typed in a row is one step of the history. */
  void label(String name, String value) {
    selection().ifPresent(shape -> show(shown.with(selected, shape.with(name, value)), selected));
  }

  public void deleteSelection() {
    if (selected != NONE) {
      commit();
      show(shown.without(selected), NONE);
      commit();
    }
  }

  public boolean canUndo() {
    return !past.isEmpty() || !shown.equals(committed);
  }

  public boolean canRedo() {
    return !future.isEmpty();
  }

  public void undo() {
    travel(past, future);
  }

  public void redo() {
    travel(future, past);
  }

  private void travel(Deque<Sketch> source, Deque<Sketch> target) {
    commit();
    if (!source.isEmpty()) {
      target.push(committed);
      committed = source.pop();
      show(committed, NONE);
    }
  }
}
