package throng.models.panic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import throng.engine.BadInputException;
import throng.engine.Parameter;
import throng.engine.Spelling;
import throng.models.panic.PanicParameters.Scene;
import throng.space.Walls;

/** The settings of {@link Panic} that are each in range, but cannot work together. */
final class Refusals {
  private Refusals() {}

  static void check(PanicParameters p) {
    if (p.diameterMin.get() > p.diameterMax.get()) {
      throw refusal(
          p.diameterMin, "cannot exceed " + named(p.diameterMax), "lower it or raise diameter-max");
    }
    if (!p.scene.is(Scene.WIDENING) && p.doorWidth.get() >= p.roomSize.get()) {
      throw refusal(
          p.doorWidth,
          "leaves nothing of the wall, whose length is " + named(p.roomSize),
          "lower it or raise room-size");
    }
    if (p.impatience.isOn() && p.maxDesiredSpeed.get() < p.desiredSpeed.get()) {
      throw refusal(
          p.maxDesiredSpeed,
          "is below " + named(p.desiredSpeed) + ", so impatience would slow people down",
          "raise it or set impatience=off");
    }
    Floor floor = p.buildFloor();
    floor.walls().columns().forEach(column -> checkColumn(p, floor, column));
    checkCount(p, floor);
    checkTimeStep(p);
  }

  private static void checkColumn(PanicParameters p, Floor floor, Walls.Column column) {
    String place = "at " + named(p.columnX) + " and " + named(p.columnY);
    double middle = floor.space.size().y() / 2;
    double above = Double.POSITIVE_INFINITY;
    double below = Double.POSITIVE_INFINITY;
    boolean inside = floor.contains(column.center());
    for (Walls.Segment wall : floor.walls().segments()) {
      double gap = wall.distanceTo(column.center()) - column.radius();
      inside &= gap >= 0;
      above = Math.min(wall.from().y(), wall.to().y()) > middle ? Math.min(above, gap) : above;
      below = Math.max(wall.from().y(), wall.to().y()) < middle ? Math.min(below, gap) : below;
    }
    if (!inside) {
      throw refusal(
          p.columnDiameter,
          "gives a column " + place + " that is not wholly inside the walls",
          "move it or make it thinner");
    }
    if (Math.max(above, below) < p.diameterMax.get()) {
      throw refusal(
          p.columnDiameter,
          "gives a column "
              + place
              + " that blocks the way, as neither gap beside it is as wide as "
              + named(p.diameterMax),
          "move it or make it thinner");
    }
  }

  /** Spares the draws where they are hopeless. A narrower miss is found by placing people. */
  private static void checkCount(PanicParameters p, Floor floor) {
    double least = p.diameterMin.get();
    double most = p.diameterMax.get();
    double spacing = p.scene.is(Scene.WIDENING) ? Placement.SQUEEZED : 1;
    double body = Math.PI / 12 * (least * least + least * most + most * most) * spacing * spacing;
    double fitting = Math.max(1, Math.floor(Placement.JAMMED * floor.area() / body));
    if (p.count.get() > fitting) {
      throw overcrowded(p, "there is room for " + Spelling.of(fitting) + " at most");
    }
  }

  static BadInputException overcrowded(PanicParameters p, String finding) {
    return refusal(
        p.count,
        "is more people than fit: placed at random, " + finding,
        p.scene.is(Scene.WIDENING)
            ? "lower count or the diameters"
            : "lower count or the diameters, or raise room-size");
  }

  private static void checkTimeStep(PanicParameters p) {
    double speed = p.impatience.isOn() ? p.maxDesiredSpeed.get() : p.desiredSpeed.get();
    // A contact at the front bears the drive of one file of the crowd.
    double load = Math.sqrt(p.count.get()) * p.mass.get() * speed / p.relaxationTime.get();
    if (p.scene.is(Scene.WIDENING)) {
      double overlap = (1 - Placement.SQUEEZED) * p.diameterMax.get();

      load = Math.max(load, p.force().repulsion(overlap));
    }
    double longest = p.force().longestStableStep(load, speed);
    if (p.timeStep.get() > longest) {
      double rounded =
          BigDecimal.valueOf(longest).round(new MathContext(2, RoundingMode.DOWN)).doubleValue();
      throw refusal(
          p.timeStep,
          "is unstable with %s, %s, %s, %s, %s and a speed of %s m/s"
              .formatted(
                  named(p.bodyStiffness),
                  named(p.mass),
                  named(p.repulsionStrength),
                  named(p.repulsionRange),
                  named(p.relaxationTime),
                  Spelling.of(speed)),
          "lower it to " + Spelling.of(rounded) + " or less, or soften the forces");
    }
  }

  private static BadInputException refusal(Parameter<?> parameter, String cause, String remedy) {
    return new BadInputException(
        "The parameter " + named(parameter) + " " + cause + "; " + remedy + ".");
  }

  private static String named(Parameter<?> parameter) {
    return parameter.name() + " (" + parameter.text() + ")";
  }
}
