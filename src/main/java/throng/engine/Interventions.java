package throng.engine;

import java.util.List;
import throng.space.Vec;

/** Makes and records changes from outside the model's own code: new values and moved agents. */
final class Interventions {
  private final Model model;
  final History history = new History();

  /** The number of changes so far that were not part of a replay. */
  long count;

  Interventions(Model model) {
    this.model = model;
  }

  void set(Parameter<?> parameter, String text) {
    if (!model.isStarted()) {
      parameter.choose(text);
      model.parameters().forEach(Parameter::resolve);
      return;
    }
    String before = parameter.text();
    if (parameter.isLive() && !model.schedule.isSealed()) {
      parameter.override(text);
      try {
        model.check();
      } catch (BadInputException refused) {
        parameter.override(before);
        throw withWaitingValues(refused);
      }
    }
    parameter.choose(text);
    if (!parameter.text().equals(before)) {
      recordSetting(parameter);
    }
  }

  /** The user may already have set what the refusal asks for. */
  private BadInputException withWaitingValues(BadInputException refused) {
    List<String> waiting =
        model.parameters().stream()
            .filter(other -> other.isChosen() && !other.nextText().equals(other.text()))
            .map(other -> other.name() + "=" + other.nextText())
            .toList();
    return waiting.isEmpty()
        ? refused
        : new BadInputException(
            refused.getMessage()
                + " Restart first, for "
                + String.join(" ", waiting)
                + " to take effect.");
  }

  void recordSetting(Parameter<?> parameter) {
    history.record(new Change.Setting(model.step(), parameter.name(), parameter.text()));
    model.populations.forEach(Population::disturb);
    count++;
    model.forgetValues();
  }

  /** A move that waits on the field must not be undone by turning the agent. */
  void turn(Agent<?> agent, Vec motion) {
    FieldMirror mirror = model.lifecycle.mirror;
    if (mirror != null) {
      mirror.collectMove(agent);
    }
    move(agent, agent.position(), motion);
  }

  static void requireSound(Population<?> population, Vec position, Vec motion) {
    if (!position.isFinite() || !motion.isFinite()) {
      throw new BadInputException(
          "The position and motion of the " + population.name() + " must be finite numbers.");
    }
    if (population.hasHeadings() && Math.abs(motion.length() - 1) > 1e-6) {
      throw new BadInputException(
          "The motion of the "
              + population.name()
              + " is a heading, so its length must be 1, not "
              + Numbers.rounded(motion.length())
              + ".");
    }
  }

  void move(Agent<?> agent, Vec position, Vec motion) {
    Population<?> population = agent.population;
    requireSound(population, position, motion);
    int row = agent.row();
    population.bodies.setPosition(row, position);
    population.bodies.setMotion(row, motion);
    population.disturb();
    count++;
    model.forgetValues();
    history.record(
        new Change.Move(
            model.step(),
            population.name(),
            agent.id,
            agent.position(),
            population.bodies.motions().get(row)));
    FieldMirror mirror = model.lifecycle.mirror;
    if (mirror != null) {
      mirror.show(agent);
    }
  }
}
