package throng.views;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import throng.engine.Agent;
import throng.engine.Model;
import throng.engine.Models;
import throng.engine.PlugIns;
import throng.engine.Population;
import throng.gis.OnStreets;
import throng.space.Space;

/**
 * Finds the view of a model, and makes the standard views on which a {@link ViewProvider} can
 * build.
 */
public final class Views {
  private static final int FEW = 10;
  private static final double RING_PIXELS = 15;

  private Views() {}

  /** Returns a new view of a started model: its {@link OwnView}, or else {@link #inherited}. */
  public static View of(Model model) {
    return model instanceof OwnView own ? own.view() : inherited(model);
  }

  /**
   * Returns the view of the first {@link ViewProvider} that knows the model, or else {@link
   * #standard}. A variation of one of Throng's models gets that model's view, with arrows for the
   * populations that it has added.
   */
  public static View inherited(Model model) {
    for (ViewProvider provider : PlugIns.load(ViewProvider.class)) {
      Optional<View> view = provider.viewOf(model);
      if (view.isPresent()) {
        return PlugIns.isBuiltIn(provider.getClass()) ? withAdded(model, view.get()) : view.get();
      }
    }
    return standard(model);
  }

  private static View withAdded(Model model, View view) {
    List<Key.Swatch> swatches = new ArrayList<>();
    for (Population<?> added : Models.addedPopulations(model)) {
      Color color = swatches.isEmpty() ? Colors.INK : Colors.kind(swatches.size());
      view.addToScene(new AgentLayer(added).coloredBy(row -> color));
      view.addToScene(
          Layer.of("Rings around " + added.name(), canvas -> ringIfFew(canvas, added, color)));
      swatches.add(new Key.Swatch(added.name(), color));
    }
    for (Layer layer : view.layers()) {
      if (layer instanceof Footer footer && !swatches.isEmpty()) {
        footer.with(Key.swatches(swatches));
      }
    }
    return view;
  }

  /** One predator would be lost among its prey. */
  private static void ringIfFew(Canvas canvas, Population<?> population, Color color) {
    if (population.count() <= FEW) {
      for (Agent<?> agent : population.agents()) {
        Projection.Spot spot = canvas.projection().of(agent.position());
        canvas.pen(color, 1.5).draw(Canvas.circle(spot.x(), spot.y(), RING_PIXELS));
      }
    }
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
