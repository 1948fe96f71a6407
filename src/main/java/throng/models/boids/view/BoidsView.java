package throng.models.boids.view;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import throng.engine.Model;
import throng.engine.Population;
import throng.models.boids.Boids;
import throng.space.Vec;
import throng.views.AgentLayer;
import throng.views.Backdrops;
import throng.views.Canvas;
import throng.views.Colors;
import throng.views.Draggable;
import throng.views.Focus;
import throng.views.Footer;
import throng.views.Key;
import throng.views.Layer;
import throng.views.OrbitCamera;
import throng.views.Projection;
import throng.views.Projection.Spot;
import throng.views.Trails;
import throng.views.View;
import throng.views.ViewProvider;

/** Boids with their trails, and the carrot to drag. */
public final class BoidsView implements ViewProvider {
  private static final double CARROT_PIXELS = 8;

  public BoidsView() {}

  @Override
  public Optional<View> viewOf(Model model) {
    return model instanceof Boids boids ? Optional.of(of(boids)) : Optional.empty();
  }

  private static View of(Boids boids) {
    Population<?> flock = boids.populations().get(0);
    Supplier<Focus> focus = Focus.following(boids, () -> List.of(boids.carrot()));
    return new View(boids.schedule, new OrbitCamera(focus, false))
        .pacedAt(30)
        .add(Backdrops.grid(focus))
        .add(new Trails(boids, flock, 8))
        .add(new AgentLayer(flock).coloredBy(row -> Colors.BLUE))
        .add(new CarrotLayer(boids))
        .add(
            new Footer(boids)
                .withScaleBar("")
                .with(
                    Key.swatches(
                        List.of(
                            new Key.Swatch("boid; paler is farther", Colors.BLUE),
                            new Key.Swatch("carrot", Colors.ORANGE)))));
  }

  /** The carrot, as the mouse and MASON's inspector see it. */
  public record Carrot(Boids boids) implements Draggable {
    @Override
    public Vec position() {
      return boids.carrot();
    }

    /** To a thousandth, which keeps the sliders' numbers readable. */
    @Override
    public void moveTo(Vec position) {
      Vec fine = position.times(1000);
      boids.moveCarrot(
          new Vec(
              Math.rint(fine.x()) / 1000, Math.rint(fine.y()) / 1000, Math.rint(fine.z()) / 1000));
    }

    public String getPosition() {
      return position().x() + ", " + position().y() + ", " + position().z();
    }

    @Override
    public String toString() {
      return "Carrot";
    }
  }

  @SuppressWarnings("serial")
  private static final class CarrotLayer extends Layer {
    private final Boids boids;

    CarrotLayer(Boids boids) {
      super("Carrot");
      this.boids = boids;
    }

    @Override
    protected void paint(Canvas canvas) {
      Spot spot = canvas.projection().of(boids.carrot());
      if (spot.scale() > 0) {
        canvas.fill(Canvas.circle(spot.x(), spot.y(), CARROT_PIXELS), Colors.ORANGE);
        canvas.pen(Colors.VERMILION, 1.5).draw(Canvas.circle(spot.x(), spot.y(), CARROT_PIXELS));
      }
    }

    @Override
    protected @Nullable Carrot pick(Projection projection, Point2D pixel) {
      return projection.of(boids.carrot()).point().distance(pixel) <= 2 * CARROT_PIXELS
          ? new Carrot(boids)
          : null;
    }
  }
}
