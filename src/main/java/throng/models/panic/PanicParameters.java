package throng.models.panic;

import java.util.List;
import throng.engine.ChoiceParameter;
import throng.engine.IntParameter;
import throng.engine.Model;
import throng.engine.RealParameter;
import throng.engine.SwitchParameter;
import throng.space.Vec;
import throng.space.Walls;

/** What can be set in {@link Panic}, and the floor and the force that follow from it. */
@SuppressWarnings("serial")
abstract class PanicParameters extends Model {
  private static final double CORRIDOR_DENSITY = 2;

  enum Scene {
    ROOM,
    SMOKE,
    WIDENING
  }

  final ChoiceParameter<Scene> scene =
      choice("scene", Scene.ROOM, "A room with one door, a smoky one with two, or a corridor.");
  final RealParameter wideningAngle =
      real("widening-angle", 30, "degrees", "How steeply the corridor's walls bulge.")
          .between(0, 60);
  final IntParameter count =
      integer("count", 200, "", "The number of people.")
          .between(1, 1_000_000)
          .slider(1, 350)
          .byDefault("200; smoke: 90; widening: 2 per m²", this::usualCount);
  final RealParameter desiredSpeed =
      real("desired-speed", 1.5, "m/s", "How fast people want to go.")
          .between(0.01, 20)
          .slider(0.5, 8)
          .byDefault("1.5; smoke: 5; widening: 2", () -> byScene(1.5, 5, 2))
          .live();
  final RealParameter roomSize =
      real("room-size", 15, "m", "The side of the square room.").between(1, 1000).slider(5, 30);
  final RealParameter doorWidth =
      real("door-width", 1, "m", "The width of each door; less than room-size.")
          .atLeast(0.01)
          .slider(0.5, 4)
          .byDefault("1; smoke: 1.5", () -> byScene(1, 1.5, 1));
  final RealParameter columnDiameter =
      real("column-diameter", 0, "m", "The width of a round column; 0 for none.")
          .atLeast(0)
          .slider(0, 3);
  final RealParameter columnX =
      real("column-x", 13, "m", "The column's center, from the left wall.")
          .slider(0, 15)
          .byDefault("room-size − 2", () -> roomSize.get() - 2);
  final RealParameter columnY =
      real("column-y", 8, "m", "The column's center, from the bottom.")
          .slider(0, 15)
          .byDefault("room-size / 2 + 0.5", () -> roomSize.get() / 2 + 0.5);

  final SwitchParameter injuries =
      onOff("injuries", false, "Whether people under too much pressure stop for good.").live();
  final RealParameter injuryPressure =
      real("injury-pressure", 16_000, "N/m", "The pressure that injures; the paper gives 1600.")
          .positive()
          .slider(1000, 30_000)
          .live();
  final SwitchParameter impatience =
      onOff("impatience", false, "Whether people who are held up want to go faster.").live();
  final RealParameter maxDesiredSpeed =
      real("max-desired-speed", 5, "m/s", "What the impatient want when they get nowhere.")
          .between(0.01, 20)
          .slider(0.5, 8)
          .live();
  final RealParameter impatienceMemory =
      real("impatience-memory", 2, "s", "The time over which people judge their progress.")
          .atLeast(0.01)
          .slider(0.1, 10)
          .live();
  final RealParameter herding =
      real("herding", 0.6, "", "In smoke, the weight p of the others' direction against one's own.")
          .between(0, 1)
          .live();
  final RealParameter herdingRadius =
      real("herding-radius", 5, "m", "In smoke, how far away others are still followed.")
          .atLeast(0)
          .slider(0, 10)
          .live();
  final RealParameter sightRange =
      real("sight-range", 2, "m", "In smoke, from how far a door's midpoint is seen.")
          .atLeast(0)
          .slider(0, 10)
          .live();

  final RealParameter diameterMin =
      real("diameter-min", 0.5, "m", "The least width of a body.").between(0.1, 2);
  final RealParameter diameterMax =
      real("diameter-max", 0.7, "m", "The greatest width of a body.").between(0.1, 2);
  final RealParameter mass =
      real("mass", 80, "kg", "The mass of a person, m.").between(1, 1000).slider(40, 120).live();
  final RealParameter relaxationTime =
      real("relaxation-time", 0.5, "s", "How soon people reach their desired velocity, τ.")
          .positive()
          .slider(0.1, 2)
          .live();
  final RealParameter repulsionStrength =
      real("repulsion-strength", 2000, "N", "The repulsion of bodies that just touch, A.")
          .atLeast(0)
          .slider(0, 5000)
          .live();
  final RealParameter repulsionRange =
      real("repulsion-range", 0.08, "m", "The gap over which the repulsion falls to 1/e, B.")
          .between(0.01, 1)
          .slider(0.02, 0.2)
          .live();
  final RealParameter bodyStiffness =
      real("body-stiffness", 1.2e5, "kg/s²", "The body force per depth of overlap, k.")
          .atLeast(0)
          .slider(0, 3e5)
          .live();
  final RealParameter slidingFriction =
      real("sliding-friction", 2.4e5, "kg/(m s)", "The friction per overlap and sliding speed, κ.")
          .atLeast(0)
          .slider(0, 5e5)
          .live();

  final RealParameter timeStep =
      real("time-step", 0.001, "s", "The time of one step; 0.01 serves for walking, not pushing.")
          .between(1e-5, 0.01);
  final RealParameter forceCutoff =
      real("force-cutoff", 0.8, "m", "The gap beyond which there is no force.").between(0, 3);
  final RealParameter stallTime =
      real("stall-time", 30, "s", "The time without an exit after which a run ends as stalled.")
          .positive()
          .atMost(100_000)
          .slider(5, 120)
          .live();

  PanicParameters(long seed) {
    super(seed);
  }

  private double byScene(double room, double smoke, double widening) {
    return switch (scene.get()) {
      case ROOM -> room;
      case SMOKE -> smoke;
      case WIDENING -> widening;
    };
  }

  private int usualCount() {
    double corridor = Floor.widening(wideningAngle.get(), List.of()).area();
    return (int) Math.round(byScene(200, 90, CORRIDOR_DENSITY * corridor));
  }

  final Floor buildFloor() {
    List<Walls.Column> columns =
        columnDiameter.get() > 0
            ? List.of(
                new Walls.Column(new Vec(columnX.get(), columnY.get()), columnDiameter.get() / 2))
            : List.of();
    return scene.is(Scene.WIDENING)
        ? Floor.widening(wideningAngle.get(), columns)
        : Floor.room(roomSize.get(), doorWidth.get(), scene.is(Scene.SMOKE), columns);
  }

  final SocialForce force() {
    return new SocialForce(
        mass.get(),
        relaxationTime.get(),
        repulsionStrength.get(),
        repulsionRange.get(),
        bodyStiffness.get(),
        slidingFriction.get());
  }
}
