package throng.views;

import java.util.List;
import throng.models.streets.Streets;
import throng.space.Vec;
import throng.views.Projection.Spot;

/** The particles of {@code streets}, by kind, with their destinations. */
final class HerdView {
  private static final List<Key.Swatch> KINDS =
      List.of(
          new Key.Swatch("kind 1", Colors.BLUE),
          new Key.Swatch("2", Colors.INK),
          new Key.Swatch("3", Colors.GREEN));

  private HerdView() {}

  static View of(Streets model) {
    Layer destinations = Layer.of("Destinations", canvas -> drawDestinations(canvas, model));
    Layer particles =
        new AgentLayer(model.populations().get(0))
            .coloredBy(row -> KINDS.get(model.kindInRow(row) - 1).color())
            .atMost(8);
    return StreetViews.live(
        model,
        model,
        List.of(particles, destinations),
        model.isMixed() ? List.of(Key.swatches(KINDS)) : List.of());
  }

  private static void drawDestinations(Canvas canvas, Streets model) {
    for (Vec destination : model.destinations()) {
      Spot spot = canvas.projection().of(destination);
      canvas.pen(Colors.INK, 1.5).draw(Canvas.circle(spot.x(), spot.y(), 6));
    }
  }
}
