package throng.engine;

import sim.engine.SimState;
import throng.space.Space;
import throng.space.Vec;

/** A test model with all that the engine allows: births, deaths, phases, two kinds, saved state. */
@About(name = "hunt", title = "Hunt", summary = "Foxes eat hares.")
public final class Hunt extends Model {
  enum Mood {
    CALM,
    VERY_HUNGRY
  }

  record Meal(long step, Vec place, String[] courses) {}

  static final class Diary {
    @Saved float weight = 1;

    @Saved("oldName")
    byte[] marks = {};
  }

  final IntParameter count = integer("count", 300, "", "Hares at the start.").atLeast(0);
  final RealParameter sight = real("sight", 1.5, "m", "How far foxes see.").positive().live();
  final RealParameter bite =
      real("bite", 0, "m", "How far they reach.")
          .atLeast(0)
          .byDefault("a third of sight", () -> sight.get() / 3);
  final SwitchParameter births = onOff("births", true, "Whether hares breed.").live();
  final Population<Hare> hares = population("hares", Hare::new);
  final Population<Fox> foxes =
      population("foxes", Fox::new).withHeadings(() -> 0.3).withReach(sight::get);
  final Tally lottery = tally("lottery");
  final Measure alive = measure("alive", "", "Hares alive.", hares::count).resultIsLast();
  final Result drawn = result("drawn", "", "The sum of MASON's numbers.", () -> lottery.get(5));

  static final class Hare extends Agent<Hunt> {
    @Saved int parent = -1;

    @Override
    public void step(SimState state) {
      setVelocity(random().direction(3).times(0.2));
      moveBy(velocity());
      if (model().births.isOn() && random().chance(0.01)) {
        spawn(model().hares, position(), Vec.ZERO).parent = id();
      }
    }
  }

  static final class Fox extends Agent<Hunt> {
    @Saved Mood mood = Mood.CALM;
    @Saved Meal meal = new Meal(-1, Vec.ZERO, new String[0]);
    @Saved final Diary diary = new Diary();

    @Override
    public void step(SimState state) {
      Neighbors<Hare> prey = nearestNeighbors(1, model().hares);
      mood = Mood.VERY_HUNGRY;
      if (prey.count() > 0 && prey.offset(0).length() < model().bite.get()) {
        prey.agent(0).remove();
        mood = Mood.CALM;
        meal =
            new Meal(model().step(), position(), new String[] {"hare " + prey.agent(0).id(), "é"});
        diary.weight *= 1.1f;
        diary.marks = new byte[] {(byte) -diary.marks.length, 7};
      } else if (prey.count() > 0) {
        setHeading(prey.offset(0).unit());
      }
    }

    void chase() {
      Neighbors<?> rivals = neighborsWithin(model().sight.get());
      moveBy(velocity().minus(rivals.sumOfHeadings().times(0.01)));
    }
  }

  public Hunt(long seed) {
    super(seed);
  }

  public Hunt() {
    this(0);
  }

  @Override
  protected void check() {
    require(sight.get() >= bite.get(), "The parameter sight must be at least bite.");
  }

  @Override
  protected Space setUp() {
    return Space.unbounded(3);
  }

  @Override
  protected void populate() {
    for (int i = 0; i < count.get(); i++) {
      hares.add(random().direction(3).times(5), Vec.ZERO);
    }
    for (int i = 0; i < 20; i++) {
      foxes.add(random().direction(3), Vec.X);
    }
  }

  @Override
  protected void advance() {
    hares.step(this);
    foxes.step(this);
    foxes.inOrder(Fox::chase);
    lottery.add(5, random.nextGaussian());
  }

  @Override
  public Clock clock() {
    return Clock.seconds(0.1);
  }
}
