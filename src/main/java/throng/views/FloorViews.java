package throng.views;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import throng.engine.Numbers;
import throng.engine.Status;
import throng.models.crowd.CrowdModel;
import throng.models.crowd.Door;
import throng.models.crowd.Floor;
import throng.models.crowd.FloorPlan;
import throng.models.crowd.Grid;
import throng.models.crowd.Region;
import throng.space.Vec;
import throng.space.Walls;

/** What the views of all models on a floor share, and the maps of a whole run. */
public final class FloorViews {
  private static final int LABELS = 5;

  private FloorViews() {}

  /** The floor and its walls in real time, with some layers between the two. */
  static View of(CrowdModel model, List<Layer> underWalls) {
    FloorPlan plan = model.floor().plan();
    // Doors leave space for those who are walking away.
    Envelope box = new Envelope();
    Stream.concat(
            Stream.of(plan.walkable().lowCorner(), plan.walkable().highCorner()),
            plan.doors().stream()
                .map(door -> door.midpoint().plus(door.outward().times(Floor.WALK_OFF))))
        .forEach(point -> box.expandToInclude(point.x(), point.y()));
    box.expandBy(0.4);
    Focus focus =
        Focus.box(new Vec(box.getMinX(), box.getMinY()), new Vec(box.getMaxX(), box.getMaxY()));
    View view =
        new View(model.schedule, new PlanCamera(() -> focus))
            .shapedFor(focus.half())
            .pacedAt(1 / model.clock().timeStep())
            .add(Layer.of("Floor", canvas -> drawFloor(canvas, plan)));
    underWalls.forEach(view::add);
    return view.add(Layer.of("Walls", canvas -> drawWalls(canvas, plan)));
  }

  /** The time of a stalled run must not pass for an evacuation time. */
  static Footer footer(CrowdModel model) {
    return new Footer(
            () ->
                String.format(
                    Locale.ROOT,
                    "%s, %s%.1f s",
                    model.about().title(),
                    model.status() == Status.STALLED ? "stalled at " : "",
                    model.time()))
        .withScaleBar("m");
  }

  /** The mean density over the measured steps. */
  public static View density(CrowdModel model) {
    return map(model, "Mean density", "people/m²", model.map()::density);
  }

  /** The mean pressure on those who were at each place. */
  public static View pressure(CrowdModel model) {
    return map(model, "Mean pressure", "N/m", model.map()::pressure);
  }

  private static View map(CrowdModel model, String title, String unit, IntToDoubleFunction value) {
    Grid grid = model.map().grid();
    double top = roundedUp(model.map().cells().mapToDouble(value).max().orElse(0));
    Vec half = new Vec(grid.cellSize() / 2, grid.cellSize() / 2);
    Layer cells =
        Layer.of(
            title,
            canvas ->
                model
                    .map()
                    .cells()
                    .filter(cell -> value.applyAsDouble(cell) > 0)
                    .forEach(
                        cell -> {
                          Projection.Spot low =
                              canvas.projection().of(grid.center(cell).minus(half));
                          Projection.Spot high =
                              canvas.projection().of(grid.center(cell).plus(half));
                          // Overlapping a little leaves no seams.
                          canvas.fill(
                              new Rectangle2D.Double(
                                  low.x(),
                                  high.y(),
                                  high.x() - low.x() + 0.5,
                                  low.y() - high.y() + 0.5),
                              Colors.heat(value.applyAsDouble(cell) / top));
                        }));
    List<String> labels =
        IntStream.range(0, LABELS).mapToObj(i -> Numbers.rounded(top * i / (LABELS - 1))).toList();
    double from = Math.min(model.time(), model.length().burnIn() * model.clock().timeStep());
    String caption = String.format(Locale.ROOT, "%s, %.0f to %.1f s", title, from, model.time());
    return of(model, List.of(cells))
        .add(
            new Footer(() -> caption)
                .with(Key.colorScale(unit, Colors::heat, labels))
                .withScaleBar("m"));
  }

  /** To a number that four labels divide neatly. */
  private static double roundedUp(double value) {
    double power = value > 0 ? Math.pow(10, Math.floor(Math.log10(value))) : 1;
    return power
        * DoubleStream.of(1, 2, 4, 6, 8)
            .filter(step -> step * power >= value)
            .findFirst()
            .orElse(10);
  }

  private static void drawFloor(Canvas canvas, FloorPlan plan) {
    canvas.fill(shape(canvas, plan.walkable().rings()), Colors.FLOOR);
  }

  private static void drawWalls(Canvas canvas, FloorPlan plan) {
    List<List<Vec>> rings = plan.walkable().rings();
    if (rings.size() > 1) {
      Area holes =
          new Area(
              shape(
                  canvas, rings.stream().filter(ring -> Region.within(ring).area() < 0).toList()));
      holes.subtract(new Area(shape(canvas, rings)));
      canvas.fill(holes, Colors.FAINT);
    }
    double width = Math.max(1, Math.min(3, 0.06 * canvas.projection().scaleAtCenter()));
    for (Door door : plan.doors()) {
      canvas.pen(Colors.GREEN, width).draw(canvas.path(List.of(door.from(), door.to())));
    }
    for (Walls.Segment wall : plan.walls()) {
      canvas.pen(Colors.INK, width).draw(canvas.path(List.of(wall.from(), wall.to())));
    }
    for (Walls.Column column : plan.columns()) {
      canvas.fill(canvas.ball(column.center(), column.radius()), Colors.MUTED);
      canvas.pen(Colors.INK, 2).draw(canvas.ball(column.center(), column.radius()));
    }
  }

  private static Path2D shape(Canvas canvas, List<List<Vec>> rings) {
    Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Vec> ring : rings) {
      shape.append(canvas.path(ring), false);
      shape.closePath();
    }
    return shape;
  }
}
