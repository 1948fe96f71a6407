package throng.models.highway.view;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import throng.engine.Model;
import throng.engine.Numbers;
import throng.engine.Population;
import throng.models.highway.Highway;
import throng.space.Vec;
import throng.views.AgentLayer;
import throng.views.Camera;
import throng.views.Canvas;
import throng.views.Colors;
import throng.views.Footer;
import throng.views.Key;
import throng.views.Layer;
import throng.views.Projection;
import throng.views.View;
import throng.views.ViewProvider;

/** The ring above its space-time diagram. In both, stopped cars are red and faster ones paler. */
public final class HighwayView implements ViewProvider {
  /** The share of the scene's height that the ring takes. */
  static final double RING_SHARE = 0.42;

  private static final Color SLOW = new Color(0x0B4A78);
  private static final Color FAST = new Color(0x8CC7EC);

  public HighwayView() {}

  @Override
  public Optional<View> viewOf(Model model) {
    return model instanceof Highway road ? Optional.of(of(road)) : Optional.empty();
  }

  private static View of(Highway road) {
    Population<?> cars = road.populations().get(0);
    Vec size = road.space().size();
    List<Key.Swatch> key =
        List.of(
            new Key.Swatch("stopped", Colors.VERMILION),
            new Key.Swatch("slow", SLOW),
            new Key.Swatch("at the limit", FAST));
    AgentLayer onTheRing =
        new AgentLayer(cars)
            .coloredBy(row -> colorOf(road, cars.bodies().motions().get(row).x()))
            .atMost(18);
    return new View(road.schedule, new RingCamera(size))
        .shapedFor(new Vec(0.95, 1))
        .pacedAt(20)
        .add(Layer.of("Road", canvas -> drawRoad(canvas, size)))
        .add(onTheRing)
        .add(new SpaceTimeDiagram(road, onTheRing))
        .add(new Footer(road).with(Key.swatches(key)));
  }

  static Color colorOf(Highway road, double speed) {
    return speed == 0
        ? Colors.VERMILION
        : Colors.mix(SLOW, FAST, Math.sqrt(Math.min(1, speed / road.speedLimit())));
  }

  private static void drawRoad(Canvas canvas, Vec size) {
    Ring ring = (Ring) canvas.projection();
    canvas
        .pen(Colors.mix(Colors.FAINT, Colors.PAPER, 0.5), 22)
        .draw(Canvas.circle(ring.middleX(), ring.middleY(), ring.radius()));
    for (int quarter = 0; quarter < 4; quarter++) {
      String label = Numbers.rounded(quarter * size.x() / 4);
      Vec inward = Vec.atAngle(quarter * Math.PI / 2).times(ring.radius() - 22);
      canvas.text(
          label,
          ring.middleX() + inward.x(),
          ring.middleY() - inward.y() + 4,
          0.5 + 0.5 * Math.cos(quarter * Math.PI / 2),
          Colors.MUTED);
    }
  }

  /** Bends the road's periodic x into a circle, counterclockwise from the right. */
  private record RingCamera(Vec size) implements Camera {
    @Override
    public Projection onto(Rectangle2D area) {
      double height = RING_SHARE * area.getHeight();
      return new Ring(
          size,
          area.getCenterX(),
          area.getY() + height / 2,
          Math.max(1, Math.min(area.getWidth(), height) / 2 - 12));
    }

    @Override
    public void drag(double right, double down) {}

    @Override
    public void zoom(double factor) {}
  }

  private record Ring(Vec size, double middleX, double middleY, double radius)
      implements Projection {
    @Override
    public Spot of(Vec point) {
      Vec at = Vec.atAngle(2 * Math.PI * point.x() / size.x()).times(radius);
      return new Spot(middleX + at.x(), middleY - at.y(), scaleAtCenter(), 0);
    }

    @Override
    public Vec under(Point2D pixel, Vec reference) {
      return new Vec(
          Math.atan2(middleY - pixel.getY(), pixel.getX() - middleX) / (2 * Math.PI) * size.x(),
          reference.y());
    }

    @Override
    public double scaleAtCenter() {
      return 2 * Math.PI * radius / size.x();
    }

    @Override
    public boolean hasDepth() {
      return false;
    }
  }
}
