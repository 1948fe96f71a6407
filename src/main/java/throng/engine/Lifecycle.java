package throng.engine;

import ec.util.MersenneTwisterFast;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sim.field.SparseField;
import throng.space.NotFiniteException;
import throng.space.Space;

/**
 * Takes a model through its run: the start, the steps and their phases.
 *
 * <p>Sums follow the order of the rows, so that order must not depend on who looked at the model or
 * when. Hence every step ends with all rows sorted, and a change from outside is followed by a sort
 * from the order of the ids, whose result depends on the state alone.
 */
final class Lifecycle {
  private final Model model;
  final Randomness random = new Randomness(0);

  long seed;
  long nextSeed;

  /** The seed of the steps to come: that of the run, unless it has been reseeded. */
  long keySeed;

  Map<String, String> notes = Map.of();
  @Nullable RunLength length;
  Map<String, String> initialParameters = Map.of();
  Map<String, String> inputHashes = Map.of();

  /** Where this run read its files, and where the next start is to read them. */
  @Nullable InputStore inputs;

  @Nullable InputStore nextInputs;

  Space space = Space.unbounded(2);
  Status status = Status.RUNNING;
  long step;
  boolean started;

  /** True in {@code populate} and {@code advance}: changes made then belong to the model. */
  boolean inOwnCode;

  boolean inPhase;
  boolean inSynchronousPhase;
  boolean measuring;
  long timedNanos;
  long timedAgentSteps;

  private int phase;

  /** Null until somebody asks for the field. */
  @Nullable FieldMirror mirror;

  Lifecycle(Model model) {
    this.model = model;
  }

  void start() {
    started = false;
    seed = nextSeed;
    step = 0;
    status = Status.RUNNING;
    model.interventions.history.reset(List.of());
    reseed(seed);
    notes = Map.of();
    model.parameters().forEach(Parameter::resolve);
    model.check();
    Map<String, String> texts = new LinkedHashMap<>();
    model.parameters().forEach(parameter -> texts.put(parameter.name(), parameter.text()));
    initialParameters = Collections.unmodifiableMap(texts);
    model.clearStatistics();
    readInputs();
    setUp();
    model.populations.forEach(population -> population.checkCapacity.run());
    beginOwnCode(-1);
    try {
      model.populate();
    } finally {
      inOwnCode = false;
    }
    model.populations.forEach(population -> population.bodies.setCapacity(0));
    finishStart();
  }

  private void readInputs() {
    InputStore store =
        nextInputs != null ? nextInputs : new InputStore(List.of(), Map.of(), Map.of());
    inputs = store;
    nextInputs = null;
    // Hashed before they are read, so that an edit in between shows when they are copied.
    Map<String, String> hashes = store.open(model);
    try {
      model.readInputs();
    } catch (BadInputException refused) {
      throw new BadInputException(
          store.withOriginalNames(String.valueOf(refused.getMessage())), refused.getCause());
    }
    // A file whose content the model has pinned is needed no more.
    hashes
        .keySet()
        .removeIf(
            name ->
                !((TextParameter) model.parameter(name)).namesFile(model.parameter(name).text()));
    inputHashes = Collections.unmodifiableMap(hashes);
  }

  void pin(Parameter<?> parameter, String text) {
    if (started) {
      throw new IllegalStateException("A parameter can be pinned only in readInputs().");
    }
    parameter.override(text);
    Map<String, String> texts = new LinkedHashMap<>(initialParameters);
    texts.put(parameter.name(), parameter.text());
    initialParameters = Collections.unmodifiableMap(texts);
  }

  void reseed(long newSeed) {
    keySeed = newSeed;
    model.random = new MersenneTwisterFast(new int[] {(int) (newSeed >>> 32), (int) newSeed});
  }

  /** Leaves the model with its space and without agents. */
  void setUp() {
    mirror = null;
    ((ModelSchedule) model.schedule).resetAfter(step);
    space = model.setUp();
    model.populations.forEach(population -> population.clear(space));
  }

  /** The last act of a start and of opening a checkpoint. */
  void finishStart() {
    settlePopulations();
    model.index();
    model.forgetValues();
    timedNanos = 0;
    timedAgentSteps = 0;
    started = true;
    if (status == Status.RUNNING) {
      ((ModelSchedule) model.schedule).scheduleNextStep();
    }
  }

  void takeStep() {
    model.replayer.makeDueChanges();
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
    } catch (NotFiniteException overflow) {
      throw new BadInputException(
          "In step "
              + (step + 1)
              + " an agent's position stopped being a finite number; use less extreme parameters,"
              + " or check the model's rule for a division by 0.",
          overflow);
    } finally {
      inOwnCode = false;
    }
    step++;
    notes = Map.of();
    model.forgetValues();
    if (measuring) {
      timedNanos += System.nanoTime() - begun;
      timedAgentSteps += agents;
      model.samplers.forEach(Runnable::run);
      for (int i = 0; i < model.measures.size(); i++) {
        Measure measure = model.measures.get(i);
        if (measure.isDue() && !measure.isLeftOut()) {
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
    random.restart(Randomness.key(keySeed, keyStep, phase));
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
      model.populations.get(i).stepper.prepareContexts();
    }
    inPhase = true;
    return Randomness.key(keySeed, started ? step : -1, ++phase);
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

  /** What users have put into the field themselves, and a checkpoint cannot hold. */
  List<Object> foreignObjectsInField() {
    return mirror == null ? List.of() : mirror.foreignObjects();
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
