package throng.models.streets.view;

import java.util.List;
import java.util.Optional;
import throng.engine.Model;
import throng.models.streets.Streets;
import throng.space.Vec;
import throng.views.AgentLayer;
import throng.views.Canvas;
import throng.views.Colors;
import throng.views.Key;
import throng.views.Layer;
import throng.views.Projection.Spot;
import throng.views.StreetViews;
import throng.views.View;
import throng.views.ViewProvider;

/** The particles of {@code streets}, by kind, with their destinations. */
public final class StreetsView implements ViewProvider {
  private static final List<Key.Swatch> KINDS =
      List.of(
          new Key.Swatch("kind 1", Colors.BLUE),
          new Key.Swatch("2", Colors.INK),
          new Key.Swatch("3", Colors.GREEN));

  public StreetsView() {}

  @Override
  public Optional<View> viewOf(Model model) {
    return model instanceof Streets streets ? Optional.of(of(streets)) : Optional.empty();
  }

  private static View of(Streets model) {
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
