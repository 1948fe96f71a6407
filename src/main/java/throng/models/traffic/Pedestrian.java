package throng.models.traffic;

import sim.engine.SimState;
import throng.engine.Agent;
import throng.engine.Randomness;
import throng.engine.Saved;
import throng.space.Vec;

/** Someone who waits at the curb, and then walks over a crosswalk. */
@SuppressWarnings("serial")
public final class Pedestrian extends Agent<Traffic> {
  /** Keeps a body within the stripes. */
  private static final double BODY_RADIUS = 0.3;

  @Saved private int crosswalk;
  @Saved private Vec start = Vec.ZERO;
  @Saved private Vec way = Vec.ZERO;

  /** The share of its way that it has walked. */
  @Saved private double done;

  @Saved private boolean crossing;

  Pedestrian() {}

  void arriveAt(int number, Randomness random) {
    crosswalk = number;
    Layout.Zebra zebra = crosswalk().plan;
    boolean forward = random.chance(0.5);
    Vec curb = forward ? zebra.from() : zebra.to();
    Vec across = (forward ? zebra.to() : zebra.from()).minus(curb);
    // Turning cars sweep the corner, so people wait at the side that is away from the junction.
    Vec outward = zebra.from().plus(zebra.to()).unit().times(zebra.width() / 2 - BODY_RADIUS);
    start = curb.plus(outward).minus(across.unit().times(random.uniform(2, 5) * BODY_RADIUS));
    way = curb.plus(across).plus(outward.times(random.uniform(-1, 1))).minus(start);
    moveTo(start);
    setHeading(way.unit());
  }

  /** False while waiting at the curb. */
  boolean isCrossing() {
    return crossing;
  }

  @Override
  public void step(SimState state) {
    Traffic traffic = model();
    if (!crossing && hasRightToStart()) {
      crosswalk().closed = true;
      crossing = crosswalk().isClearOfPassHolders();
    }
    if (crossing) {
      crosswalk().closed = true;
      Layout.Zebra zebra = crosswalk().plan;
      done +=
          traffic.walkSpeed.get()
              * traffic.timeStep.get()
              / zebra.to().minus(zebra.from()).length();
      if (done >= 1 - 1e-9) {
        population().dismiss(this);
      }
    }
    moveTo(start.plus(way.times(done)));
    setHeading(way.unit());
  }

  private boolean hasRightToStart() {
    int phase = crosswalk().plan.phase();
    Traffic traffic = model();
    return phase == Layout.NONE
        || traffic.signals().sinceGreenBegan(phase, traffic.time()) < traffic.walkWindow.get();
  }

  private Crosswalk crosswalk() {
    return model().roads.crosswalks.get(crosswalk);
  }

  /** Out of its place, it would be in the way of cars that cannot see it. */
  @Override
  protected Vec placeWhenMovedTo(Vec wanted) {
    return position();
  }
}
