package throng.gis;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKTWriter;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import throng.engine.FileKind;
import throng.engine.Model;
import throng.engine.Names;

/**
 * A floor plan as the shapes that an editor shows, in meters. It need not be a plan that can run.
 * Immutable, so its geometries must not be changed.
 *
 * @param comments lines that begin with #
 * @hidden
 */
@API(status = INTERNAL)
public record Sketch(List<String> comments, List<Shape> shapes) {
  /** Named as in a plan's text. */
  public enum Role {
    WALKABLE,
    STAIRS,
    START,
    OBSTACLE,
    EXIT
  }

  /** A kind of file that can be drawn. */
  public interface Source extends FileKind {
    /**
     * The shapes of the plan that a parameter's value stands for, with the numbers of people that
     * the model's settings give.
     *
     * @param notes takes a sentence for each thing that is left out or changed
     */
    Sketch ofPlan(Model model, String value, Consumer<String> notes);

    /** The floor of the started model, or else a simple room. */
    Sketch ofScene(Model model, Consumer<String> notes);

    /** The parameters whose effect is part of a sketch, and which must not act on it again. */
    List<String> absorbedParameters();
  }

  /** A geometry with labels, such as {@code count}. */
  public record Shape(Role role, Geometry geometry, Map<String, String> labels) {
    public Shape {
      labels = Collections.unmodifiableMap(new LinkedHashMap<>(labels));
    }

    public Shape with(Geometry other) {
      return new Shape(role, other, labels);
    }

    /** A blank value removes the label. Characters that have a meaning in a plan are replaced. */
    public Shape with(String label, String value) {
      Map<String, String> changed = new LinkedHashMap<>(labels);
      changed.put(
          label,
          value
              .replaceAll("[\\h\\v]+", " ")
              .strip()
              .replace('"', '\'')
              .replace('(', '[')
              .replace(')', ']')
              .replace(" #", "#"));
      changed.remove(label, "");
      return new Shape(role, geometry, changed);
    }

    public String label(String name) {
      return labels.getOrDefault(name, "");
    }

    private String text() {
      StringBuilder line = new StringBuilder(Names.of(role));
      labels.forEach(
          (name, value) ->
              line.append(' ')
                  .append(name)
                  .append('=')
                  .append(value.matches("[\\w.-]+") ? value : '"' + value + '"'));
      return line + " " + new WKTWriter().write(geometry);
    }
  }

  public Sketch {
    comments = List.copyOf(comments);
    shapes = List.copyOf(shapes);
  }

  /** The plan in labeled WKT, one shape a line. */
  public String text() {
    return Stream.concat(comments.stream(), shapes.stream().map(Shape::text))
        .collect(Collectors.joining("\n"));
  }

  /** The index of the shape in a line of the {@link #text}, which counts from 1. */
  public Optional<Integer> indexAtLine(int line) {
    return Optional.of(line - 1 - comments.size()).filter(i -> i >= 0 && i < shapes.size());
  }

  public Sketch plus(Shape shape) {
    return changed(all -> all.add(shape));
  }

  public Sketch with(int index, Shape shape) {
    return changed(all -> all.set(index, shape));
  }

  public Sketch without(int index) {
    return changed(all -> all.remove(index));
  }

  private Sketch changed(Consumer<List<Shape>> change) {
    List<Shape> all = new ArrayList<>(shapes);
    change.accept(all);
    return new Sketch(comments, all);
  }

  /** The floors and stairs together, with the obstacles not taken out. */
  public Geometry floor() {
    return OverlayNGRobust.union(
        Stream.concat(
                Stream.of(new GeometryFactory().createPolygon()),
                shapes.stream()
                    .filter(shape -> shape.role == Role.WALKABLE || shape.role == Role.STAIRS)
                    .map(Shape::geometry))
            .toList());
  }

  public Envelope bounds() {
    Envelope bounds = new Envelope();
    shapes.forEach(shape -> bounds.expandToInclude(shape.geometry.getEnvelopeInternal()));
    return bounds;
  }
}
