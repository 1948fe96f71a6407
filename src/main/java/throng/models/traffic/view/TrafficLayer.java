package throng.models.traffic.view;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import sim.portrayal.LocationWrapper;
import throng.engine.Agent;
import throng.models.traffic.Car;
import throng.models.traffic.Layout;
import throng.models.traffic.Layout.Crossing;
import throng.models.traffic.Pedestrian;
import throng.models.traffic.Traffic;
import throng.space.Vec;
import throng.views.Canvas;
import throng.views.Colors;
import throng.views.Layer;
import throng.views.Projection;
import throng.views.Projection.Spot;

/**
 * Roads, lights, cars and pedestrians, from the tunnels up to the bridges and from back to front.
 */
@SuppressWarnings("serial")
final class TrafficLayer extends Layer {
  static final Color PEDESTRIAN = new Color(0xE0479E);

  private static final Color STANDING = new Color(0xFFAE2B);
  private static final Color HALF_SPEED = new Color(0xF1F3F5);
  private static final Color FULL_SPEED = new Color(0x45B1FF);
  private static final double PICK_RADIUS = 9;

  /** In pixels per meter: from where on stop lines show their light, and signals their heads. */
  private static final double LIGHTS_SCALE = 1;

  private static final double HEADS_SCALE = 2.5;

  /** In meters: nothing that stands on a point reaches farther from it, a long car aside. */
  private static final double REACH = 10;

  private final Traffic traffic;
  private final transient Poses poses;
  private final transient BooleanSupplier paved;
  private final transient Pavement pavement;
  private final transient Map<Integer, CachedDrawing> decks = new HashMap<>();
  private final transient List<SignalHead> heads;
  private final transient Map<Integer, StopLine> stopLines = new TreeMap<>();
  private final transient CarShape shape;
  private transient @Nullable Agent<?> selected;

  private record StopLine(Pose pose, int level, Crossing crossing) {}

  /** Something that stands on a level. */
  private record Figure(int level, double depth, Runnable painter) {}

  /** While {@code paved} is false, another layer draws the streets. */
  TrafficLayer(Traffic traffic, Poses poses, BooleanSupplier paved) {
    super("Traffic");
    this.traffic = traffic;
    this.poses = poses;
    this.paved = paved;
    pavement = new Pavement(traffic.layout());
    heads = SignalHead.allOf(traffic);
    shape = new CarShape(traffic.carLength(), traffic.carWidth());
    for (Crossing crossing : traffic.layout().crossings()) {
      StopLine known = stopLines.get(crossing.from());
      if (crossing.phase() != Layout.NONE
          && (known == null || known.crossing().turn() == Layout.Turn.ACROSS)) {
        Centerline lane = Centerline.of(traffic.layout().lanes().get(crossing.from()).track());
        stopLines.put(crossing.from(), new StopLine(lane.end(), lane.level(), crossing));
      }
    }
  }

  /** For a share of the top speed. */
  static Color colorOfSpeed(double share) {
    return share < 0.5
        ? Colors.mix(STANDING, HALF_SPEED, 2 * share)
        : Colors.mix(HALF_SPEED, FULL_SPEED, Math.min(1, 2 * share - 1));
  }

  @Override
  protected void paint(Canvas canvas) {
    List<Figure> figures = figures(canvas);
    figures.sort(
        Comparator.comparingInt(Figure::level).thenComparingDouble(figure -> -figure.depth()));
    int next = 0;
    for (int level : pavement.levels()) {
      for (; next < figures.size() && figures.get(next).level() < level; next++) {
        figures.get(next).painter().run();
      }
      if (paved.getAsBoolean()) {
        decks
            .computeIfAbsent(level, key -> new CachedDrawing(sheet -> pavement.paint(sheet, key)))
            .paint(canvas);
      }
      paintLights(canvas, level);
    }
    figures.subList(next, figures.size()).forEach(figure -> figure.painter().run());
    if (selected != null && selected.isPresent()) {
      Spot spot = canvas.projection().of(poseOf(selected).position());
      Shape ring =
          Canvas.circle(
              spot.x(),
              spot.y(),
              4 + spot.scale() * (selected instanceof Car ? 0.6 * shape.length() : 1));
      canvas.pen(Colors.PAPER, 3.5).draw(ring);
      canvas.pen(Colors.INK, 1.5).draw(ring);
    }
  }

