package throng.models.traffic.layout;

import java.util.ArrayList;
import java.util.List;
import throng.models.traffic.Layout;
import throng.models.traffic.Layout.Bend;
import throng.models.traffic.Layout.Crossing;
import throng.models.traffic.Layout.Track;
import throng.models.traffic.Layout.Turn;
import throng.models.traffic.Layout.Zebra;
import throng.space.Vec;

/**
 * Lays out the scenes with one junction, at the origin. Everything is given for the south arm with
 * traffic on the left, and then mirrored and rotated.
 */
public final class Crossroad {
  private static final int ARMS = 4;
  private static final double LANE_WIDTH = 3.5;
  private static final double STOP_LINE = 14;
  private static final double ARM_LENGTH = 200;
  private static final double TAPER = 15;
  private static final double NEAR_RADIUS = 10.5;
  private static final double ACROSS_RADIUS = 14;
  private static final double ZEBRA_MIDDLE = 10;
  private static final double ZEBRA_WIDTH = 4;
  private static final double APPROACH_LENGTH = 500;

  /** Makes a quarter circle true to a few millimeters. */
  private static final int CURVE_PIECES = 48;

  /** Each arm has these lanes, in this order. */
  private static final int TRUNK = 0;

  private static final int THROUGH_LANE = 1;
  private static final int TURN_LANE = 2;
  private static final int EXIT = 3;
  private static final int LANES_PER_ARM = 4;

  private final Side side;
  private final Control control;
  private final List<Layout.Lane> lanes = new ArrayList<>();
  private final List<Crossing> crossings = new ArrayList<>();
  private final List<Zebra> zebras = new ArrayList<>();

  /** Counterclockwise from the south, before mirroring. The major road runs north and south. */
  private int arm;

  private Crossroad(Side side, Control control) {
    this.side = side;
    this.control = control;
  }

  public static Layout of(Side side, Control control, double turnLaneLength) {
    Crossroad crossroad = new Crossroad(side, control);
    for (; crossroad.arm < ARMS; crossroad.arm++) {
      crossroad.addLanes(turnLaneLength);
      crossroad.addCrossings();
      crossroad.addZebra();
    }
    return new Layout(LANE_WIDTH, crossroad.lanes, crossroad.crossings, crossroad.zebras);
  }

  /** One lane that runs east, through a signal at the origin. */
  public static Layout approach(Control control) {
    Vec beyond = new Vec(2 * STOP_LINE, 0);
    Layout.Lane before =
        new Layout.Lane(straight(new Vec(-APPROACH_LENGTH, 0), Vec.ZERO), 0, Layout.NONE, 1);
    Layout.Lane after =
        new Layout.Lane(straight(beyond, new Vec(ARM_LENGTH, 0)), 1, Layout.NONE, 1);
    int phase = control == Control.SIGNAL ? 0 : Layout.NONE;
    Crossing through =
        new Crossing(straight(Vec.ZERO, beyond), 0, 1, 0, Turn.STRAIGHT, true, false, true, phase);
    return new Layout(LANE_WIDTH, List.of(before, after), List.of(through), List.of());
  }

  private void addLanes(double turnLaneLength) {
    double fork = -STOP_LINE - turnLaneLength;
    List<Vec> turnLane = new ArrayList<>();
    for (int i = 0; i <= CURVE_PIECES; i++) {
      double share = (double) i / CURVE_PIECES;
      turnLane.add(at(LANE_WIDTH * (Curves.easeInOut(share) - 1), fork + TAPER * share));
    }
    turnLane.add(at(0, -STOP_LINE));
    addLane(straight(at(-LANE_WIDTH, -STOP_LINE - ARM_LENGTH), at(-LANE_WIDTH, fork)), Layout.NONE);
    addLane(straight(at(-LANE_WIDTH, fork), at(-LANE_WIDTH, -STOP_LINE)), lane(0, TRUNK));
    addLane(new Track(turnLane, List.of(), List.of()), lane(0, TRUNK));
    addLane(
        straight(at(LANE_WIDTH, -STOP_LINE), at(LANE_WIDTH, -STOP_LINE - ARM_LENGTH)), Layout.NONE);
  }

  private void addLane(Track track, int forksFrom) {
    lanes.add(new Layout.Lane(track, lanes.size(), forksFrom, 1));
  }

  private void addCrossings() {
    Track near = quarterCircle(-LANE_WIDTH, -STOP_LINE, -NEAR_RADIUS);
    Track through = straight(at(-LANE_WIDTH, -STOP_LINE), at(-LANE_WIDTH, STOP_LINE));
    Track across = quarterCircle(0, LANE_WIDTH - ACROSS_RADIUS, ACROSS_RADIUS);
    addCrossing(near, THROUGH_LANE, 3, Turn.NEAR);
    addCrossing(through, THROUGH_LANE, 2, Turn.STRAIGHT);
    addCrossing(across, TURN_LANE, 1, Turn.ACROSS);
  }

  private void addCrossing(Track track, int from, int armsOn, Turn turn) {
    boolean minor = control == Control.PRIORITY && arm % 2 == 1;
    crossings.add(
        new Crossing(
            track,
            lane(0, from),
            lane(armsOn, EXIT),
            0,
            turn,
            true,
            minor,
            control != Control.EQUAL,
            phase(arm)));
  }

  private void addZebra() {
    double curb = 1.5 * LANE_WIDTH;
    zebras.add(
        new Zebra(at(-curb, -ZEBRA_MIDDLE), at(curb, -ZEBRA_MIDDLE), ZEBRA_WIDTH, phase(arm + 1)));
  }

  /** North from the stop line to {@code y}, then east, or west if the radius is negative. */
  private Track quarterCircle(double x, double y, double radius) {
    List<Vec> line = new ArrayList<>();
    if (y > -STOP_LINE) {
      line.add(at(x, -STOP_LINE));
    }
    for (int i = 0; i <= CURVE_PIECES; i++) {
      Vec spoke = Vec.atAngle(Math.PI / 2 * i / CURVE_PIECES);
      line.add(at(x + radius * (1 - spoke.x()), y + Math.abs(radius) * spoke.y()));
    }
    Bend whole = new Bend(0, new Polyline(line).length(), Math.abs(radius));
    return new Track(line, List.of(whole), List.of());
  }

  private static Track straight(Vec from, Vec to) {
    return new Track(List.of(from, to), List.of(), List.of());
  }

  private int lane(int armsOn, int which) {
    return (arm + armsOn) % ARMS * LANES_PER_ARM + which;
  }

  private int phase(int ofArm) {
    return control == Control.SIGNAL ? ofArm % 2 : Layout.NONE;
  }

  private Vec at(double x, double y) {
    Vec point = new Vec(x, y);
    for (int quarter = 0; quarter < arm; quarter++) {
      point = Vec.Z.cross(point);
    }
    return new Vec(side == Side.LEFT ? point.x() : -point.x(), point.y());
  }
}
