package throng.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import throng.space.Vec;

/** A whole model as named arrays. The names here are the checkpoint format. */
final class ModelData {
  private static final Column CHANGES = Column.of(StoredChange.class).orElseThrow();
  private static final Column STATUS = Column.of(Status.class).orElseThrow();

  /** One shape for all kinds of change; the parts that a kind lacks are empty or zero. */
  private record StoredChange(
      String kind, long step, String name, String value, int id, Vec position, Vec motion) {
    static StoredChange of(Change change) {
      if (change instanceof Change.Move m) {
        return new StoredChange(
            "move", m.step(), m.population(), "", m.id(), m.position(), m.motion());
      }
      return change instanceof Change.Setting s
          ? new StoredChange("setting", s.step(), s.name(), s.value(), 0, Vec.ZERO, Vec.ZERO)
          : new StoredChange(
              "reseed",
              change.step(),
              "",
              Long.toString(((Change.Reseed) change).seed()),
              0,
              Vec.ZERO,
              Vec.ZERO);
    }

    Change change() {
      return switch (kind) {
        case "move" -> new Change.Move(step, name, id, position, motion);
        case "setting" -> new Change.Setting(step, name, value);
        case "reseed" -> new Change.Reseed(step, Long.parseLong(value));
        default -> throw new IllegalArgumentException("there is no change of the kind " + kind);
      };
    }
  }

  private ModelData() {}

  /** Throws if a checkpoint of the model would lose something or could not be opened. */
  static void requireSavable(Model model) {
    model.lifecycle.requireStarted();
    if (model.lifecycle.inOwnCode) {
      throw new UnsavableStateException("it is in the middle of a step; save between steps");
    }
    List<Object> foreign = ((ModelSchedule) model.schedule).foreignEntries();
    if (!foreign.isEmpty()) {
      throw new UnsavableStateException(
          "its schedule holds "
              + foreign.get(0)
              + "; do that work in advance(), or schedule it on the GUIState");
    }
    List<Object> strangers = model.lifecycle.foreignObjectsInField();
    if (!strangers.isEmpty()) {
      throw new UnsavableStateException(
          "its field holds "
              + strangers.get(0)
              + ", which is no agent; keep that in a field of your own");
    }
    SavedFields.of(model.getClass());
    model.populations.forEach(PopulationData::savedFields);
    if (!Models.isRegistered(model)) {
      throw new UnsavableStateException(
          model.getClass().getName()
              + " is not registered; list it in META-INF/services/throng.engine.Model");
    }
  }

  static void write(Model model, ArchiveWriter out) throws IOException {
    Lifecycle run = model.lifecycle;
    run.settle();
    out.text("model", model.about().name());
    out.number("seed", run.seed);
    out.number("key-seed", run.keySeed);
    out.number("job", model.job());
    out.number("step", run.step);
    out.number("steps", model.length().steps());
    out.number("burn-in", model.length().burnIn());
    STATUS.write(out, "status", 1, i -> run.status);
    List<Parameter<?>> parameters = model.parameters();
    out.texts("parameter.name", parameters.stream().map(Parameter::name).toList());
    out.texts("parameter.value", parameters.stream().map(Parameter::text).toList());
    out.texts("parameter.initial", List.copyOf(run.initialParameters.values()));
    writeMap(out, "input-sha256", run.inputHashes);
    writeMap(out, "note", run.notes);
    writeChanges(out, "change", model.interventions.history.made());
    writeChanges(out, "planned-change", model.interventions.history.planned());

    ByteArrayOutputStream generator = new ByteArrayOutputStream();
    model.random.writeState(new DataOutputStream(generator));
    out.text("random", Base64.getEncoder().encodeToString(generator.toByteArray()));

    for (Measure measure : model.measures) {
      out.doubles("measure." + measure.name(), measure.statistics());
    }
    for (Tally tally : model.tallies) {
      out.doubles("tally." + tally.name, tally.sums);
    }
    SavedFields.of(model.getClass()).write(out, "field.", List.of(model));
    for (Population<?> population : model.populations) {
      PopulationData.write(population, out);
    }
    out.finish();
  }

