package throng.models.panic;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import throng.engine.About;
import throng.engine.Clock;
import throng.engine.Measure;
import throng.engine.Population;
import throng.engine.Result;
import throng.engine.RunLength;
import throng.engine.Saved;
import throng.engine.Status;
import throng.engine.Update;
import throng.space.Bodies;
import throng.space.Space;
import throng.space.Vec;

/**
 * People who push toward a door, after Helbing, Farkas and Vicsek (2000). What they want is in
 * {@link Person}, the forces are in {@link SocialForce}, and {@link Crowd} applies them.
 */
@About(
    name = "panic",
    title = "Escape panic",
    summary = "People push toward a door, and the faster they want out, the longer it takes.")
@SuppressWarnings({"serial", "NullAway.Init"}) // The transient fields are made in setUp().
public final class Panic extends PanicParameters {
  /** The seconds between samples of the measures, and between changes of mind in smoke. */
  private static final double TICK = 0.05;

  final Population<Person> people = population("people", Person::new).withRowsInIdOrder();

  transient Floor floor;
  transient Crowd crowd;
  private transient Herd herd;

  @Saved private final Exits exits = new Exits();
  @Saved private double highestPressure;
  @Saved private long stopsAtWalls;

  final Measure out =
      sampled("out", "people", "Those who have passed a door.", exits::count)
          .resultIsLast()
          .headline();
  final Measure injured =
      sampled("injured", "people", "Those who are injured.", this::injuredCount).resultIsLast();
  final Measure pressure =
      sampled("pressure", "N/m", "The highest pressure on anybody now.", this::pressureNow);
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
              () -> scene.is(Scene.SMOKE) ? exits.imbalance() : Double.NaN)
          .resultIsLast();
  final Measure wallStops =
      sampled(
              "wall-stops",
              "",
              "The moves so far that a wall had to stop; 0 in a sound run.",
              () -> (double) stopsAtWalls)
          .resultIsLast();
  final Result t90 =
      result("t90", "s", "When 90 % were out; undefined until then.", () -> exits.timeAt(90));
  final Result timeOfAll =
      result(
          "t-all",
          "s",
          "When the last left; undefined if anyone remains.",
          () -> exits.timeAt(100));
  final Result flow =
      result("flow", "people/s", "The rate of exits from 10 % out to 90 % out.", exits::flow);
  final Result gapCv =
      result(
          "gap-cv",
          "",
          "The standard deviation of the gaps between those exits, over their mean.",
          exits::gapVariation);
  final Result peak =
      result("peak-pressure", "N/m", "The highest pressure of the run.", this::peakPressure);

  public Panic(long seed) {
    super(seed);
  }

  public Panic() {
    this(0);
  }

  private Measure sampled(String name, String unit, String help, DoubleSupplier formula) {
    return measure(name, unit, help, formula).every(this::stepsPerTick);
  }

  @Override
  protected void check() {
    Refusals.check(this);
  }

  @Override
  protected Space setUp() {
    floor = buildFloor();
    crowd =
        new Crowd(people, floor.space, floor.walls(), force(), forceCutoff.get(), timeStep.get());
    herd = new Herd(people, floor.space);
    if (floor.doors.length > 0 && doorWidth.get() < diameterMax.get()) {
      warn("The door-width is below diameter-max, so some people may never get through.");
    }
    return floor.space;
  }

  @Override
  protected void populate() {
    exits.reset(count.get());
    highestPressure = 0;
    stopsAtWalls = 0;
    Placement placement = new Placement(floor, diameterMax.get());
    while (people.count() < count.get()) {
      double radius = random().uniform(diameterMin.get(), diameterMax.get()) / 2;
      Optional<Vec> place = placement.draw(random(), radius, 1);
      if (place.isEmpty() && scene.is(Scene.WIDENING)) {
        place = placement.draw(random(), radius, Placement.SQUEEZED);
      }
      if (place.isEmpty()) {
        throw Refusals.overcrowded(this, "only " + people.count() + " found room");
      }
      Vec ownDirection = scene.is(Scene.SMOKE) ? random().direction(2) : Vec.X;
      people.add(place.get(), Vec.ZERO).begin(radius, ownDirection);
    }
  }

  @Override
  protected void advance() {
    if (scene.is(Scene.SMOKE) && step() % stepsPerTick() == 0) {
      herd.turn(herdingRadius.get());
    }
    crowd.setForce(force());
    crowd.press();
    people.step(Update.SEQUENTIAL);
    noteWallStops(crowd.advance());
    for (Door door : floor.doors) {
      letOut(door);
    }
    // At a tick, so that the last row of the measures shows the end.
    if (floor.doors.length > 0 && (step() + 1) % stepsPerTick() == 0) {
      endIfOver();
    }
  }

  private void letOut(Door door) {
    Bodies bodies = people.bodies();
    for (int row = 0; row < bodies.count(); row++) {
      if (door.beyond(bodies.positions().get(row)) > 0) {
        people.inRow(row).leaveBy(door);
      }
    }
  }

  private void endIfOver() {
    if (exits.count() + injuredCount() == count.get()) {
      end(Status.FINISHED);
    } else if (timeAfterStep() - exits.latest() >= stallTime.get()) {
      end(Status.STALLED);
    }
  }

  void noteExit(Door door) {
    exits.add(timeAfterStep(), door);
  }

  void notePressure(double felt) {
    if (felt > highestPressure) {
      highestPressure = felt;
    }
  }

  private void noteWallStops(int stopped) {
    if (stopped > 0) {
      stopsAtWalls += stopped;
      warn(
          "A wall had to stop somebody whom its force did not; lower time-step or stiffen bodies.");
    }
  }

  /** Dividing makes 0.009 of nine steps of 0.001, where multiplying gives 0.009000000000000001. */
  private double timeAfterStep() {
    return (step() + 1) / (1 / timeStep.get());
  }

  private int stepsPerTick() {
    return (int) Math.round(TICK / timeStep.get());
  }

  private double injuredCount() {
    return people.sum(person -> person.injured ? 1 : 0);
  }

  private double pressureNow() {
    return people.agents().stream().mapToDouble(Person::pressure).max().orElse(0);
  }

  /** Everybody within the walls, and those who are still walking away from a door. */
  public Population<Person> people() {
    return people;
  }

  /** Of a started model. */
  public Floor floor() {
    return floor;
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
  public Clock clock() {
    return Clock.seconds(timeStep.get());
  }

  @Override
  protected boolean endsItself() {
    return scene.is(Scene.ROOM);
  }

  @Override
  public long rowInterval() {
    return stepsPerTick();
  }

  /** The room is given so long that it always ends itself, empty or stalled. */
  @Override
  public RunLength defaultLength() {
    Clock clock = clock();
    return switch (scene.get()) {
      case ROOM -> new RunLength(clock.stepsIn((count.get() + 1) * (stallTime.get() + 1)), 0);
      case SMOKE -> new RunLength(clock.stepsIn(30), 0);
      case WIDENING -> new RunLength(clock.stepsIn(60), clock.stepsIn(30));
    };
  }
}
