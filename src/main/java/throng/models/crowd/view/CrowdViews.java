package throng.models.crowd.view;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import throng.engine.Status;
import throng.models.crowd.CrowdModel;
import throng.models.crowd.Door;
import throng.models.crowd.Floor;
import throng.models.crowd.FloorPlan;
import throng.models.crowd.Region;
import throng.space.Vec;
import throng.space.Walls;
import throng.views.Canvas;
import throng.views.Colors;
import throng.views.Focus;
import throng.views.Footer;
import throng.views.Layer;
import throng.views.PlanCamera;
import throng.views.View;

/** What the views of all models on a floor share. */
public final class CrowdViews {

  private CrowdViews() {}

  /** The floor and its walls in real time, with some layers between the two. */
  public static View of(CrowdModel model, List<Layer> underWalls) {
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
  public static Footer footer(CrowdModel model) {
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
