package throng.bench;

import java.util.ArrayList;
import java.util.List;
import sim.engine.SimState;
import sim.engine.Steppable;
import sim.util.Bag;
import throng.engine.Agent;
import throng.engine.Model;
import throng.engine.Population;
import throng.space.Vec;

/**
 * What the plain-MASON baselines share: a Steppable for each agent on the schedule, which decides,
 * and one after them that moves everybody. Each begins in the state of a started Throng model and
 * has its parameters, so that the two can be compared.
 */
@SuppressWarnings("serial")
abstract class PlainModel extends SimState {
  /** Shifts open space away from negative coordinates, where MASON's queries miss neighbors. */
  static final double FAR = 1e4;

  final transient Model original;
  final Bag found = new Bag();
  private final List<Mover> all = new ArrayList<>();

  /** The motion (u, v, w) is a heading or a velocity, as in the original. */
  abstract static class Mover implements Steppable {
    double x;
    double y;
    double z;
    double u;
    double v;
    double w;
    double nextU;
    double nextV;
    double nextW;

    /** Takes the next motion, and a step with it. */
    abstract void move();

    /** Tells the field where it is. */
    abstract void place();

    final void advance(double factor) {
      u = nextU;
      v = nextV;
      w = nextW;
      x += factor * u;
      y += factor * v;
      z += factor * w;
    }

    /** The next heading; without a direction, the present one. */
    final void head(double alongX, double alongY, double alongZ) {
      double length = Math.sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ);
      nextU = length > 0 ? alongX / length : u;
      nextV = length > 0 ? alongY / length : v;
      nextW = length > 0 ? alongZ / length : w;
    }

    /** Tilts the next heading toward a side. */
    final void tilt(double cos, double sin, double azimuth) {
      Vec tilted = new Vec(nextU, nextV, nextW).tilted(cos, sin, azimuth);
      nextU = tilted.x();
      nextV = tilted.y();
      nextW = tilted.z();
    }
  }

  PlainModel(Model original) {
    super(1);
    this.original = original;
  }

  /** The baseline of a started model. */
  static PlainModel of(Model model) {
    return switch (model.about().name()) {
      case "vicsek" ->
          model.space().dimensions() == 3
              ? new PlainVicsek3D(model)
              : new PlainTopologicalVicsek(model);
      case "couzin" -> new PlainCouzin(model);
      case "boids" -> new PlainBoids(model);
      case "streets" -> new PlainStreets(model);
      case "panic" -> new PlainPanic(model);
      default -> throw new IllegalArgumentException(model + " has no baseline.");
    };
  }

  abstract Mover copyOf(Agent<?> agent);

  final double number(String parameter) {
    return Double.parseDouble(original.parameter(parameter).text());
  }

  @Override
  public final void start() {
    super.start();
    Population<?> population = original.populations().get(0);
    for (Agent<?> agent : population.agents()) {
      Mover mover = copyOf(agent);
      Vec motion = population.hasHeadings() ? agent.heading() : agent.velocity();
      mover.x = agent.position().x();
      mover.y = agent.position().y();
      mover.z = agent.position().z();
      mover.u = motion.x();
      mover.v = motion.y();
      mover.w = motion.z();
      mover.place();
      all.add(mover);
      schedule.scheduleRepeating(mover, 0, 1);
    }
    Steppable moveAll =
        state -> {
          for (Mover mover : all) {
            mover.move();
            mover.place();
          }
        };
    schedule.scheduleRepeating(moveAll, 1, 1);
  }

  /** The greatest distance between an agent and its original. */
  final double deviation() {
    return original.populations().get(0).agents().stream()
        .mapToDouble(
            agent -> {
              Mover copy = all.get(agent.id());
              return original.space().distance(agent.position(), new Vec(copy.x, copy.y, copy.z));
            })
        .max()
        .orElseThrow();
  }
}
