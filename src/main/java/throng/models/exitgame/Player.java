package throng.models.exitgame;

import java.util.List;
import sim.engine.SimState;
import throng.engine.Saved;
import throng.models.crowd.Evacuee;
import throng.space.Vec;

/** Someone who wants out, and is either patient or impatient. */
@SuppressWarnings("serial")
public class Player extends Evacuee<ExitGame> {
  @Saved private boolean impatient;

  /** T_i, as of the latest sweep, in seconds. */
  @Saved double waitingTime;

  protected Player() {}

  void begin(double bodyRadius) {
    setRadius(bodyRadius);
  }

  public boolean isImpatient() {
    return impatient;
  }

  /**
   * Takes the best response to the neighbors' present choices, and tells whether that is a change.
   * Pushing gains 1 against each neighbor, and costs T_s / T_ij against each who pushes too.
   */
  boolean respondTo(List<Player> neighbors, double safeTime) {
    double cost = 0;
    for (Player other : neighbors) {
      if (other.impatient) {
        cost += safeTime / ((waitingTime + other.waitingTime) / 2);
      }
    }
    boolean before = impatient;
    impatient = !neighbors.isEmpty() && cost <= neighbors.size();
    return impatient != before;
  }

  @Override
  public Vec direction() {
    if (!model().hasFloor()) {
      return model().doorMidpoint().minus(position()).unitOr(new Vec(0, -1));
    }
    return isOut()
        ? outward()
        : model().floor().door(0).wayFrom(position(), radius()).unitOr(Vec.X);
  }

  @Override
  public void step(SimState state) {
    model().crowd().steer(this, direction().times(desiredSpeed()));
  }

  /** Returns the speed of its present choice, in m/s. */
  protected double desiredSpeed() {
    return (impatient ? model().impatientSpeed : model().patientSpeed).get();
  }

  /** The standing crowd keeps to its lattice. */
  @Override
  protected Vec placeWhenMovedTo(Vec wanted) {
    return model().hasFloor() ? super.placeWhenMovedTo(wanted) : position();
  }
}
