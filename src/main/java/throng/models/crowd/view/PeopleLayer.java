package throng.models.crowd.view;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sim.portrayal.LocationWrapper;
import throng.engine.Population;
import throng.models.crowd.Pedestrian;
import throng.space.Vec;
import throng.views.Canvas;
import throng.views.Colors;
import throng.views.Key;
import throng.views.Layer;
import throng.views.Projection;

/** People as discs, each with a stroke along the desired direction, or a cross if injured. */
@SuppressWarnings("serial")
public final class PeopleLayer<P extends Pedestrian<?>> extends Layer {
  public static final Key KEY =
      (canvas, left, top) -> {
        drawInjured(canvas, Canvas.circle(left + 7, top + 10, 7));
        canvas.text("injured", left + 19, top + 14, 0, Colors.INK);
        return 19 + canvas.widthOf("injured");
      };

  /** Discs of fewer pixels across are drawn bare. */
  private static final double SMALL = 7;

  private final transient Population<P> people;
  private final transient Function<P, Color> colors;
  private transient @Nullable Pedestrian<?> selected;

  public PeopleLayer(Population<P> people, Function<P, Color> colors) {
    super("People");
    this.people = people;
    this.colors = colors;
  }

  @Override
  protected void paint(Canvas canvas) {
    for (P person : people.agents()) {
      Vec center = person.position();
      Ellipse2D disc = canvas.ball(center, person.radius());
      if (person.isInjured()) {
        drawInjured(canvas, disc);
        continue;
      }
      canvas.fill(disc, colors.apply(person));
      if (disc.getWidth() >= SMALL) {
        Vec front = center.plus(person.direction().times(person.radius()));
        Graphics2D pen = canvas.pen(Colors.translucent(Colors.INK, 0.6), 1);
        pen.draw(disc);
        pen.draw(canvas.path(List.of(center, front)));
      }
    }
    if (selected != null && selected.isPresent()) {
      canvas.pen(Colors.INK, 2).draw(canvas.ball(selected.position(), 1.3 * selected.radius()));
    }
  }

  private static void drawInjured(Canvas canvas, Ellipse2D disc) {
    double x = disc.getCenterX();
    double y = disc.getCenterY();
    double arm = 0.2 * disc.getWidth();
    canvas.fill(disc, Colors.BLUE);
    Graphics2D pen = canvas.pen(Colors.PAPER, 0.5 * arm);
    pen.draw(new Line2D.Double(x - arm, y - arm, x + arm, y + arm));
    pen.draw(new Line2D.Double(x - arm, y + arm, x + arm, y - arm));
  }

  @Override
  protected @Nullable P pick(Projection projection, Point2D pixel) {
    P best = null;
    double nearest = SMALL / 2;
    for (P person : people.agents()) {
      Projection.Spot spot = projection.of(person.position());
      double outside = pixel.distance(spot.x(), spot.y()) - person.radius() * spot.scale();
      if (outside < nearest) {
        nearest = outside;
        best = person;
      }
    }
    return best;
  }

  @Override
  public boolean setSelected(LocationWrapper wrapper, boolean on) {
    selected = on ? (Pedestrian<?>) wrapper.getObject() : null;
    return true;
  }
}
