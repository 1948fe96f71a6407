package throng.models.panic;

import java.util.Optional;
import java.util.function.Predicate;
import throng.engine.About;
import throng.engine.Clock;
import throng.engine.Measure;
import throng.engine.Population;
import throng.engine.RunLength;
import throng.engine.Saved;
import throng.models.crowd.Evacuee;
import throng.models.crowd.FloorPlan;
import throng.models.crowd.ForceParameters;
import throng.models.crowd.Placement;
import throng.space.Space;
import throng.space.Vec;

/**
 * People who push toward a door, after Helbing, Farkas and Vicsek (2000). What they want is in
 * {@link Person}, the forces are in {@link throng.models.crowd.SocialForce}, and {@link
 * throng.models.crowd.Crowd} applies them.
 */
@About(
    name = "panic",
    title = "Escape panic",
    summary = "People push toward a door, and the faster they want out, the longer it takes.")
@SuppressWarnings({"serial", "NullAway.Init"}) // The transient fields are made in setUp().
public class Panic extends PanicParameters {
  /** How often people on a plan look for their way, and at the queues, in seconds. */
  private static final double AIMING_INTERVAL = 0.01;

  private static final long TICKS_BETWEEN_LOOKS = 20;

  final Population<Person> people = population("people", Person::new).closed().withRowsInIdOrder();

  private transient Herd herd;
  transient boolean isTimeToAim;

  @Saved private double highestPressure;

  final Measure out = declareOut();
  final Measure injured =
      sampled("injured", "people", "Those who are injured.", this::injuredCount).resultIsLast();
  final Measure pressure = declarePressure();
  final Measure efficiency =
      sampled(
              "efficiency",
              "",
              "The mean speed along the desired direction, as a share of the desired speed.",
              () -> people.mean(Person::efficiency))
          .headline();
  final Measure imbalance =
      sampled(
              "imbalance",
              "people",
              "In smoke, how many more have left by one door than by the other.",
              () ->
                  scene.is(Scene.SMOKE)
                      ? Math.abs(exits().countAt(0) - exits().countAt(1))
                      : Double.NaN)
          .resultIsLast();
  final Measure wallStops = declareWallStops();

  public Panic(long seed) {
    super(seed);
    declareExitResults();
    result("peak-pressure", "N/m", "The highest pressure of the run.", this::peakPressure);
  }

  public Panic() {
    this(0);
  }

  @Override
  protected ForceParameters forces() {
    return bodies;
  }

  @Override
  protected Space setUp() {
    Space space = super.setUp();
    herd = new Herd(people, space);
    if (scene.is(Scene.PLAN)) {
      findWays(bodies.diameterMin().get() / 2, bodies.diameterMax().get() / 2);
      double fastest =
          floor().plan().starts().stream()
              .mapToDouble(start -> start.speed().high())
              .max()
              .orElse(0);
      bodies.check(count.get(), Math.max(fastest, topSpeed()), leastSpacing());
    } else if (floor().doorCount() > 0) {
      warnIfNarrow(doorWidth);
    }
    return space;
  }

  @Override
  protected void populate() {
    exits().reset(count.get());
    highestPressure = 0;
    isTimeToAim = true;
    Placement placement = new Placement(floor(), bodies.diameterMax().get());
    int[] shares = floor().plan().shares(count.get());
    for (int area = 0; area < shares.length; area++) {
      fill(floor().plan().starts().get(area), shares[area], placement);
    }
  }

  private void fill(FloorPlan.Start start, int wanted, Placement placement) {
    boolean onPlan = scene.is(Scene.PLAN);
    Predicate<Vec> leadsOut = place -> !onPlan || ways().leadsOut(start.exit(), place);
    for (int placed = 0; placed < wanted; placed++) {
      Optional<Body> body = drawBody(placement, start.region(), leastSpacing(), leadsOut);
      if (body.isEmpty()) {
        String finding = "only " + placed + " found room";
        throw onPlan
            ? Placement.overfull(start, wanted, finding)
            : Refusals.overcrowded(this, finding);
      }
      Vec ownDirection = scene.is(Scene.SMOKE) ? random().direction(2) : Vec.X;
      people.enlist(body.get().place(), Vec.ZERO).begin(body.get().radius(), ownDirection, start);
    }
  }

  @Override
  protected void advance() {
    int tick = bodies.stepsPerTick();
    if (scene.is(Scene.SMOKE) && step() % tick == 0) {
      herd.turn(herdingRadius.get());
    }
    if (scene.is(Scene.PLAN)) {
      isTimeToAim = step() % clock().stepsIn(AIMING_INTERVAL) == 0;
      if (step() % (TICKS_BETWEEN_LOOKS * tick) == 0) {
        lookAtQueues(people.bodies(), queueAvoidance.get());
        noteProgress();
      }
    }
    moveCrowd();
    Evacuee.letOut(people, floor());
    if (finishTick() && floor().doorCount() > 0) {
      endIfOver(count.get() - (int) injuredCount(), stallTime);
    }
  }

  private void noteProgress() {
    for (Person person : people.agents()) {
      if (!person.isOut() && person.journey.makesProgress(ways(), person.position(), time())) {
        exits().noteProgress(time());
      }
    }
  }

  void notePressure(double felt) {
    if (felt > highestPressure) {
      highestPressure = felt;
    }
  }

  private double injuredCount() {
    return people.sum(person -> person.isInjured() ? 1 : 0);
  }

  /** Everybody within the walls, and those who are still walking away from a door. */
  @Override
  public Population<Person> people() {
    return people;
  }

  /** The highest pressure on anybody at any step so far, in N/m. */
  double peakPressure() {
    return highestPressure;
  }

  /** The pressure that injures, or would if injuries were on, in N/m. */
  public double injuryPressure() {
    return injuryPressure.get();
  }

  @Override
  protected boolean endsItself() {
    return scene.is(Scene.ROOM) || scene.is(Scene.PLAN);
  }

  @Override
  public RunLength defaultLength() {
    Clock clock = clock();
    return switch (scene.get()) {
      case ROOM, PLAN -> untilOver();
      case SMOKE -> new RunLength(clock.stepsIn(30), 0);
      case WIDENING -> new RunLength(clock.stepsIn(60), clock.stepsIn(30));
    };
  }
}
