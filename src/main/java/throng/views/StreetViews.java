package throng.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import throng.engine.Model;
import throng.engine.Population;
import throng.gis.OnStreets;
import throng.gis.StreetNetwork;
import throng.gis.StreetNetwork.Link;
import throng.space.Space;
import throng.space.Vec;

/** The pictures of a street map. Each carries a scale bar and the map's credit. */
public final class StreetViews {
  private StreetViews() {}

  /** The agents on streets that are colored by their occupancy so far. */
  static View live(Model model, OnStreets streets) {
    List<Layer> agents = new ArrayList<>();
    for (Population<?> population : model.populations()) {
      agents.add(new AgentLayer(population).coloredBy(row -> Colors.BLUE).atMost(8));
    }
    return live(model, streets, agents, List.of());
  }

  /** The same, with a model's own layers and keys for its agents. */
  static View live(Model model, OnStreets streets, List<Layer> agents, List<Key> keys) {
    StreetNetwork network = streets.network();
    View view = window(network, model.schedule).add(new RoadLayer(network, streets::occupancy, 6));
    view.add(new StreetNames(network).hiddenAtFirst());
    agents.forEach(view::add);
    Footer footer = credited(new Footer(model), network).with(RoadLayer.KEY);
    keys.forEach(footer::with);
    return view.add(footer);
  }

  /** The streets by name, colored by their occupancy over the measured steps. */
  public static View occupancy(Model model, OnStreets streets) {
    StreetNetwork network = streets.network();
    long first = model.length().burnIn() + 1;
    String caption =
        first > model.step()
            ? "Street occupancy: no step has been measured"
            : String.format(Locale.ROOT, "Street occupancy, steps %,d to %,d", first, model.step());
    return window(network, model.schedule)
        .add(new RoadLayer(network, streets::occupancy, 7))
        .add(new StreetNames(network))
        .add(credited(new Footer(() -> caption), network).with(RoadLayer.KEY));
  }

  /** The bare streets. */
  public static View map(StreetNetwork network, String caption) {
    Layer streets =
        Layer.of(
            "Streets",
            canvas -> {
              for (Link link : network.links()) {
                canvas
                    .pen(Colors.BLUE, 1.5 * RoadLayer.fineness(canvas))
                    .draw(RoadLayer.path(canvas, link));
              }
            });
    return window(network, network)
        .add(streets)
        .add(new StreetNames(network))
        .add(credited(new Footer(() -> caption), network));
  }

  private static View window(StreetNetwork network, Object lock) {
    Space space = Space.walled(network.size(), network.size());
    return new View(lock, new PlanCamera(() -> Focus.box(Vec.ZERO, space.size())))
        .add(Backdrops.box(space));
  }

  private static Footer credited(Footer footer, StreetNetwork network) {
    return footer.withScaleBar("m").withCredit(network.plan().credit());
  }
}
