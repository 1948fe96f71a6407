package throng.models.highway.view;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import throng.engine.Agent;
import throng.engine.Numbers;
import throng.models.highway.Highway;
import throng.views.AgentLayer;
import throng.views.Canvas;
import throng.views.Colors;
import throng.views.Footer;
import throng.views.Layer;

/**
 * The cars' positions against time over the last steps. A red line leads from each stop back to the
 * leader's stop that caused it, so a jam is a red streak whose slope is its speed. Where the
 * leader's stop is long past, the line is dashed. The result {@code jam-speed} counts both kinds.
 */
@SuppressWarnings("serial")
final class SpaceTimeDiagram extends Layer {
  private static final int STEPS = 150;

  /** On a crowded ring, only a stretch with about this many cars is shown. */
  private static final int CARS = 32;

  private static final BasicStroke DASHED =
      new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {4, 3}, 0);

  /** A stop so many steps after the leader's, or fewer, belongs to the same jam. */
  private static final int SAME_JAM = 12;

  private final Highway road;
  private final AgentLayer ring;
  private final double stretch;
  private final transient Deque<Moment> past = new ArrayDeque<>();

  /** For each car, its latest stop. */
  private final transient Stop[] lastStops;

  /** For each car, how far it has driven, laps included. */
  private final double[] traveled;

  private record Stop(long step, double traveled) {}

  /** Lines in steps and positions. */
  private record Moment(long step, List<Move> moves, List<Line2D> stops, List<Line2D> lateStops) {}

  private record Move(int car, Line2D line) {}

  SpaceTimeDiagram(Highway road, AgentLayer ring) {
    super("Space-time diagram");
    this.road = road;
    this.ring = ring;
    lastStops = new Stop[cars().size()];
    traveled = new double[lastStops.length];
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
    Moment moment = new Moment(now, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    cars().forEach(car -> traveled[car.id()] += car.velocity().x());
    for (Agent<?> car : cars()) {
      double x = car.position().x();
      double speed = car.velocity().x();
      for (double end = x; end - speed < stretch && end < 2 * length; end += length) {
        moment
            .moves()
            .add(new Move(car.id(), new Line2D.Double(now - 1.0, end - speed, (double) now, end)));
      }
      if (speed == 0 && x < stretch) {
        addStop(moment, car, cars().get((car.id() + 1) % lastStops.length));
      }
    }
    for (Agent<?> car : cars()) {
      if (car.velocity().x() == 0) {
        lastStops[car.id()] = new Stop(now, traveled[car.id()]);
      }
    }
    past.addLast(moment);
    if (past.size() > STEPS) {
      past.removeFirst();
    }
  }

  private void addStop(Moment moment, Agent<?> car, Agent<?> leader) {
    double now = (double) moment.step();
    double x = car.position().x();
    Stop cause = lastStops[leader.id()];
    if (cause == null || now - cause.step() > SAME_JAM) {
      moment.stops().add(new Line2D.Double(now - 1, x, now, x));
    }
    if (cause != null) {
      double length = road.space().size().x();
      double gap = (leader.position().x() - x + length) % length;
      double then = x + gap - (traveled[leader.id()] - cause.traveled());
      (now - cause.step() > SAME_JAM ? moment.lateStops() : moment.stops())
          .add(new Line2D.Double((double) cause.step(), then, now, x));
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
    List<Move> moves = all(Moment::moves);
    clipped.pen(Colors.mix(Colors.SKY, Colors.FAINT, 0.35), 0.9);
    // One long path would be slow to draw.
    past.forEach(
        moment ->
            inside.draw(placed(moment.moves().stream().map(Move::line).toList(), plot, from)));
    clipped.pen(Colors.translucent(Colors.VERMILION, 0.6), 1).setStroke(DASHED);
    inside.draw(placed(all(Moment::lateStops), plot, from));
    clipped.pen(Colors.VERMILION, 2).draw(placed(all(Moment::stops), plot, from));
    int selected = ring.selected().map(Agent::id).orElse(-1);
    List<Line2D> own =
        moves.stream().filter(move -> move.car() == selected).map(Move::line).toList();
    clipped.pen(Colors.INK, 2).draw(placed(own, plot, from));
    inside.dispose();
    if (selected >= 0) {
      String where = own.isEmpty() ? " is outside this stretch" : " in black";
      canvas.text("Car " + selected + where, plot.getX(), plot.getY() - 5, 0, Colors.INK);
    }
    if (!all(Moment::lateStops).isEmpty()) {
      canvas.text("jam-speed counts", plot.getMaxX(), plot.getY() - 19, 1, Colors.MUTED);
      canvas.text("the dashed lines too", plot.getMaxX(), plot.getY() - 5, 1, Colors.MUTED);
    }
    drawAxes(canvas, plot, from);
  }

  private <T> List<T> all(Function<Moment, List<T>> part) {
    return past.stream().flatMap(moment -> part.apply(moment).stream()).toList();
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
