package throng.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The changes made to a run so far, and those that a replay has still to make. */
final class History {
  private final List<Change> made = new ArrayList<>();
  private final Deque<Change> planned = new ArrayDeque<>();

  List<Change> made() {
    return List.copyOf(made);
  }

  List<Change> planned() {
    return List.copyOf(planned);
  }

  void reset(List<Change> alreadyMade) {
    made.clear();
    made.addAll(alreadyMade);
    planned.clear();
  }

  /** They must be in the order of their steps. */
  void plan(List<Change> changes) {
    planned.clear();
    planned.addAll(changes);
  }

  boolean isDue(long step) {
    return !planned.isEmpty() && planned.getFirst().step() <= step;
  }

  Change next() {
    return planned.removeFirst();
  }

  /** A slider or a drag makes many changes between two steps, of which the last is enough. */
  void record(Change change) {
    // Dragging a point sets three parameters in turn; looking no farther back keeps this quick.
    for (int i = made.size() - 1; i >= Math.max(0, made.size() - 3); i--) {
      if (replaces(change, made.get(i))) {
        made.remove(i);
        break;
      }
    }
    made.add(change);
  }

  private static boolean replaces(Change later, Change earlier) {
    if (later.step() != earlier.step()) {
      return false;
    }
    if (later instanceof Change.Setting a && earlier instanceof Change.Setting b) {
      return a.name().equals(b.name());
    }
    return later instanceof Change.Move a
        && earlier instanceof Change.Move b
        && a.id() == b.id()
        && a.population().equals(b.population());
  }
}
