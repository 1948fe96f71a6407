package throng.models.cellsorting.view;

import java.util.List;
import java.util.Optional;
import throng.engine.Model;
import throng.models.cellsorting.CellSorting;
import throng.views.AgentLayer;
import throng.views.Colors;
import throng.views.Footer;
import throng.views.Key;
import throng.views.View;
import throng.views.ViewProvider;
import throng.views.Views;

/** Cells as discs of their true size, colored by kind. */
public final class CellSortingView implements ViewProvider {
  public CellSortingView() {}

  @Override
  public Optional<View> viewOf(Model model) {
    return model instanceof CellSorting cells ? Optional.of(of(cells)) : Optional.empty();
  }

  private static View of(CellSorting model) {
    Key kinds =
        Key.swatches(
            List.of(
                new Key.Swatch("kind 1, inner", Colors.VERMILION),
                new Key.Swatch("kind 2, outer", Colors.SKY)));
    return Views.empty(model)
        .pacedAt(1000)
        .add(
            new AgentLayer(model.populations().get(0))
                .asDiscs(model::cellRadius)
                .coloredBy(row -> model.isInnerInRow(row) ? Colors.VERMILION : Colors.SKY))
        .add(new Footer(model).with(kinds).withScaleBar(""));
  }
}
