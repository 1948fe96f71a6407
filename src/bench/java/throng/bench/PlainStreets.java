package throng.bench;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.ItemDistance;
import org.locationtech.jts.index.strtree.STRtree;
import sim.engine.SimState;
import sim.field.continuous.Continuous2D;
import sim.util.Double2D;
import throng.engine.Agent;
import throng.engine.Model;
import throng.gis.Edge;
import throng.gis.OnStreets;
import throng.gis.Segment;
import throng.gis.StreetNetwork;
import throng.space.Vec;

/** Flocks on streets, with the nearest road from JTS's STRtree. */
@SuppressWarnings("serial")
final class PlainStreets extends PlainModel {

  private static final ItemDistance TO_ROAD =
      (road, point) -> ((Road) road.getItem()).line.distance((Coordinate) point.getItem());

  private final double radius = number("radius");
  private final double speed = number("speed");
  private final double noise = number("noise");
  private final double halfWidth = number("half-width");
  private final double alignment = number("road-alignment");
  private final double alignmentRange = number("alignment-range");
  private final transient StreetNetwork network = ((OnStreets) original).network();
  private final double side = network.size();
  private final Continuous2D field = new Continuous2D(2 * radius, side, side);
  private final STRtree roads = new STRtree();

  private record Road(Segment segment, LineSegment line) {}

  private final class Runner extends Mover {
    Double2D at;

    @Override
    public void step(SimState state) {
      field.getNeighborsWithinDistance(at, radius, false, false, found);
      double sumU = 0;
      double sumV = 0;
      for (int i = 0; i < found.numObjs; i++) {
        Runner other = (Runner) found.objs[i];
        if ((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y) < radius * radius) {
          sumU += other.u;
          sumV += other.v;
        }
      }
      double angle = Math.atan2(sumV, sumU) + Math.PI * noise * (2 * random.nextDouble() - 1);
      Vec wish = new Vec(Math.cos(angle), Math.sin(angle));

      Coordinate here = new Coordinate(x, y);
      Segment road = ((Road) roads.nearestNeighbour(new Envelope(here), here, TO_ROAD)).segment;
      double along = road.along(x, y);
      Vec toRoad = new Vec(road.xAt(along) - x, road.yAt(along) - y);
      Vec direction = new Vec(road.directionX(), road.directionY());
      double distance = toRoad.length();
      double grip = alignment * Math.exp(-distance / alignmentRange);
      Vec sum =
          wish.plus(toRoad.times(distance / (halfWidth * halfWidth)))
              .plus(direction.times(grip * wish.dot(direction)));
      head(sum.x(), sum.y(), 0);
    }

    /** One who leaves comes back at a road's end on the opposite edge. */
    @Override
    void move() {
      advance(speed);
      if (x < 0 || x > side) {
        y = network.roadEndOn(x < 0 ? Edge.EAST : Edge.WEST, y);
        x = x < 0 ? side : 0;
      }
      if (y < 0 || y > side) {
        x = network.roadEndOn(y < 0 ? Edge.NORTH : Edge.SOUTH, x);
        y = y < 0 ? side : 0;
      }
    }

    @Override
    void place() {
      at = new Double2D(x, y);
      field.setObjectLocation(this, at);
    }
  }

  PlainStreets(Model original) {
    super(original);
    for (int i = 0; i < network.segmentCount(); i++) {
      Segment road = network.segment(i);
      LineSegment line =
          new LineSegment(
              road.xAt(0), road.yAt(0), road.xAt(road.length()), road.yAt(road.length()));
      roads.insert(new Envelope(line.p0, line.p1), new Road(road, line));
    }
  }

  @Override
  Mover copyOf(Agent<?> agent) {
    return new Runner();
  }
}
