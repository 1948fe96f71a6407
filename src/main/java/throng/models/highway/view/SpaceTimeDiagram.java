package throng.models.highway.view;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import throng.engine.Agent;
import throng.engine.Numbers;
import throng.models.highway.Highway;
import throng.views.Canvas;
import throng.views.Colors;
import throng.views.Footer;
import throng.views.Layer;

/**
 * The cars' positions against time over the last steps. A red line leads from each stop back to the
 * leader's stop that caused it, so a jam is a red streak whose slope is its speed.
 */
@SuppressWarnings("serial")
final class SpaceTimeDiagram extends Layer {
  private static final int STEPS = 150;

  /** On a crowded ring, only a stretch with about this many cars is shown. */
  private static final int CARS = 32;

  private final Highway road;
  private final double stretch;
  private final transient Deque<Moment> past = new ArrayDeque<>();

  /** For each car, the step and position of its latest stop. */
  private final transient Stop[] lastStops;

  private record Stop(long step, double x) {}

  /** Lines in steps and positions. */
  private record Moment(long step, List<Line2D> moves, List<Line2D> stops) {}

  SpaceTimeDiagram(Highway road) {
    super("Space-time diagram");
    this.road = road;
    lastStops = new Stop[cars().size()];
    double length = road.space().size().x();
    stretch =
        lastStops.length <= CARS ? length : Footer.roundLength(length * CARS / lastStops.length);
  }

  private List<? extends Agent<?>> cars() {
    return road.populations().get(0).agents();
  }

  @Override
  protected void observe() {
    long now = road.step();
    double length = road.space().size().x();
    Moment moment = new Moment(now, new ArrayList<>(), new ArrayList<>());
    for (Agent<?> car : cars()) {
      double x = car.position().x();
      double speed = car.velocity().x();
      for (double end = x; end - speed < stretch && end < 2 * length; end += length) {
        moment.moves().add(new Line2D.Double(now - 1.0, end - speed, (double) now, end));
      }
      if (speed == 0 && x < stretch) {
        Stop cause = lastStops[(car.id() + 1) % lastStops.length];
        boolean linked =
            cause != null && now - cause.step() <= 12 && Math.abs(cause.x() - x) < stretch / 8;
        moment
            .stops()
            .add(
                new Line2D.Double(
                    linked ? cause.step() : now - 1.0, linked ? cause.x() : x, (double) now, x));
      }
    }
    for (Agent<?> car : cars()) {
      if (car.velocity().x() == 0) {
        lastStops[car.id()] = new Stop(now, car.position().x());
      }
    }
    past.addLast(moment);
    if (past.size() > STEPS) {
      past.removeFirst();
    }
  }

  @Override
  protected void paint(Canvas canvas) {
    Rectangle2D scene = canvas.scene();
    double top = scene.getY() + HighwayView.RING_SHARE * scene.getHeight() + 12;
    Rectangle2D plot =
        new Rectangle2D.Double(
            scene.getX() + 56, top, scene.getWidth() - 76, scene.getMaxY() - top - 32);
    long from = past.isEmpty() ? road.step() : past.getFirst().step() - 1;
    Graphics2D inside = (Graphics2D) canvas.graphics().create();
    inside.clip(plot);
    Canvas clipped = new Canvas(inside, canvas.projection(), plot, plot, canvas.vector());
    for (Moment moment : past) {
      clipped
          .pen(Colors.mix(Colors.SKY, Colors.FAINT, 0.35), 0.9)
          .draw(placed(moment.moves(), plot, from));
    }
    for (Moment moment : past) {
      clipped.pen(Colors.VERMILION, 2).draw(placed(moment.stops(), plot, from));
    }
    inside.dispose();
    drawAxes(canvas, plot, from);
  }

  private Path2D placed(List<Line2D> lines, Rectangle2D plot, long from) {
    double perStep = plot.getWidth() / STEPS;
    double perLength = plot.getHeight() / stretch;
    Path2D path = new Path2D.Double();
    for (Line2D line : lines) {
      path.moveTo(
          plot.getX() + perStep * (line.getX1() - from), plot.getMaxY() - perLength * line.getY1());
      path.lineTo(
          plot.getX() + perStep * (line.getX2() - from), plot.getMaxY() - perLength * line.getY2());
    }
    return path;
  }

  private void drawAxes(Canvas canvas, Rectangle2D plot, long from) {
    Graphics2D pen = canvas.pen(Colors.MUTED, 1);
    pen.draw(plot);
    for (long step = (from + 24) / 25 * 25; step <= from + STEPS; step += 25) {
      double x = plot.getX() + plot.getWidth() * (step - from) / STEPS;
      canvas.pen(Colors.MUTED, 1).draw(new Line2D.Double(x, plot.getMaxY(), x, plot.getMaxY() + 3));
      canvas.text(Long.toString(step), x, plot.getMaxY() + 15, 0.5, Colors.INK);
    }
    canvas.text("time (steps)", plot.getCenterX(), plot.getMaxY() + 31, 0.5, Colors.INK);
    for (int quarter = 0; quarter <= 4; quarter++) {
      double y = plot.getMaxY() - plot.getHeight() * quarter / 4;
      canvas.text(Numbers.rounded(stretch * quarter / 4), plot.getX() - 5, y + 4, 1, Colors.INK);
    }
    pen.rotate(-Math.PI / 2, plot.getX() - 44, plot.getCenterY());
    canvas.text("position on the ring", plot.getX() - 44, plot.getCenterY(), 0.5, Colors.INK);
  }
}
