package throng.models.traffic.view;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import throng.models.traffic.Layout;
import throng.models.traffic.Layout.Crossing;
import throng.models.traffic.Light;
import throng.models.traffic.Traffic;
import throng.space.Vec;
import throng.views.Canvas;
import throng.views.Colors;
import throng.views.Projection;
import throng.views.Projection.Spot;

/**
 * The signal at the curb of one approach: three lamps, and beside them an arrow that is lit while
 * the turn across the traffic has another light.
 *
 * @param stopLine the end of the curb lane
 * @param curbSide 1 if the curb is on the left, else -1
 * @param main a crossing whose light the three lamps show
 * @param across a crossing that turns across the traffic, if there is one
 */
record SignalHead(
    Pose stopLine, int curbSide, double laneWidth, Crossing main, @Nullable Crossing across) {
  private static final Color HOUSING = new Color(0x1B1E22);
  private static final List<Light> LAMPS = List.of(Light.RED, Light.YELLOW, Light.GREEN);

  /** In meters; far larger than life, so that it can be read. */
  private static final double LAMP = 1.3;

  private static final double POLE = 4;
  private static final double LARGEST_LAMP_PIXELS = 22;

  static List<SignalHead> allOf(Traffic traffic) {
    Layout layout = traffic.layout();
    Map<Integer, List<Crossing>> approaches = new TreeMap<>();
    for (Crossing crossing : layout.crossings()) {
      Layout.Lane lane = layout.lanes().get(crossing.from());
      if (crossing.phase() != Layout.NONE) {
        int road =
            lane.forksFrom() == Layout.NONE
                ? lane.road()
                : layout.lanes().get(lane.forksFrom()).road();
        approaches.computeIfAbsent(road, key -> new ArrayList<>()).add(crossing);
      }
    }
    List<SignalHead> heads = new ArrayList<>();
    for (List<Crossing> crossings : approaches.values()) {
      crossings.sort(Comparator.comparing(Crossing::turn));
      int curbLane = crossings.stream().mapToInt(Crossing::from).min().orElseThrow();
      Crossing last = crossings.get(crossings.size() - 1);
      heads.add(
          new SignalHead(
              Centerline.of(layout.lanes().get(curbLane).track()).end(),
              traffic.keepsLeft() ? 1 : -1,
              layout.laneWidth(),
              crossings.get(0),
              last.turn() == Layout.Turn.ACROSS ? last : null));
    }
    return heads;
  }

  /** The green is bluish, as in real signals, for those who confuse red and green. */
  static Color colorOf(Light light) {
    return switch (light) {
      case RED -> new Color(0xFF3B30);
      case YELLOW -> new Color(0xFFD60A);
      case GREEN -> new Color(0x1FE0A0);
      case ABSENT -> HOUSING;
    };
  }

  Vec foot() {
    return stopLine.at(0, curbSide * (laneWidth / 2 + 1.2));
  }

  /** The lamps always face the viewer. */
  void paint(Canvas canvas, Traffic traffic) {
    Projection projection = canvas.projection();
    boolean onPole = projection.hasDepth();
    Spot spot =
        projection.of(
            onPole
                ? foot().plus(Vec.Z.times(POLE))
                : stopLine.at(-2.5, curbSide * (laneWidth / 2 + 3.5)));
    double size = Math.min(LARGEST_LAMP_PIXELS, (onPole ? 0.75 : 1) * LAMP * spot.scale());
    double middle = spot.y() - (onPole ? 1.5 * size : 0);
    if (onPole) {
      canvas
          .pen(HOUSING, 0.22 * size)
          .draw(new Line2D.Double(projection.of(foot()).point(), spot.point()));
    }
    Light light = traffic.light(main);
    house(canvas, spot.x(), middle, size, 3);
    for (int i = 0; i < LAMPS.size(); i++) {
      Color color = colorOf(LAMPS.get(i));
      canvas.fill(
          Canvas.circle(spot.x(), middle + (i - 1) * size, 0.42 * size),
          LAMPS.get(i) == light ? color : Colors.mix(HOUSING, color, 0.16));
    }
    if (across != null && traffic.light(across) != light) {
      paintArrow(
          canvas,
          spot.x() + curbSide * 1.2 * size,
          middle + size,
          size,
          colorOf(traffic.light(across)));
    }
  }

  /** It points the way that the turn goes in the picture. */
  private void paintArrow(Canvas canvas, double x, double y, double size, Color color) {
    Spot from = canvas.projection().of(stopLine.position());
    Spot to = canvas.projection().of(stopLine.at(0, -curbSide));
    Vec way = new Vec(to.x() - from.x(), to.y() - from.y()).unitOr(Vec.X);
    house(canvas, x, y, size, 1);
    Pose middle = new Pose(new Vec(x, y), way);
    Vec tip = middle.at(0.38 * size, 0);
    for (Vec end :
        List.of(
            middle.at(-0.38 * size, 0),
            middle.at(0.05 * size, 0.3 * size),
            middle.at(0.05 * size, -0.3 * size))) {
      canvas.pen(color, 0.17 * size).draw(new Line2D.Double(end.x(), end.y(), tip.x(), tip.y()));
    }
  }

  private static void house(Canvas canvas, double x, double y, double size, int lamps) {
    double height = (lamps + 0.25) * size;
    canvas.fill(
        new RoundRectangle2D.Double(
            x - 0.62 * size, y - height / 2, 1.24 * size, height, 0.6 * size, 0.6 * size),
        HOUSING);
  }
}