  private Pose poseOf(Agent<?> agent) {
    return poses.of(agent, view().progress());
  }

  private List<Figure> figures(Canvas canvas) {
    List<Figure> figures = new ArrayList<>();
    for (Car car : traffic.cars()) {
      Pose pose = poseOf(car);
      Spot spot = canvas.projection().of(pose.position());
      if (isSeen(canvas, spot)) {
        // A car that leaves a bridge must not vanish under it.
        int level =
            pavement.levelUnder(pose.at(-shape.length() / 2, 0), pose.heading(), car.level());
        Color color = colorOfSpeed(car.speed() / traffic.maxSpeed());
        figures.add(
            new Figure(
                level, spot.depth(), () -> shape.paint(canvas, pose, color, car.isBraking())));
      }
    }
    for (Pedestrian person : traffic.pedestrians()) {
      Vec feet = poseOf(person).position();
      Spot spot = canvas.projection().of(feet);
      if (isSeen(canvas, spot)) {
        figures.add(new Figure(0, spot.depth(), () -> paintPerson(canvas, feet)));
      }
    }
    for (SignalHead head : heads) {
      Spot spot = canvas.projection().of(head.foot());
      if (spot.scale() >= HEADS_SCALE && isSeen(canvas, spot)) {
        int level = Objects.requireNonNull(stopLines.get(head.main().from())).level();
        figures.add(new Figure(level, spot.depth(), () -> head.paint(canvas, traffic)));
      }
    }
    return figures;
  }

  private boolean isSeen(Canvas canvas, Spot spot) {
    double reach = Math.max(REACH, shape.length()) * spot.scale();
    return canvas.visible().intersects(spot.x() - reach, spot.y() - reach, 2 * reach, 2 * reach);
  }

  /** A bar beyond each stop line shows the light of its lane. */
  private void paintLights(Canvas canvas, int level) {
    double half = 0.46 * traffic.layout().laneWidth();
    for (StopLine line : stopLines.values()) {
      Spot spot = canvas.projection().of(line.pose().position());
      if (line.level() == level
          && (spot.scale() >= LIGHTS_SCALE || !traffic.hasMap())
          && isSeen(canvas, spot)) {
        double depth = Math.max(0.6, 2 / spot.scale());
        new Patch(
                line.pose().rectangle(0.55, 0.55 + depth, -half, half, 0),
                SignalHead.colorOf(traffic.light(line.crossing())))
            .paint(canvas);
      }
    }
  }

  private static void paintPerson(Canvas canvas, Vec feet) {
    Spot low = canvas.projection().of(feet.plus(Vec.Z.times(0.25)));
    Spot shoulders = canvas.projection().of(feet.plus(Vec.Z.times(1.15)));
    Spot head = canvas.projection().of(feet.plus(Vec.Z.times(1.7)));
    double width = Math.max(3, (canvas.projection().hasDepth() ? 0.6 : 1) * low.scale());
    Line2D body = new Line2D.Double(low.point(), shoulders.point());
    canvas.pen(Colors.PAPER, width + 1.2).draw(body);
    canvas.pen(PEDESTRIAN, width).draw(body);
    canvas.fill(Canvas.circle(head.x(), head.y(), 0.22 * head.scale()), Colors.INK);
  }

  @Override
  protected @Nullable Agent<?> pick(Projection projection, Point2D pixel) {
    List<Agent<?>> agents = new ArrayList<>(traffic.cars());
    agents.addAll(traffic.pedestrians());
    Agent<?> best = null;
    double nearest = Double.POSITIVE_INFINITY;
    for (Agent<?> agent : agents) {
      Spot spot = projection.of(poseOf(agent).at(0, 0, 0.8));
      double distance = pixel.distance(spot.point());
      double radius =
          Math.max(PICK_RADIUS, agent instanceof Car ? spot.scale() * shape.length() / 2 : 0);
      if (spot.scale() > 0 && distance < Math.min(nearest, radius)) {
        nearest = distance;
        best = agent;
      }
    }
    return best;
  }

  @Override
  public boolean setSelected(LocationWrapper wrapper, boolean on) {
    selected = on ? (Agent<?>) wrapper.getObject() : null;
    return true;
  }
}
