package throng.engine;

import ec.util.MersenneTwisterFast;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sim.field.SparseField;
import throng.space.Space;
import throng.space.Vec;

/**
 * Takes a model through its run: the start, the steps and the changes between them.
 *
 * <p>Sums follow the order of the rows, so that order must not depend on who looked at the model or
 * when. Hence every step ends with all rows sorted, and a change from outside is followed by a sort
 * from the order of the ids, whose result depends on the state alone.
 */
final class Lifecycle {
  private final Model model;
  final History history = new History();
  final Randomness random = new Randomness(0);

  long seed;
  long nextSeed;
  @Nullable RunLength length;
  Map<String, String> initialParameters = Map.of();
  Space space = Space.unbounded(2);
  Status status = Status.RUNNING;
  long step;
  boolean started;

  /** True in {@code populate} and {@code advance}: changes made then belong to the model. */
  boolean inOwnCode;

  boolean inPhase;
  boolean measuring;
  long timedNanos;
  long timedAgentSteps;

  private int phase;
  private @Nullable FieldMirror mirror;

  Lifecycle(Model model) {
    this.model = model;
  }

  void start() {
    started = false;
    seed = nextSeed;
    step = 0;
    status = Status.RUNNING;
    history.reset(List.of());
    model.random = new MersenneTwisterFast(new int[] {(int) (seed >>> 32), (int) seed});
    model.parameters().forEach(Parameter::resolve);
    model.check();
    Map<String, String> texts = new LinkedHashMap<>();
    model.parameters().forEach(parameter -> texts.put(parameter.name(), parameter.text()));
    initialParameters = Collections.unmodifiableMap(texts);
    model.clearStatistics();
    model.readInputs();
    setUp();
    beginOwnCode(-1);
    try {
      model.populate();
    } finally {
      inOwnCode = false;
    }
    model.populations.forEach(population -> population.bodies.setCapacity(0));
    carryOn();
  }

  /** Leaves the model with its space and without agents. */
  void setUp() {
    mirror = null;
    space = model.setUp();
    model.populations.forEach(population -> population.clear(space));
  }

  /** The last act of a start and of opening a checkpoint. */
  void carryOn() {
    settlePopulations();
    model.forgetValues();
    timedNanos = 0;
    timedAgentSteps = 0;
    started = true;
    ((ModelSchedule) model.schedule).continueAfter(step, status == Status.RUNNING);
  }

  void takeStep() {
    makePlannedChanges();
    settle();
    measuring = step >= model.length().burnIn();
    long agents = 0;
    for (int i = 0; i < model.populations.size(); i++) {
      agents += model.populations.get(i).count();
    }
    long begun = System.nanoTime();
    beginOwnCode(step);
    try {
      model.advance();
      settlePopulations();
    } finally {
      inOwnCode = false;
    }
    step++;
    model.forgetValues();
    if (measuring) {
      timedNanos += System.nanoTime() - begun;
      timedAgentSteps += agents;
      for (int i = 0; i < model.measures.size(); i++) {
        Measure measure = model.measures.get(i);
        if (measure.isDue()) {
          measure.sample();
        }
      }
    }
    measuring = false;
    if (mirror != null) {
      mirror.publish();
    }
  }

  private void beginOwnCode(long keyStep) {
    phase = 0;
    random.restart(Randomness.key(seed, keyStep, phase));
    inOwnCode = true;
  }

  /** Returns the key of the phase's random numbers. */
  long beginPhase() {
    requireOwnCode("step");
    if (inPhase) {
      throw new IllegalStateException("A phase cannot begin within another phase.");
    }
    settlePopulations();
    for (int i = 0; i < model.populations.size(); i++) {
      model.populations.get(i).stepper.prepareDesks();
    }
    inPhase = true;
    return Randomness.key(seed, started ? step : -1, ++phase);
  }

  /** Takes in the moves made on the field and brings all rows into order. */
  void settle() {
    requireStarted();
    if (mirror != null) {
      mirror.collectMoves();
    }
    settlePopulations();
  }

  private void settlePopulations() {
    for (int i = 0; i < model.populations.size(); i++) {
      model.populations.get(i).settle();
    }
  }

