package throng.console.draw;

import java.awt.Cursor;
import java.awt.Graphics2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import throng.console.draw.Handles.Handle;
import throng.gis.Sketch;
import throng.gis.Sketch.Role;
import throng.gis.Sketch.Shape;
import throng.space.Vec;

/** Lets the mouse add, move and resize the shapes of a draft. */
@SuppressWarnings("serial")
public final class PlanCanvas extends PlaneCanvas {
  private final transient Draft draft;
  private Tool tool = Tool.MOVE;
  private double snap = 0.5;

  public PlanCanvas(Draft draft) {
    this.draft = draft;
    draft.onChange(this::repaint);
    showAll();
  }

  public void showAll() {
    frame(draft.sketch().bounds());
  }

  public void use(Tool chosen) {
    tool = chosen;
    repaint();
  }

  /** Sets the step of the grid to which points snap, in meters. */
  public void snapTo(double step) {
    snap = step;
    repaint();
  }

  @Override
  Optional<Drag> grab(Vec place) {
    draft.commit();
    if (tool != Tool.MOVE) {
      return Optional.of(drawing(place));
    }
    Optional<Handle> handle = handleAt(place);
    if (handle.isPresent()) {
      return Optional.of(changing(to -> point -> handle.get().pull().moved(point, onGrid(to))));
    }
    draft.select(shapeAt(place));
    return draft
        .selection()
        .map(any -> changing(to -> point -> point.plus(onGrid(to.minus(place)))));
  }

  /** A handle may lie over a small shape, such as a door in the middle of a wall. */
  @Override
  void click(Vec place) {
    if (tool == Tool.MOVE) {
      draft.select(shapeAt(place));
    }
  }

  @Override
  int cursorAt(Vec place) {
    if (tool != Tool.MOVE || handleAt(place).isPresent()) {
      return Cursor.CROSSHAIR_CURSOR;
    }
    return Cursor.DEFAULT_CURSOR;
  }

  private Drag drawing(Vec start) {
    Sketch before = draft.sketch();
    Vec from = snapped(start, before);
    draft.select(Draft.NONE);
    return committing(
        to -> {
          Optional<Shape> shape = tool.shape(from, snapped(to, before), before);
          Optional<Sketch> opened = shape.flatMap(drawn -> Doors.asGap(before, drawn));
          if (shape.isPresent() && opened.isEmpty()) {
            draft.show(before.plus(shape.get()), before.shapes().size());
          } else {
            draft.show(opened.orElse(before), Draft.NONE);
          }
        });
  }

  /** The function tells, for a place of the mouse, where each point of the selection goes. */
  private Drag changing(Function<Vec, UnaryOperator<Vec>> moves) {
    Sketch before = draft.sketch();
    int index = draft.selectedIndex();
    Shape shape = before.shapes().get(index);
    return committing(
        to -> {
          UnaryOperator<Vec> move = moves.apply(to);
          Geometry moved = Handles.moved(shape.geometry(), move);
          if (moved.equalsExact(Handles.rounded(shape.geometry()))) {
            draft.show(before, index);
          } else if (moved.isValid()) {
            Sketch after = before.with(index, shape.with(moved));
            boolean isFloor = shape.role() == Role.WALKABLE;
            draft.show(
                isFloor ? Doors.following(after, shape.geometry(), moved, move) : after, index);
          }
        });
  }

  private Drag committing(Drag drag) {
    return new Drag() {
      @Override
      public void moveTo(Vec place) {
        drag.moveTo(place);
      }

      @Override
      public void drop() {
        draft.commit();
      }
    };
  }

  private Optional<Handle> handleAt(Vec place) {
    return draft.selection().stream()
        .flatMap(shape -> handlesNear(shape.geometry(), place))
        .min(Comparator.comparingDouble(handle -> handle.place().minus(place).length()));
  }

  /** The middle of a small shape is left free, or its handles would keep it from being moved. */
  private Stream<Handle> handlesNear(Geometry shape, Vec place) {
    double fromMiddle = shape.getEnvelope().getCentroid().distance(Handles.point(place));
    return Handles.of(shape).stream()
        .filter(handle -> handle.place().minus(place).length() <= Math.min(reach(), fromMiddle));
  }

  /** Of the shapes under the mouse: a line first, then a floor's outline, then the smallest. */
  private int shapeAt(Vec place) {
    Geometry mouse = Handles.point(place);
    Sketch sketch = draft.sketch();
    Comparator<Shape> order =
        Comparator.comparingDouble((Shape shape) -> rank(shape, mouse))
            .thenComparing(Shape::role, Comparator.reverseOrder());
    return IntStream.range(0, sketch.shapes().size())
        .filter(i -> sketch.shapes().get(i).geometry().isWithinDistance(mouse, reach()))
        .boxed()
        .min(Comparator.comparing(sketch.shapes()::get, order))
        .orElse(Draft.NONE);
  }

  private double rank(Shape shape, Geometry mouse) {
    Geometry geometry = shape.geometry();
    if (shape.role() == Role.WALKABLE) {
      return geometry.getBoundary().isWithinDistance(mouse, reach() / 2)
          ? Double.MIN_VALUE
          : Double.MAX_VALUE;
    }
    return geometry.getArea();
  }

  /** A door snaps to a wall, even to one that is off the grid. */
  private Vec snapped(Vec place, Sketch sketch) {
    Vec gridPoint = onGrid(place);
    return tool == Tool.DOOR
        ? Doors.wallNear(sketch, place, 2 * reach())
            .map(wall -> Doors.nearestOn(wall, gridPoint))
            .orElse(gridPoint)
        : gridPoint;
  }

  private Vec onGrid(Vec place) {
    return new Vec(
        Handles.rounded(Math.round(place.x() / snap) * snap),
        Handles.rounded(Math.round(place.y() / snap) * snap));
  }

  @Override
  void paintPlane(Graphics2D graphics) {
    PlanPainter painter = new PlanPainter(this, graphics);
    painter.paint(draft.sketch(), snap);
    draft.selection().ifPresent(shape -> painter.paintSelection(shape, tool == Tool.MOVE));
  }
}
