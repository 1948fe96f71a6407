package throng.models.crowd.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;
import throng.engine.Names;
import throng.engine.Numbers;
import throng.models.crowd.FloorPlan;
import throng.models.crowd.Region;
import throng.models.crowd.plan.PlanPart.Fault;
import throng.models.crowd.plan.PlanPart.Role;
import throng.space.Vec;

/** Checks the shapes that a user has drawn, and puts them together as one floor. */
final class PlanBuilder {
  /** Of a wall that is drawn as a line, in meters. */
  private static final double WALL_THICKNESS = 0.1;

  private static final double HAIRLINE = 0.008;
  private static final double SMALLEST_FLOOR = 0.5;
  private static final double LARGEST_FLOOR = 2000;
  private static final int MOST_PEOPLE = 1_000_000;

  private final Map<Role, List<PlanPart>> parts = new EnumMap<>(Role.class);
  private final List<String> exits = new ArrayList<>();

  PlanBuilder(List<PlanPart> written) {
    written.forEach(PlanBuilder::requireValid);
    List<PlanPart> all = written.stream().flatMap(PlanBuilder::oneKindEach).toList();
    boolean floorIsLabeled =
        all.stream().anyMatch(part -> part.role().equals(Optional.of(Role.WALKABLE)));
    for (PlanPart part : all) {
      int dimension = part.geometry().getDimension();
      if (part.role().isEmpty()
          && dimension == 2
          && (floorIsLabeled || !of(Role.WALKABLE).isEmpty())) {
        throw new Fault(
            "a second polygon, in "
                + part.label()
                + ", has no role; label it walkable, obstacle, start or exit");
      }
      Role role = part.role().orElse(dimension == 2 ? Role.WALKABLE : Role.EXIT);
      if (dimension < (role == Role.WALKABLE || role == Role.START ? 2 : 1)) {
        throw new Fault(
            part.label()
                + " is a "
                + (dimension == 0 ? "point" : "line")
                + ", which cannot be "
                + (role == Role.WALKABLE ? "walkable" : "used as " + Names.of(role))
                + "; draw a polygon");
      }
      of(role).add(part);
    }
  }

  private List<PlanPart> of(Role role) {
    return parts.computeIfAbsent(role, none -> new ArrayList<>());
  }

  /** Takes apart collections, and the lines of unnamed exits, which count as one exit each. */
  private static Stream<PlanPart> oneKindEach(PlanPart part) {
    Geometry shape = part.geometry();
    Stream<? extends Geometry> pieces;
    if (shape.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      return IntStream.range(0, shape.getNumGeometries())
          .mapToObj(
              i ->
                  new PlanPart(part.role(), shape.getGeometryN(i), part.properties(), part.where()))
          .flatMap(PlanBuilder::oneKindEach);
    } else if (shape.getDimension() == 1 && part.role().orElse(Role.EXIT) == Role.EXIT) {
      pieces = Outlines.plainLines(shape).stream();
    } else {
      pieces = Stream.of(shape).filter(Predicate.not(Geometry::isEmpty));
    }
    return pieces.map(piece -> new PlanPart(part.role(), piece, part.properties(), part.where()));
  }

  private static void requireValid(PlanPart part) {
    TopologyValidationError error = new IsValidOp(part.geometry()).getValidationError();
    if (error != null) {
      Vec at = Outlines.vec(error.getCoordinate());
      throw new Fault(
          "the shape in "
              + part.label()
              + " is invalid: "
              + error.getMessage().toLowerCase(Locale.ROOT)
              + (at.isFinite() ? " at " + Region.place(at) : ""));
    }
    double extent = part.geometry().getEnvelopeInternal().maxExtent();
    if (extent > LARGEST_FLOOR) {
      throw new Fault(
          "the shape in "
              + part.label()
              + " is "
              + Numbers.rounded(extent)
              + " m across, more than "
              + Numbers.exact(LARGEST_FLOOR)
              + "; give coordinates in meters");
    }
  }

  FloorPlan build() {
    Geometry walkable = walkable();
    Region outline = Outlines.region(walkable);
    if (of(Role.EXIT).isEmpty()) {
      throw new Fault(
          "it has no exit; add a line along each door, such as: exit LINESTRING (0 4, 0 5)");
    }
    Doorways doorways = new Doorways(walkable, outline);
    for (PlanPart exit : of(Role.EXIT)) {
      String name = exit.properties().getOrDefault("name", Integer.toString(exits.size() + 1));
      if (exitNamed(name) < 0) {
        exits.add(name);
      }
      doorways.add(exit, exitNamed(name));
    }
    Geometry inside = walkable;
    for (PlanPart exit : of(Role.EXIT)) {
      inside = exit.geometry().getDimension() == 2 ? inside.difference(exit.geometry()) : inside;
    }
    return new FloorPlan(
        outline, doorways.walls(), List.of(), exits, doorways.doors(), starts(inside), false);
  }