  SparseField field() {
    requireStarted();
    if (mirror == null) {
      mirror = new FieldMirror(model);
      mirror.publish();
    }
    return mirror.field();
  }

  void set(Parameter<?> parameter, String text) {
    if (!started) {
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
        throw refused;
      }
    }
    parameter.choose(text);
    if (!parameter.text().equals(before)) {
      recordSetting(parameter);
    }
  }

  private void recordSetting(Parameter<?> parameter) {
    history.record(new Change.Setting(step, parameter.name(), parameter.text()));
    model.populations.forEach(Population::disturb);
    model.forgetValues();
  }

  void moveFromOutside(Agent<?> agent, Vec position, Vec motion) {
    if (!position.isFinite() || !motion.isFinite()) {
      throw new BadInputException(
          "The position and motion of "
              + agent
              + " must be finite, not "
              + position
              + " and "
              + motion
              + ".");
    }
    Population<?> population = agent.population;
    int row = agent.row();
    population.bodies.setPosition(row, position);
    population.bodies.setMotion(row, motion);
    population.disturb();
    model.forgetValues();
    history.record(
        new Change.Move(
            step,
            population.name(),
            agent.id,
            agent.position(),
            population.bodies.motions().get(row)));
    if (mirror != null) {
      mirror.show(agent);
    }
  }

  /** Refuses now what would otherwise fail in the middle of the run. */
  void plan(List<Change> changes) {
    requireStarted();
    List<Change> checked = new ArrayList<>();
    for (Change change : changes) {
      if (change.step() < step) {
        throw new BadInputException(
            "A change at step "
                + change.step()
                + " lies before step "
                + step
                + ", where the run stands; move it later.");
      }
      if (change instanceof Change.Setting setting) {
        Parameter<?> parameter = model.parameter(setting.name());
        checked.add(
            new Change.Setting(
                setting.step(), parameter.name(), parameter.canonical(setting.value())));
        parameter.requireLive();
      } else if (change instanceof Change.Move move) {
        populationOf(move);
        checked.add(move);
      }
    }
    checked.sort(Comparator.comparingLong(Change::step));
    rehearse(checked);
    history.plan(checked);
  }

  /** Lets the model check the parameters as they will be at each step with a change. */
  private void rehearse(List<Change> changes) {
    List<Parameter<?>> parameters = model.parameters();
    List<String> present = parameters.stream().map(Parameter::text).toList();
    try {
      for (int i = 0; i < changes.size(); i++) {
        if (changes.get(i) instanceof Change.Setting setting) {
          model.parameter(setting.name()).override(setting.value());
        }
        if (i + 1 == changes.size() || changes.get(i + 1).step() > changes.get(i).step()) {
          model.check();
        }
      }
    } finally {
      for (int i = 0; i < parameters.size(); i++) {
        parameters.get(i).override(present.get(i));
      }
    }
  }

  private void makePlannedChanges() {
    if (!history.isDue(step)) {
      return;
    }
    while (history.isDue(step)) {
      Change change = history.next();
      if (change instanceof Change.Setting setting) {
        Parameter<?> parameter = model.parameter(setting.name());
        parameter.override(setting.value());
        recordSetting(parameter);
      } else if (change instanceof Change.Move move) {
        Agent<?> agent =
            populationOf(move)
                .withId(move.id())
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "The change at step %d moves agent %d, which is not among the %s then; remove that change."
                                .formatted(move.step(), move.id(), move.population())));
        moveFromOutside(agent, move.position(), move.motion());
      }
    }
    model.check();
  }

  private Population<?> populationOf(Change.Move move) {
    List<String> names = model.populations.stream().map(Population::name).toList();
    int place = names.indexOf(move.population());
    if (place < 0) {
      throw new BadInputException(
          "A change moves one of the '"
              + move.population()
              + "', but the model has "
              + Spelling.alternatives(names)
              + ".");
    }
    return model.populations.get(place);
  }

  void requireStarted() {
    if (!started) {
      throw new IllegalStateException("The model has not been started; call start() first.");
    }
  }

  void requireOwnCode(String action) {
    if (!inOwnCode) {
      throw new IllegalStateException(
          "Only the model can " + action + " agents, in populate() or during its step.");
    }
  }
}