  static Model read(Archive in) throws IOException {
    Model model = Models.create(in.text("model"), in.number("seed"));
    Lifecycle run = model.lifecycle;
    run.keySeed = in.number("key-seed");
    model.setJob(in.number("job"));
    run.step = in.number("step");
    run.length = new RunLength(in.number("steps"), in.number("burn-in"));
    run.status = (Status) STATUS.read(in, "status", 1).apply(0);
    readParameters(model, in);
    run.inputHashes = readMap(in, "input-sha256");
    run.notes = readMap(in, "note");
    model.interventions.history.reset(readChanges(in, "change"));
    model.interventions.history.plan(readChanges(in, "planned-change"));
    byte[] generator = Base64.getDecoder().decode(in.text("random"));
    model.random.readState(new DataInputStream(new ByteArrayInputStream(generator)));

    // A measure or a tally that is newer than the checkpoint starts empty.
    for (Measure measure : model.measures) {
      String name = "measure." + measure.name();
      if (in.has(name)) {
        measure.setStatistics(in.doubles(name, measure.statistics().length));
      }
    }
    for (Tally tally : model.tallies) {
      if (in.has("tally." + tally.name)) {
        tally.sums = (double[]) in.take("tally." + tally.name, Archive.Kind.DOUBLE);
      }
    }
    SavedFields.of(model.getClass()).read(in, "field.", List.of(model));
    run.setUp();
    for (Population<?> population : model.populations) {
      PopulationData.read(population, in);
    }
    if (!in.leftOver().isEmpty()) {
      throw new Archive.Mismatch("the model has no place for " + in.leftOver().iterator().next());
    }
    run.finishStart();
    return model;
  }

  /** A parameter that is newer than the checkpoint takes its default. */
  private static void readParameters(Model model, Archive in) throws IOException {
    String[] names = in.texts("parameter.name");
    String[] values = (String[]) in.take("parameter.value", Archive.Kind.TEXT, names.length);
    String[] initial = (String[]) in.take("parameter.initial", Archive.Kind.TEXT, names.length);
    Map<String, Integer> places = new LinkedHashMap<>();
    for (int i = 0; i < names.length; i++) {
      places.put(model.parameter(names[i]).name(), i);
    }
    Map<String, String> atStart = new LinkedHashMap<>();
    for (Parameter<?> parameter : model.parameters()) {
      Integer place = places.get(parameter.name());
      if (place == null) {
        parameter.resolve();
      } else {
        parameter.restore(values[place]);
      }
      atStart.put(parameter.name(), place == null ? parameter.text() : initial[place]);
    }
    model.lifecycle.initialParameters = Collections.unmodifiableMap(atStart);
  }

  private static void writeMap(ArchiveWriter out, String name, Map<String, String> map)
      throws IOException {
    out.texts(name + ".name", List.copyOf(map.keySet()));
    out.texts(name + ".value", List.copyOf(map.values()));
  }

  private static Map<String, String> readMap(Archive in, String name) throws IOException {
    String[] names = in.texts(name + ".name");
    String[] values = (String[]) in.take(name + ".value", Archive.Kind.TEXT, names.length);
    Map<String, String> map = new LinkedHashMap<>();
    for (int i = 0; i < names.length; i++) {
      map.put(names[i], values[i]);
    }
    return Collections.unmodifiableMap(map);
  }

  private static void writeChanges(ArchiveWriter out, String name, List<Change> changes)
      throws IOException {
    out.number(name + ".count", changes.size());
    CHANGES.write(out, name, changes.size(), i -> StoredChange.of(changes.get(i)));
  }

  private static List<Change> readChanges(Archive in, String name) throws IOException {
    int count = Math.toIntExact(in.number(name + ".count"));
    IntFunction<Object> stored = CHANGES.read(in, name, count);
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      changes.add(((StoredChange) stored.apply(i)).change());
    }
    return changes;
  }
}
