package throng.views;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import throng.engine.Status;
import throng.models.panic.Floor;
import throng.models.panic.Panic;
import throng.space.Vec;
import throng.space.Walls;

/** People as discs of their true size among the walls, colored by pressure, in real time. */
final class PanicView {
  private static final int LABELS = 5;

  private PanicView() {}

  static View of(Panic panic) {
    // Rooms leave space for those who are walking away.
    Vec border = new Vec(panic.space().isPeriodic(0) ? 0.4 : Floor.WALK_OFF + 0.4, 0.3);
    Focus focus = Focus.box(border.times(-1), panic.space().size().plus(border));
    // By the square root, so that a light touch shows on the same scale as an injury.
    DoubleFunction<Color> colors =
        pressure -> Colors.heat(Math.sqrt(pressure / panic.injuryPressure()));
    return new View(panic.schedule, new PlanCamera(() -> focus))
        .shapedFor(focus.half())
        .pacedAt(1 / panic.clock().timeStep())
        .add(Layer.of("Floor", canvas -> drawFloor(canvas, panic.floor())))
        .add(new ClogLayer(panic, colors))
        .add(Layer.of("Walls", canvas -> drawWalls(canvas, panic.floor().walls())))
        .add(new PeopleLayer(panic.people(), colors))
        .add(
            new Footer(() -> caption(panic))
                .with(pressureKey(panic))
                .with(PeopleLayer.KEY)
                .withScaleBar("m"));
  }

  /** The time of a stalled run must not pass for an evacuation time. */
  private static String caption(Panic panic) {
    String stalled = panic.status() == Status.STALLED ? "stalled at " : "";
    return String.format(Locale.ROOT, "%s, %s%.1f s", panic.about().title(), stalled, panic.time());
  }

  private static void drawFloor(Canvas canvas, Floor floor) {
    Path2D outline = canvas.path(floor.outline());
    outline.closePath();
    canvas.fill(outline, Colors.FLOOR);
  }

  private static void drawWalls(Canvas canvas, Walls walls) {
    for (Walls.Segment wall : walls.segments()) {
      canvas.pen(Colors.INK, 3).draw(canvas.path(List.of(wall.from(), wall.to())));
    }
    for (Walls.Column column : walls.columns()) {
      canvas.fill(canvas.ball(column.center(), column.radius()), Colors.MUTED);
      canvas.pen(Colors.INK, 2).draw(canvas.ball(column.center(), column.radius()));
    }
  }

  /** Made anew for each picture, since the top of the scale may change in mid-run. */
  private static Key pressureKey(Panic panic) {
    return (canvas, left, top) -> {
      List<String> labels =
          IntStream.range(0, LABELS)
              .mapToDouble(i -> panic.injuryPressure() * i * i / ((LABELS - 1) * (LABELS - 1)))
              .mapToObj(pressure -> String.format(Locale.ROOT, "%,.0f", pressure))
              .toList();
      return Key.colorScale("pressure, N/m", Colors::heat, labels).draw(canvas, left, top);
    };
  }
}
