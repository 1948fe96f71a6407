package throng.models.crowd.plan;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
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
import throng.models.crowd.PlanFeatures;
import throng.models.crowd.Region;
import throng.models.crowd.plan.PlanPart.Fault;
import throng.models.crowd.plan.PlanPart.Role;
import throng.space.Vec;

/** Checks the shapes that a user has drawn, and puts them together as one floor. */
final class PlanBuilder {
  /** Of a wall that is drawn as a line, in meters. */
  private static final double WALL_THICKNESS = 0.1;

  private static final double HAIRLINE = 0.008;
  static final double SMALLEST_FLOOR = 0.5;
  static final double LARGEST_FLOOR = 2000;

  /** Along the plan, in m/s: about what Weidmann gives for the way up. */
  private static final double STAIR_SPEED = 0.6;

  private final Map<Role, List<PlanPart>> parts = new EnumMap<>(Role.class);
  private final Consumer<String> warnings;

  PlanBuilder(List<PlanPart> written, Consumer<String> warnings) {
    this.warnings = warnings;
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
      requireShapeFor(role, part);
      of(role).add(part);
    }
  }

  private static void requireShapeFor(Role role, PlanPart part) {
    int dimension = part.geometry().getDimension();
    boolean fits =
        switch (role) {
          case WALKABLE, STAIRS -> dimension == 2;
          case OBSTACLE, EXIT -> dimension > 0;
          case START -> dimension != 1;
        };
    if (!fits) {
      throw new Fault(
          part.label()
              + " is a "
              + (dimension == 0 ? "point" : "line")
              + ", which cannot be "
              + (role == Role.WALKABLE ? "walkable" : "used as " + Names.of(role))
              + "; draw a polygon"
              + (dimension == 0 && part.role().isEmpty() ? ", or label it start" : ""));
    }
  }

  /** All parts, each with the role that it was given or found to have. */
  Stream<PlanPart> labeled() {
    return parts.entrySet().stream()
        .flatMap(
            group ->
                group.getValue().stream()
                    .map(
                        part ->
                            new PlanPart(
                                Optional.of(group.getKey()),
                                part.geometry(),
                                part.properties(),
                                part.where())));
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

  static void requireValid(PlanPart part) {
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

  DrawnPlan build() {
    Geometry walkable = walkable();
    Region outline = Outlines.region(walkable);
    if (of(Role.EXIT).isEmpty()) {
      throw new Fault(
          "it has no exit; add a line along each door, such as: exit LINESTRING (0 4, 0 5)");
    }
    ExitList exits = new ExitList();
    Doorways doorways = new Doorways(walkable, outline, warnings);
    Geometry inside = walkable;
    for (PlanPart exit : of(Role.EXIT)) {
      doorways.add(exit, exits.add(exit));
      inside = exit.geometry().getDimension() == 2 ? inside.difference(exit.geometry()) : inside;
    }
    StartList starts = new StartList(of(Role.START), inside, exits);
    parts.forEach(this::warnOfIdleLabels);
    return new DrawnPlan(
        new FloorPlan(
            outline,
            doorways.walls(),
            List.of(),
            exits.names(),
            doorways.doors(),
            starts.starts,
            false),
        new PlanFeatures(slowFloors(), starts.sources, starts.points, exits.openingTimes()));
  }

  private void warnOfIdleLabels(Role role, List<PlanPart> ofRole) {
    for (String label : PlanPart.PROPERTIES) {
      if (!role.labels().contains(label)) {
        warnOf(
            ofRole.stream().filter(part -> part.properties().containsKey(label)),
            "the label " + label + " has no effect on the role " + Names.of(role));
      }
    }
  }

  /** One warning for all, if there are any. */
  private void warnOf(Stream<PlanPart> affected, String clause) {
    List<String> places = affected.map(PlanPart::label).distinct().toList();
    if (!places.isEmpty()) {
      String more = places.size() > 1 ? " and " + (places.size() - 1) + " more" : "";
      warnings.accept("In " + places.get(0) + more + " of the plan, " + clause + ".");
    }
  }

  private List<PlanFeatures.SlowFloor> slowFloors() {
    warnOf(
        of(Role.STAIRS).stream().filter(part -> !part.properties().containsKey("speed")),
        "stairs have no speed=, so they are walked at " + Numbers.exact(STAIR_SPEED) + " m/s");
    return Stream.concat(
            of(Role.WALKABLE).stream().filter(part -> part.properties().containsKey("speed")),
            of(Role.STAIRS).stream())
        .map(
            part ->
                new PlanFeatures.SlowFloor(
                    Outlines.region(part.geometry()),
                    part.number("speed", 0.01, 20).orElse(STAIR_SPEED)))
        .toList();
  }

  private Geometry walkable() {
    List<Geometry> rooms =
        Stream.concat(of(Role.WALKABLE).stream(), of(Role.STAIRS).stream())
            .map(PlanPart::geometry)
            .toList();
    if (rooms.isEmpty()) {
      throw new Fault("it has no walkable polygon");
    }
    double extent = new GeometryFactory().buildGeometry(rooms).getEnvelopeInternal().maxExtent();
    if (extent < SMALLEST_FLOOR) {
      throw new Fault(
          "its floor is only "
              + Numbers.rounded(extent)
              + " across; give coordinates in meters, not degrees");
    }
    Geometry floor =
        rooms.stream().map(Outlines::plainArea).reduce(PlanBuilder::joined).orElseThrow();
    warnOfIdleObstacles(floor);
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

  private void warnOfIdleObstacles(Geometry floor) {
    PreparedGeometry indexed = PreparedGeometryFactory.prepare(floor);
    warnOf(
        of(Role.OBSTACLE).stream()
            .filter(part -> !indexed.intersects(part.geometry().buffer(WALL_THICKNESS, 1))),
        "an obstacle lies off the floor and has no effect");
    warnOf(
        of(Role.OBSTACLE).stream()
            .filter(part -> part.geometry().getDimension() == 2 && indexed.touches(part.geometry()))
            .filter(part -> of(Role.EXIT).stream().anyMatch(exit -> covers(part, exit))),
        "an obstacle stands outside an exit and has no effect; draw only the free part of the"
            + " exit");
  }

  private static boolean covers(PlanPart obstacle, PlanPart exit) {
    Geometry shared = obstacle.geometry().intersection(exit.geometry());
    return shared.getDimension() == exit.geometry().getDimension()
        && shared.getLength() > WALL_THICKNESS;
  }

  /** A corner that is meant to lie on another room's slanted wall misses it by rounding. */
  private static Geometry joined(Geometry one, Geometry other) {
    try {
      return OverlayNG.overlay(one, other, OverlayNG.UNION, new SnappingNoder(HAIRLINE));
    } catch (TopologyException tooFine) {
      return OverlayNGRobust.overlay(one, other, OverlayNG.UNION);
    }
  }
}
