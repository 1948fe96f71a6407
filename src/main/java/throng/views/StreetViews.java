package throng.views;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Envelope;
import throng.engine.Model;
import throng.engine.Population;
import throng.gis.MapOverview;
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

  /** The whole map in gray, with the window's frame and the roads that are clipped to it. */
  public static View overview(MapOverview map, String caption) {
    Envelope bounds = new Envelope();
    map.streets().forEach(line -> line.forEach(at -> bounds.expandToInclude(at.x(), at.y())));
    map.frame().stream()
        .filter(Vec::isFinite)
        .forEach(at -> bounds.expandToInclude(at.x(), at.y()));
    double half = 0.51 * bounds.maxExtent();
    Focus all = new Focus(new Vec(bounds.centre().x, bounds.centre().y), new Vec(half, half));
    Color outside =
        map.window() == null ? Colors.BLUE : Colors.mix(Colors.MUTED, Colors.FAINT, 0.4);
    Layer streets =
        Layer.of(
            "Streets",
            canvas -> {
              double width = 1.5 * RoadLayer.fineness(canvas);
              map.streets().forEach(line -> canvas.pen(outside, width).draw(canvas.path(line)));
              map.clipped()
                  .forEach(line -> canvas.pen(Colors.BLUE, 1.3 * width).draw(canvas.path(line)));
              canvas.pen(Colors.VERMILION, 1.5).draw(canvas.path(map.frame()));
            });
    return new View(map, new PlanCamera(() -> all))
        .add(streets)
        .add(new Footer(() -> caption).withScaleBar("m").withCredit(map.credit()));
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
