package throng.models.streets;

import java.util.function.Supplier;
import throng.engine.About;
import throng.engine.ChoiceParameter;
import throng.engine.IntParameter;
import throng.engine.Measure;
import throng.engine.Model;
import throng.engine.Population;
import throng.engine.RealParameter;
import throng.engine.RunLength;
import throng.engine.Saved;
import throng.engine.Tally;
import throng.engine.TextParameter;
import throng.gis.MapSource;
import throng.gis.Occupancy;
import throng.gis.OnStreets;
import throng.gis.RecentPlans;
import throng.gis.StreetNetwork;
import throng.gis.StreetPlan;
import throng.space.Space;
import throng.space.Vec;
import throng.stats.Groups;
import throng.stats.LocalOrder;
import throng.stats.Order;

/**
 * Vicsek particles held on a street network, after J. Harder, "Running of the Bulls" (2017). The
 * rule is in {@link Runner}.
 */
@About(
    name = "streets",
    title = "Flocks on streets",
    summary = "Vicsek particles run in herds along the streets of a real city.")
@SuppressWarnings({"serial", "NullAway.Init"}) // The map is there from readInputs() on.
public final class Streets extends Model implements OnStreets {
  /** Above this count, the measures that need a neighbor search are taken every tenth step. */
  private static final int LARGE_CROWD = 5000;

  enum Boundary {
    WRAP,
    REFLECT
  }

  final TextParameter map =
      file("map", MapSource.BUILT_IN, "The street file; the built-in map is central Gothenburg.");
  final TextParameter crs =
      text(
          "crs",
          MapSource.AUTO,
          "EPSG:n, local or auto",
          "The file's coordinate system; local means plain meters.");
  final TextParameter layer =
      text("layer", "auto", "a name, or auto", "The layer of the file that holds the streets.");
  final TextParameter center =
      text(
          "center",
          "auto",
          "LAT,LON (X,Y for crs=local), or auto",
          "The middle of the window; auto takes the middle of the map.");
  final RealParameter window =
      real("window", 1000, "m", "The edge of the square that is cut from the map.")
          .between(1, 1e7)
          .or("all", Double.POSITIVE_INFINITY);
  final IntParameter count =
      integer("count", 1000, "", "The number of particles.").atLeast(1).slider(1, 5000);
  final RealParameter speed =
      real("speed", 2, "m/step", "The speed of every particle.").atLeast(0).slider(0, 10).live();
  final RealParameter radius =
      real("radius", 10, "m", "How far a particle sees.").positive().slider(1, 50).live();
  final RealParameter noise =
      real("noise", 0.15, "share of full noise", "How much a new heading is disturbed.")
          .between(0, 1)
          .live();
  final RealParameter halfWidth =
      real("half-width", 10, "m", "The distance from a road at which its pull equals the heading.")
          .atLeast(0.001)
          .slider(1, 50)
          .live();
  final RealParameter roadAlignment =
      real("road-alignment", 1, "", "How strongly a particle turns along the road, B.")
          .atLeast(0)
          .slider(0, 5)
          .live();
  final RealParameter alignmentRange =
      real("alignment-range", 10, "m", "The distance from a road over which that turning fades, C.")
          .positive()
          .byDefault("radius", radius::get)
          .slider(1, 50)
          .live();
  final ChoiceParameter<Boundary> boundary =
      choice(
              "boundary",
              Boundary.WRAP,
              "Whether a particle that leaves comes back on the opposite edge or bounces.")
          .live();

  final Population<Runner> herd =
      population("particles", Runner::new).withHeadings(speed::get).withReach(radius::get);
  private final Tally visits = tally("visits");
  private final transient Supplier<LocalOrder> amongNeighbors =
      oncePerStep(() -> LocalOrder.of(herd.bodies(), radius.get()));

  final Measure polarization =
      measure(
              "polarization",
              "",
              "The length of the mean heading of all particles.",
              () -> Order.polarization(herd.bodies()))
          .headline();
  final Measure localOrder =
      measure(
              "local-order",
              "",
              "The length of the mean heading within radius, among particles with a neighbor.",
              () -> amongNeighbors.get().order())
          .every(this::searchInterval)
          .headline();
  final Measure company =
      measure(
              "company",
              "share",
              "The share of particles that have a neighbor.",
              () -> amongNeighbors.get().company())
          .every(this::searchInterval);
  final Measure largestGroup =
      measure(
              "largest-group",
              "share",
              "The share of particles in the largest group linked within radius.",
              () -> new Groups(herd.bodies(), radius.get()).largestShare())
          .every(this::searchInterval);
  final Measure roadDistance =
      measure(
          "road-distance",
          "m",
          "The mean distance to the nearest road.",
          () -> herd.mean(runner -> runner.roadDistance));
  final Measure alongRoad =
      measure(
          "along-road",
          "",
          "The mean size of the heading's component along the road.",
          () -> herd.mean(runner -> runner.alongRoad));
  final Measure reversals =
      measure(
          "reversals",
          "share",
          "The share of particles that turned by more than 90 degrees.",
          () -> herd.mean(runner -> runner.reversed ? 1 : 0));

  @Saved private StreetPlan plan;
  private transient StreetNetwork network;

  public Streets(long seed) {
    super(seed);
  }

  public Streets() {
    this(0);
  }

  @Override
  protected void readInputs() {
    plan =
        RecentPlans.plan(
            new MapSource(map.get(), crs.get(), layer.get()), center.get(), window.get());
    if (plan.skipped() > 0) {
      warn(plan.skipped() + " features of " + map.get() + " hold no usable line and were skipped.");
    }
  }

  @Override
  protected Space setUp() {
    network = new StreetNetwork(plan);
    return Space.walled(plan.size(), plan.size());
  }

  @Override
  protected void populate() {
    for (int i = 0; i < count.get(); i++) {
      double[] onRoad = network.pointAt(random().uniform(0, network.totalLength()));
      herd.add(new Vec(onRoad[0], onRoad[1]), random().direction(2)).findRoad();
    }
  }

  @Override
  protected void advance() {
    herd.step(this);
    for (Runner runner : herd.agents()) {
      visits.add(runner.link, 1);
    }
  }

  @Override
  public RunLength defaultLength() {
    return new RunLength(2000, 1000);
  }

  @Override
  public StreetNetwork network() {
    return network;
  }

  @Override
  public Occupancy occupancy() {
    return new Occupancy(network, visits.toArray(network.links().size()));
  }

  private int searchInterval() {
    return count.get() > LARGE_CROWD ? 10 : 1;
  }
}
