package throng.models.crowd;

import static org.apiguardian.api.API.Status.INTERNAL;

import net.jafama.StrictFastMath;
import org.apiguardian.api.API;
import throng.engine.RealParameter;

/**
 * Weidmann's (1993) speed against density, in SI units.
 *
 * @param freeSpeed v_f
 * @hidden
 */
@API(status = INTERNAL)
public record Weidmann(double freeSpeed, double gamma, double maxDensity) {
  public static final Weidmann USUAL = new Weidmann(1.34, 1.913, 5.4);

  /**
   * The curve as a model declares it.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public record Parameters(RealParameter freeSpeed, RealParameter gamma, RealParameter maxDensity) {
    public Weidmann curve() {
      return new Weidmann(freeSpeed.get(), gamma.get(), maxDensity.get());
    }
  }

  /** V(rho) = v_f (1 - exp(-gamma (1 / rho - 1 / rho_max))). */
  public double speed(double density) {
    if (density <= 0 || density >= maxDensity) {
      return density <= 0 ? freeSpeed : 0;
    }
    return freeSpeed * (1 - StrictFastMath.exp(-gamma * (1 / density - 1 / maxDensity)));
  }

  /** The density at which the flow rho V peaks, by ternary search. */
  public double criticalDensity() {
    double low = 0;
    double high = maxDensity;
    while (high - low > 1e-9 * maxDensity) {
      double third = (high - low) / 3;
      if (flow(low + third) < flow(high - third)) {
        low += third;
      } else {
        high -= third;
      }
    }
    return (low + high) / 2;
  }

  /** The peak of the flow, q_max. */
  public double capacity() {
    return flow(criticalDensity());
  }

  /** q = rho V, in people per meter and second. */
  public double flow(double density) {
    return density * speed(density);
  }
}
