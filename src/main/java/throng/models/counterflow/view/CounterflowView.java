package throng.models.counterflow.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import throng.engine.Model;
import throng.models.counterflow.Counterflow;
import throng.models.crowd.view.CrowdViews;
import throng.models.crowd.view.PeopleLayer;
import throng.stats.LaneOrder;
import throng.views.Colors;
import throng.views.Footer;
import throng.views.Key;
import throng.views.View;
import throng.views.ViewProvider;

/** Walkers colored by where they want to go, with the lane order beside its baseline. */
public final class CounterflowView implements ViewProvider {
  private static final Key.Swatch RIGHT = new Key.Swatch("to the right", Colors.ORANGE);
  private static final Key.Swatch LEFT = new Key.Swatch("to the left", Colors.BLUE);

  public CounterflowView() {}

  @Override
  public Optional<View> viewOf(Model model) {
    return model instanceof Counterflow counterflow
        ? Optional.of(of(counterflow))
        : Optional.empty();
  }

  private static View of(Counterflow model) {
    Footer footer = CrowdViews.footer(model).with(Key.swatches(List.of(RIGHT, LEFT)));
    return CrowdViews.of(model, List.of())
        .add(
            new PeopleLayer<>(
                model.people(), walker -> (walker.sense() > 0 ? RIGHT : LEFT).color()))
        .add(model.hasDoor() ? footer : footer.with(laneKey(model)));
  }

  private static Key laneKey(Counterflow model) {
    return (canvas, left, top) -> {
      LaneOrder lanes = model.lanes();
      String text =
          String.format(
              Locale.ROOT, "lane order %.2f, shuffled %.2f", lanes.observed(), lanes.shuffled());
      canvas.text(text, left, top + 20, 0, Colors.INK);
      return canvas.widthOf(text);
    };
  }
}