  private Geometry walkable() {
    if (of(Role.WALKABLE).isEmpty()) {
      throw new Fault("it has no walkable polygon");
    }
    List<Geometry> rooms = of(Role.WALKABLE).stream().map(PlanPart::geometry).toList();
    double extent = new GeometryFactory().buildGeometry(rooms).getEnvelopeInternal().maxExtent();
    if (extent < SMALLEST_FLOOR) {
      throw new Fault(
          "its floor is only "
              + Numbers.rounded(extent)
              + " across; give coordinates in meters, not degrees");
    }
    Geometry floor =
        rooms.stream().map(Outlines::plainArea).reduce(PlanBuilder::joined).orElseThrow();
    List<Geometry> obstacles = new ArrayList<>();
    List<Geometry> lines = new ArrayList<>();
    for (PlanPart part : of(Role.OBSTACLE)) {
      boolean isArea = part.geometry().getDimension() == 2;
      (isArea ? obstacles : lines)
          .add(isArea ? Outlines.plainArea(part.geometry()) : part.geometry());
    }
    BufferParameters squared =
        new BufferParameters(
            1,
            BufferParameters.CAP_FLAT,
            BufferParameters.JOIN_MITRE,
            BufferParameters.DEFAULT_MITRE_LIMIT);
    Outlines.plainLines(floor.getFactory().buildGeometry(lines))
        .forEach(wall -> obstacles.add(BufferOp.bufferOp(wall, WALL_THICKNESS / 2, squared)));
    Geometry free =
        Outlines.plainArea(
            obstacles.isEmpty() ? floor : floor.difference(OverlayNGRobust.union(obstacles)));
    if (free.isEmpty()) {
      throw new Fault("its obstacles leave nothing of the floor");
    }
    return free;
  }

  /** A corner that is meant to lie on another room's slanted wall misses it by rounding. */
  private static Geometry joined(Geometry one, Geometry other) {
    try {
      return OverlayNG.overlay(one, other, OverlayNG.UNION, new SnappingNoder(HAIRLINE));
    } catch (TopologyException tooFine) {
      return OverlayNGRobust.overlay(one, other, OverlayNG.UNION);
    }
  }

  private int exitNamed(String name) {
    return IntStream.range(0, exits.size())
        .filter(i -> exits.get(i).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  private List<FloorPlan.Start> starts(Geometry inside) {
    if (of(Role.START).isEmpty()) {
      return List.of(
          FloorPlan.anywhereIn(onFloor(inside, "outside the exits, the floor has no area")));
    }
    List<FloorPlan.Start> starts =
        of(Role.START).stream().map(part -> start(part, inside)).toList();
    if (starts.stream().allMatch(start -> start.count() == 0)) {
      throw new Fault("all its start areas have the count 0");
    }
    return starts;
  }

  private FloorPlan.Start start(PlanPart part, Geometry inside) {
    String name = "the start area in " + part.label();
    String place = Region.place(Outlines.vec(part.geometry().getCentroid().getCoordinate()));
    Region region =
        onFloor(
            inside.intersection(part.geometry()), name + " at " + place + " is not on the floor");
    FloorPlan.Range count = part.range("count", 0, MOST_PEOPLE);
    if (count.low() != count.high() || count.low() != Math.rint(count.low())) {
      throw new Fault(
          name + " has the count '" + part.properties().get("count") + "'; give a whole number");
    }
    String exit = part.properties().get("exit");
    if (exit != null && exitNamed(exit) < 0) {
      throw new Fault(
          name
              + " is sent to the exit '"
              + exit
              + "', which there is not; "
              + Names.remedy(exit, exits, "use " + Names.alternatives(exits)));
    }
    return new FloorPlan.Start(
        name,
        region,
        part.properties().containsKey("count") ? (int) count.low() : FloorPlan.UNSTATED,
        part.range("speed", 0.01, 20),
        part.range("delay", 0, 100_000),
        exit == null ? FloorPlan.ANY_EXIT : exitNamed(exit));
  }

  private static Region onFloor(Geometry area, String otherwise) {
    if (Outlines.polygons(area).isEmpty()) {
      throw new Fault(otherwise);
    }
    return Outlines.region(area);
  }
}
