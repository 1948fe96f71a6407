package throng.models.crowd;

import throng.engine.Model;
import throng.engine.RealParameter;
import throng.engine.TextParameter;
import throng.models.crowd.plan.PlanReader;

/**
 * The parameters that several pedestrian models have. A model calls these methods among its own
 * declarations.
 */
@SuppressWarnings("serial")
public abstract class CrowdParameters extends Model {
  CrowdParameters(long seed) {
    super(seed);
  }

  protected final RealParameter declareRoomSize() {
    return real("room-size", 15, "m", "The side of the square room.")
        .between(1, 1000)
        .slider(5, 30);
  }

  protected final RealParameter declareDoorWidth(double byDefault) {
    return real("door-width", byDefault, "m", "The width of each door.")
        .atLeast(0.01)
        .slider(0.5, 4);
  }

  /** It is chosen if the user has named a plan, which should then be the default scene. */
  protected final TextParameter declarePlan() {
    return file("plan", PlanReader.DEFAULT, "For scene=plan, the floor plan in WKT or GeoJSON.")
        .orInPlace(
            "a file, a built-in plan's name, or the text itself", PlanReader::isGivenInPlace);
  }

  protected final RealParameter declareQueueAvoidance() {
    return real(
            "queue-avoidance",
            0,
            "",
            "How much of the time lost in a crowd counts in the choice of a way.")
        .between(0, 100)
        .slider(0, 5)
        .live();
  }

  protected final RealParameter declareStallTime() {
    return real(
            "stall-time",
            30,
            "s",
            "The time without an exit, or progress toward one, after which a run ends as stalled.")
        .positive()
        .atMost(100_000)
        .slider(5, 120)
        .live();
  }

  protected final ForceParameters declareForces(double leastDiameter, double greatestDiameter) {
    return new ForceParameters(
        real("diameter-min", leastDiameter, "m", "The least width of a body.").between(0.1, 2),
        real("diameter-max", greatestDiameter, "m", "The greatest width of a body.")
            .between(0.1, 2),
        real("mass", 80, "kg", "The mass of a person, m.").between(1, 1000).slider(40, 120).live(),
        real("relaxation-time", 0.5, "s", "How soon people reach their desired velocity, τ.")
            .positive()
            .slider(0.1, 2)
            .live(),
        real("repulsion-strength", 2000, "N", "The repulsion of bodies that just touch, A.")
            .atLeast(0)
            .slider(0, 5000)
            .live(),
        real("repulsion-range", 0.08, "m", "The gap over which the repulsion falls to 1/e, B.")
            .between(0.01, 1)
            .slider(0.02, 0.2)
            .live(),
        real("body-stiffness", 1.2e5, "kg/s²", "The body force per depth of overlap, k.")
            .atLeast(0)
            .slider(0, 3e5)
            .live(),
        real(
                "sliding-friction",
                2.4e5,
                "kg/(m s)",
                "The friction per overlap and sliding speed, κ.")
            .atLeast(0)
            .slider(0, 5e5)
            .live(),
        real("time-step", 0.001, "s", "The time of one step; 0.01 serves for walking, not pushing.")
            .between(1e-5, 0.01),
        real("force-cutoff", 0.8, "m", "The gap beyond which there is no force.").between(0, 3));
  }

  /** Declares the three numbers of Weidmann's curve. */
  protected final Weidmann.Parameters declareWeidmann() {
    Weidmann usual = Weidmann.USUAL;
    // Within these ranges, the step of the continuum cannot fill a cell beyond max-density.
    return new Weidmann.Parameters(
        real("free-speed", usual.freeSpeed(), "m/s", "The speed on an empty floor, v_f.")
            .between(0.1, 10)
            .slider(0.5, 3),
        real("weidmann-gamma", usual.gamma(), "1/m²", "How long speed holds up in a crowd, γ.")
            .between(0.1, 5),
        real("max-density", usual.maxDensity(), "1/m²", "The density of a standstill, ρ_max.")
            .between(3.5, 10));
  }

  protected static void checkRoom(RealParameter size, RealParameter doorWidth) {
    if (doorWidth.get() >= size.get()) {
      throw doorWidth.refusal(
          "leaves nothing of the wall, whose length is " + size.named(),
          "lower it or raise room-size");
    }
  }
}
