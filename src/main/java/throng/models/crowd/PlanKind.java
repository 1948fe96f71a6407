package throng.models.crowd;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import throng.engine.Model;
import throng.engine.Parameter;
import throng.gis.Sketch;
import throng.models.crowd.plan.PlanFiles;
import throng.models.crowd.plan.PlanReader;
import throng.models.crowd.plan.Sketches;

/** What the console needs to open, show and draw floor plans. */
final class PlanKind implements Sketch.Source {
  private static final String COUNT = "count";
  private static final String LAYERS = "plan-layers";

  private static final FloorPlan SIMPLE_ROOM = FloorPlan.room(12, 1.5, false);
  private static final int PEOPLE_IN_SIMPLE_ROOM = 60;

  @Override
  public boolean suits(Path file) throws IOException {
    return PlanFiles.isOne(file);
  }

  @Override
  public Optional<String> builtInText(String name) {
    return PlanReader.builtInText(name);
  }

  @Override
  public Sketch ofPlan(Model model, String value, Consumer<String> notes) {
    Optional<Parameter<?>> count = parameter(model, COUNT);
    int people = count.map(Parameter::nextText).map(PlanKind::whole).orElse(PEOPLE_IN_SIMPLE_ROOM);
    boolean isTotal = count.filter(Parameter::isChosen).isPresent();
    return Sketches.ofPlan(
        value,
        parameter(model, LAYERS).map(Parameter::nextText).orElse(PlanReader.BY_NAME),
        floor -> isTotal ? people : floor.ownCount(people),
        notes);
  }

  @Override
  public Sketch ofScene(Model model, Consumer<String> notes) {
    Optional<FloorPlan> shown =
        model instanceof CrowdModel crowd ? crowd.shownPlan() : Optional.empty();
    if (shown.isEmpty() || shown.get().periodic() || shown.get().doors().isEmpty()) {
      notes.accept("The scene on screen has no door, so the drawing begins with a simple room.");
      return Sketches.ofFloor(SIMPLE_ROOM, PEOPLE_IN_SIMPLE_ROOM);
    }
    notes.accept(
        model instanceof CrowdModel crowd && crowd.hasPlanFeatures()
            ? "This is only the floor on screen: its stairs, sources, start points and opening"
                + " times are lost in the drawing."
            : "This is the floor on screen. In a drawn plan, people take the quickest way out, so"
                + " results can differ from a built-in scene's.");
    return Sketches.ofFloor(
        shown.get(),
        parameter(model, COUNT)
            .map(Parameter::text)
            .map(PlanKind::whole)
            .orElse(PEOPLE_IN_SIMPLE_ROOM));
  }

  @Override
  public List<String> absorbedParameters() {
    return List.of(COUNT, LAYERS);
  }

  private static Optional<Parameter<?>> parameter(Model model, String name) {
    return model.parameters().stream().filter(own -> own.name().equals(name)).findFirst();
  }

  private static int whole(String number) {
    return (int) Double.parseDouble(number);
  }
}
