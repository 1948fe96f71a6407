package throng.views;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import throng.engine.Model;
import throng.engine.PlugIns;
import throng.engine.Population;
import throng.gis.OnStreets;
import throng.space.Space;

/**
 * Finds the view of a model, and makes the standard views on which a {@link ViewProvider} can
 * build.
 */
public final class Views {

  private Views() {}

  /**
   * Returns a new view of a started model: that of the first {@link ViewProvider} that knows the
   * model, or else {@link #standard}.
   */
  public static View of(Model model) {
    for (ViewProvider provider : PlugIns.load(ViewProvider.class)) {
      Optional<View> view = provider.viewOf(model);
      if (view.isPresent()) {
        return view.get();
      }
    }
    return standard(model);
  }

  /**
   * Returns the view that a model gets if no provider knows it. Agents are arrows, colored by
   * heading, or by population if there are several. A model on a street map has its streets under
   * them. Further layers can be added on top.
   */
  public static View standard(Model model) {
    return OnStreets.of(model)
        .map(streets -> StreetViews.live(model, streets))
        .orElseGet(() -> arrows(model));
  }

  private static View arrows(Model model) {
    View view = empty(model);
    Footer footer = new Footer(model).withScaleBar("");
    List<Population<?>> populations = model.populations();
    List<Key.Swatch> swatches = new ArrayList<>();
    for (Population<?> population : populations) {
      AgentLayer layer = new AgentLayer(population);
      if (populations.size() > 1) {
        Color color = Colors.kind(swatches.size());
        layer.coloredBy(row -> color);
        swatches.add(new Key.Swatch(population.name(), color));
      }
      view.add(new Trails(model, population, 32).hiddenAtFirst()).add(layer);
    }
    Key key = swatches.isEmpty() ? Key.headings() : Key.swatches(swatches);
    if (populations.size() == 1 && model.space().isBounded() && model.space().dimensions() == 2) {
      DensityField field = new DensityField(populations.get(0));
      view.add(field.hiddenAtFirst());
      key = field.keyOr(key);
    }
    return view.add(footer.with(key));
  }

  /**
   * Returns a view without agents and without a footer, to which a provider adds its layers. It
   * shows the model's streets, or its box, or in unbounded space a grid. A 3D space is seen in
   * perspective.
   */
  public static View empty(Model model) {
    return OnStreets.of(model)
        .map(streets -> StreetViews.backdrop(model, streets))
        .orElseGet(() -> emptySpace(model));
  }

  private static View emptySpace(Model model) {
    Space space = model.space();
    boolean flat = space.dimensions() == 2;
    var focus = Focus.on(model);
    View view =
        new View(
            model.schedule,
            flat ? new PlanCamera(focus) : new OrbitCamera(focus, space.isBounded()));
    if (flat && space.isBounded()) {
      view.shapedFor(space.size());
    }
    return view.add(space.isBounded() ? Backdrops.box(space) : Backdrops.grid(focus));
  }
}
