package throng.models.keratocytes.view;

import java.util.Optional;
import throng.engine.Model;
import throng.models.keratocytes.Keratocytes;
import throng.views.AgentLayer;
import throng.views.Footer;
import throng.views.Key;
import throng.views.View;
import throng.views.ViewProvider;
import throng.views.Views;

/** Cells as discs of their true size. */
public final class KeratocytesView implements ViewProvider {
  public KeratocytesView() {}

  @Override
  public Optional<View> viewOf(Model model) {
    return model instanceof Keratocytes cells ? Optional.of(of(cells)) : Optional.empty();
  }

  /** Colored by the direction of motion, at six units of time a second. */
  private static View of(Keratocytes model) {
    return Views.empty(model)
        .pacedAt(6 / model.clock().timeStep())
        .add(new AgentLayer(model.populations().get(0)).asDiscs(model::cellRadius))
        .add(new Footer(model).with(Key.headings()).withScaleBar(""));
  }
}
