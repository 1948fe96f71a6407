package throng.models.crowd.view;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sim.portrayal.LocationWrapper;
import throng.models.crowd.Walker;
import throng.models.crowd.WalkerModel;
import throng.space.Vec;
import throng.views.Canvas;
import throng.views.Colors;
import throng.views.Layer;
import throng.views.Projection;

/** Walkers as dots among the walls, the darker the slower, with a stroke along their motion. */
@SuppressWarnings("serial")
final class WalkerLayer extends Layer {
  /** In meters; nearly half a cell of the grid model. */
  private static final double RADIUS = 0.2;

  /** Dots of fewer pixels across are drawn bare. */
  private static final double SMALL = 7;

  private final transient WalkerModel model;
  private transient @Nullable Walker<?> selected;

  WalkerLayer(WalkerModel model) {
    super("People");
    this.model = model;
  }

  @Override
  protected void paint(Canvas canvas) {
    for (Walker<?> person : model.people().agents()) {
      Vec center = person.position();
      Ellipse2D dot = canvas.ball(center, RADIUS);
      double share = person.velocity().length() / person.journey().speedOr(model.usualSpeed());
      canvas.fill(dot, Colors.heat(1 - share));
      if (dot.getWidth() >= SMALL) {
        canvas.pen(Colors.translucent(Colors.INK, 0.6), 1).draw(dot);
        canvas
            .graphics()
            .draw(canvas.path(List.of(center, center.plus(person.heading().times(RADIUS)))));
      }
    }
    if (selected != null && selected.isPresent()) {
      canvas.pen(Colors.INK, 2).draw(canvas.ball(selected.position(), 1.3 * RADIUS));
    }
  }

  @Override
  protected @Nullable Object pick(Projection projection, Point2D pixel) {
    double reach = RADIUS * projection.scaleAtCenter() + SMALL / 2;
    return model.people().agents().stream()
        .filter(person -> pixelsBetween(projection, person, pixel) < reach)
        .min(Comparator.comparingDouble(person -> pixelsBetween(projection, person, pixel)))
        .orElse(null);
  }

  private static double pixelsBetween(Projection projection, Walker<?> person, Point2D pixel) {
    Projection.Spot spot = projection.of(person.position());
    return pixel.distance(spot.x(), spot.y());
  }

  @Override
  public boolean setSelected(LocationWrapper wrapper, boolean on) {
    selected = on ? (Walker<?>) wrapper.getObject() : null;
    return true;
  }
}
