package throng.models.counterflow;

import java.util.List;
import net.jafama.StrictFastMath;
import throng.space.Vec;

/**
 * The force of Zanlungo, Ikeda and Kanda (2011): people are repelled from where the others will be
 * at the time of the next close approach.
 *
 * @param strength A_p
 * @param decay B_p
 * @param anisotropy lambda, the weight of someone straight behind
 */
record CollisionPrediction(double strength, double decay, double anisotropy) {
  /** In seconds. */
  private static final double SOONEST = 0.05;

  private static final double COS_45_DEGREES = Math.sqrt(0.5);

  /** A predicted distance below this, in meters, is rounding and has no direction. */
  private static final double HEAD_ON = 1e-9;

  /**
   * Somebody within range.
   *
   * @param offset r = x_j - x_i
   * @param closing w = v_i - v_j
   */
  record Other(Vec offset, Vec closing) {
    boolean approaches() {
      return closing.lengthSquared() > 0
          && offset.dot(closing) > COS_45_DEGREES * offset.length() * closing.length();
    }

    double timeOfClosestApproach() {
      return offset.dot(closing) / closing.lengthSquared();
    }
  }

  Vec acceleration(Vec velocity, List<Other> others) {
    List<Other> approaching = others.stream().filter(Other::approaches).toList();
    double speed = velocity.length();
    if (approaching.isEmpty() || speed == 0) {
      return Vec.ZERO;
    }
    double time =
        Math.max(
            SOONEST,
            approaching.stream().mapToDouble(Other::timeOfClosestApproach).min().orElseThrow());
    Vec ahead = velocity.times(1 / speed);
    Vec right = new Vec(ahead.y(), -ahead.x());
    Vec sum = Vec.ZERO;
    for (Other other : approaching) {
      Vec predicted = other.closing().times(time).minus(other.offset());
      double distance = predicted.length();
      double weight = anisotropy + (1 - anisotropy) * (1 + ahead.dot(other.offset().unit())) / 2;
      Vec away = distance < HEAD_ON ? right : predicted.times(1 / distance);
      sum = sum.plus(away.times(weight * StrictFastMath.exp(-distance / decay)));
    }
    return sum.times(strength * speed / time);
  }
}
