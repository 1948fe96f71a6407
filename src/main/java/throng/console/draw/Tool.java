package throng.console.draw;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.Icon;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import throng.gis.Sketch;
import throng.gis.Sketch.Role;
import throng.gis.Sketch.Shape;
import throng.space.Vec;

/** What a drag on a plan does. */
public enum Tool {
  MOVE("Move", "Drag a shape to move it, or its handles to resize it. The wheel zooms."),
  FLOOR("Floor", "Drag a rectangle of floor. Floors that touch are joined without a wall."),
  WALL("Wall", "Drag a wall from one end to the other."),
  OBSTACLE("Obstacle", "Drag a rectangle, such as a desk."),
  COLUMN("Column", "Drag from the middle of a round column to its edge."),
  DOOR("Door", "Drag along an outer wall for a way out, or along an inner wall to open a gap."),
  START("Start area", "Drag a rectangle in which people start, then type their number below.");

  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** In each quarter of a round column. */
  private static final int CHORDS = 8;

  public final String title;
  public final String hint;

  Tool(String title, String hint) {
    this.title = title;
    this.hint = hint;
  }

  /** A sample of what it draws. */
  public Icon icon() {
    return new ToolIcon(this);
  }

  /** The shape that a drag adds to a sketch; empty while it has no size. */
  Optional<Shape> shape(Vec from, Vec to, Sketch sketch) {
    Coordinate start = new Coordinate(from.x(), from.y());
    Coordinate end = new Coordinate(to.x(), to.y());
    Geometry line = FACTORY.createLineString(new Coordinate[] {start, end});
    Geometry box = FACTORY.toGeometry(new Envelope(start, end));
    Geometry drawn =
        switch (this) {
          case WALL, DOOR -> line;
          case COLUMN ->
              Handles.rounded(FACTORY.createPoint(start).buffer(line.getLength(), CHORDS));
          default -> box;
        };
    if ((this == WALL || this == DOOR ? drawn.getLength() : drawn.getArea()) == 0) {
      return Optional.empty();
    }
    return switch (this) {
      case MOVE -> Optional.empty();
      case FLOOR -> Optional.of(new Shape(Role.WALKABLE, drawn, Map.of()));
      case WALL, OBSTACLE, COLUMN -> Optional.of(new Shape(Role.OBSTACLE, drawn, Map.of()));
      case DOOR -> Optional.of(new Shape(Role.EXIT, drawn, Map.of("name", freeName(sketch))));
      case START -> Optional.of(new Shape(Role.START, drawn, Map.of("count", fitting(drawn))));
    };
  }

  /** One person a square meter, up to a number that every model runs briskly. */
  private static String fitting(Geometry area) {
    return Long.toString(Math.max(1, Math.min(100, Math.round(area.getArea()))));
  }

  /** Exits of one name would count as one. */
  private static String freeName(Sketch sketch) {
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> "door-" + number)
        .filter(
            name ->
                sketch.shapes().stream()
                    .noneMatch(shape -> shape.label("name").equalsIgnoreCase(name)))
        .findFirst()
        .orElseThrow();
  }
}
