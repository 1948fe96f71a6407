package throng.views;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import sim.portrayal.LocationWrapper;
import throng.engine.Agent;
import throng.engine.Population;
import throng.engine.Sensing;
import throng.space.Bodies;
import throng.space.Vec;
import throng.views.Projection.Spot;

/**
 * A population as arrows, sized for how crowded the picture is. In perspective, far ones are drawn
 * first, smaller and paler.
 */
@SuppressWarnings("serial")
public final class AgentLayer extends Layer {
  private static final double PICK_RADIUS = 9;

  /** Discs with a smaller radius, in pixels, are drawn as arrows after all. */
  private static final double SMALLEST_DISC = 2.5;

  private final transient Population<?> population;
  private final transient Glyphs glyphs = new Glyphs();
  private transient IntFunction<Color> colorOfRow;
  private transient @Nullable Agent<?> selected;
  private transient @Nullable DoubleSupplier discRadius;
  private double largest = 20;

  /** Creates a layer of arrows that are colored by heading. A click on one inspects the agent. */
  public AgentLayer(Population<?> population) {
    super(
        population.name().substring(0, 1).toUpperCase(Locale.ROOT)
            + population.name().substring(1));
    this.population = population;
    colorOfRow =
        row -> {
          Vec motion = population.bodies().motions().get(row);
          return Colors.heading(motion.x(), motion.y());
        };
  }

  /** Replaces the colors of the headings. The rows are those of the population's bodies. */
  public AgentLayer coloredBy(IntFunction<Color> colors) {
    colorOfRow = colors;
    return this;
  }

  /** Draws discs of their true size instead, each with a stroke along its motion. */
  public AgentLayer asDiscs(DoubleSupplier radius) {
    discRadius = radius;
    return this;
  }

  /** Limits the arrows' length in pixels. */
  public AgentLayer atMost(double pixels) {
    largest = pixels;
    return this;
  }

  @Override
  protected void paint(Canvas canvas) {
    Bodies bodies = population.bodies();
    Projection projection = canvas.projection();
    double lengthPerPixel = 1 / projection.scaleAtCenter();
    double length = arrowPixels(canvas, bodies) * lengthPerPixel;
    Rectangle2D visible = canvas.visible();
    int[] order = projection.hasDepth() ? backToFront(bodies, projection) : null;
    double radius = discRadius == null ? 0 : discRadius.getAsDouble();
    boolean discs = radius >= SMALLEST_DISC * lengthPerPixel;
    glyphs.begin(canvas, bodies.count());
    for (int i = 0; i < bodies.count(); i++) {
      int row = order == null ? i : order[i];
      Vec position = bodies.positions().get(row);
      Spot spot = projection.of(position);
      double size = Math.min(length * spot.scale(), 4 * largest);
      if (discs) {
        drawDisc(canvas, position, bodies.motions().get(row), radius, colorOfRow.apply(row));
      } else if (size > 0
          && visible.intersects(spot.x() - size, spot.y() - size, 2 * size, 2 * size)) {
        Spot ahead =
            projection.of(position.plus(bodies.motions().get(row).unit().times(lengthPerPixel)));
        double pixel = lengthPerPixel * spot.scale();
        Color color = colorOfRow.apply(row);
        glyphs.mark(
            canvas,
            spot.x(),
            spot.y(),
            (ahead.x() - spot.x()) / pixel,
            (ahead.y() - spot.y()) / pixel,
            size,
            order == null ? color : hazed(color, spot));
      }
    }
    glyphs.end(canvas);
    if (selected != null && selected.isPresent()) {
      if (selected instanceof Sensing sensing) {
        Zones.draw(canvas, selected.position(), selected.heading(), sensing.zones());
      }
      Spot spot = projection.of(selected.position());
      canvas
          .pen(Colors.INK, 1.5)
          .draw(Canvas.circle(spot.x(), spot.y(), 4 + 0.6 * length * spot.scale()));
    }
  }

  private static void drawDisc(Canvas canvas, Vec center, Vec motion, double radius, Color color) {
    Ellipse2D disc = canvas.ball(center, radius);
    if (disc.intersects(canvas.visible())) {
      canvas.fill(disc, color);
      canvas
          .pen(Colors.translucent(Colors.PAPER, 0.7), 1)
          .draw(canvas.path(List.of(center, center.plus(motion.unit().times(radius)))));
    }
  }

  private double arrowPixels(Canvas canvas, Bodies bodies) {
    double side = Math.min(canvas.scene().getWidth(), canvas.scene().getHeight());
    if (bodies.space().isBounded()) {
      side = Math.max(side, bodies.space().size().y() * canvas.projection().scaleAtCenter());
    }
    return Math.max(1, Math.min(largest, 0.62 * side / Math.sqrt(bodies.count())));
  }

  private static Color hazed(Color color, Spot spot) {
    return Colors.mix(color, Colors.PAPER, Math.max(0, Math.min(0.7, 0.25 + 0.45 * spot.depth())));
  }

  private static int[] backToFront(Bodies bodies, Projection projection) {
    long[] keys = new long[bodies.count()];
    for (int row = 0; row < keys.length; row++) {
      int nearness = (int) (-1e6 * projection.of(bodies.positions().get(row)).depth());
      keys[row] = (long) nearness << 32 | row;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  @Override
  protected @Nullable Agent<?> pick(Projection projection, Point2D pixel) {
    Bodies bodies = population.bodies();
    int best = -1;
    double nearest = PICK_RADIUS;
    for (int row = 0; row < bodies.count(); row++) {
      Spot spot = projection.of(bodies.positions().get(row));
      double distance = pixel.distance(spot.x(), spot.y());
      if (distance < nearest && spot.scale() > 0) {
        nearest = distance;
        best = row;
      }
    }
    return best < 0 ? null : population.inRow(best);
  }

  /** Returns the agent that was clicked in the console, if one was. */
  public Optional<Agent<?>> selected() {
    return Optional.ofNullable(selected);
  }

  @Override
  public boolean setSelected(LocationWrapper wrapper, boolean on) {
    selected = on ? (Agent<?>) wrapper.getObject() : null;
    return true;
  }
}
