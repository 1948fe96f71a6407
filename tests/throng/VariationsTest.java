package throng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import throng.engine.Agent;
import throng.engine.Model;
import throng.engine.ModelCheck;
import throng.engine.Models;
import throng.engine.Population;
import throng.engine.RealParameter;
import throng.models.highway.Highway;
import throng.models.mesoscopic.Mesoscopic;
import throng.models.mesoscopic.PointWalker;
import throng.models.vicsek.Vicsek;
import throng.space.Vec;
import throng.views.Footer;
import throng.views.Layer;
import throng.views.Views;

/** The examples of {@code docs/variations.md}, and what lets a user write others. */
class VariationsTest {
  @TempDir static Path folder;
  private static final Path SOURCES = Path.of("examples/variations/src/main/java/variations");

  @BeforeAll
  static void build() throws IOException {
    buildInto(folder);
  }

  static void buildInto(Path classes) throws IOException {
    try (Stream<Path> files = Files.list(SOURCES)) {
      Examples.compile(files.toList(), classes);
    }
    Path services = SOURCES.resolve("../../resources/META-INF/services/throng.engine.Model");
    Examples.register(Files.readString(services), Model.class, classes);
  }

  @Test
  void thePageQuotesThemAsTheyAre() throws IOException {
    try (Stream<Path> files = Files.list(SOURCES)) {
      String sources = files.map(ManualTest::read).collect(Collectors.joining());
      assertThat(
              Stream.of(ManualTest.read(Path.of("docs/variations.md")).split("```java\n")).skip(1))
          .isNotEmpty()
          .allSatisfy(block -> assertThat(sources).contains(block.split("```")[0]));
    }
  }

  private static Model example(String name) throws Exception {
    return Examples.factory("variations." + name, folder).get();
  }

  private static Model at(long step, Model model) {
    model.start();
    model.runTo(step);
    return model;
  }

  @ParameterizedTest
  @CsvSource({
    "Predator, dimensions, 3, Predators",
    "Obstacles, count, 100, Posts",
    "Fire, ignition, 0.02, Fire",
    "Alarm, contagion, 0.2, Particles"
  })
  void eachIsShortSoundAndHasAView(String name, String parameter, String value, String layer)
      throws Exception {
    assertThat(Files.readAllLines(SOURCES.resolve(name + ".java"))).hasSizeLessThan(60);
    var factory = Examples.factory("variations." + name, folder);
    ModelCheck.assertSound(() -> factory.get().set(parameter, value), 40);
    List<Layer> layers = Views.of(at(1, factory.get())).layers();
    assertThat(layers).extracting(Layer::title).contains(layer);
    assertThat(layers).last().isInstanceOf(Footer.class);
  }

  @Test
  void withoutItsTermAVariationIsTheOriginal() throws Exception {
    Model varied = at(30, example("Obstacles").set("push", 0));
    Model original = at(30, Models.create("vicsek", 0).set("noise", 0.1));
    assertThat(positions(varied)).isEqualTo(positions(original));
    assertThat(
            at(300, example("Fire").set("ignition", 9))
                .populations()
                .get(0)
                .agents()
                .get(5)
                .position())
        .isEqualTo(positions(at(300, Models.create("panic", 0))).get(5));
  }

  private static List<Vec> positions(Model model) {
    return model.populations().get(0).agents().stream().<Vec>map(Agent::position).toList();
  }

  @Test
  void eachTermDoesWhatItSays() throws Exception {
    Vec fire = new Vec(10, 7.5);
    assertThat(positions(at(3000, example("Fire").set("ignition", 9))))
        .anyMatch(x -> x.minus(fire).length() < 1);
    assertThat(positions(at(3000, example("Fire").set("ignition", 0))))
        .noneMatch(x -> x.minus(fire).length() < 1);
    assertThat(shareInObstacles(2)).isLessThan(shareInObstacles(0) / 3);

    Model alarm = at(1, example("Alarm").set("contagion", 1).set("speed", 0));
    int firstNeighbors = alarm.populations().get(0).agents().get(0).neighborsWithin(1).count();
    assertThat(alarm.measures().get(alarm.measures().size() - 1).now())
        .isEqualTo((1.0 + firstNeighbors) / 400);
    assertThat(nearPredator(5)).isLessThan(nearPredator(1e-9) / 2);
  }

  private static double shareInObstacles(double push) throws Exception {
    Model model = at(0, example("Obstacles").set("push", push));
    return meanOverSteps(model, model.populations().get(1), 0.5);
  }

  private static double nearPredator(double flightRadius) throws Exception {
    Model model = at(0, example("Predator").set("flight-radius", flightRadius));
    return meanOverSteps(model, model.populations().get(1), 1.5);
  }

  /** How many of the first population are that close to the others, from step 50 to 250. */
  private static double meanOverSteps(Model model, Population<?> others, double radius) {
    double sum = 0;
    for (int step = 50; step < 250; step++) {
      model.runTo(step);
      sum += others.sum(other -> other.neighborsWithin(radius, model.populations().get(0)).count());
    }
    return sum / 200;
  }

  static Stream<String> ourModels() {
    return ManualTest.ourModels();
  }

  @ParameterizedTest
  @MethodSource("ourModels")
  void everyModelAndItsAgentsCanBeExtended(String name) throws Exception {
    Model model = Models.create(name, 1);
    assertThat(Modifier.isFinal(model.getClass().getModifiers())).isFalse();
    if (!model.populations().isEmpty()) {
      String accessor =
          Stream.of(model.getClass().getMethods())
              .filter(method -> method.getReturnType() == Population.class && !method.isBridge())
              .map(method -> method.getGenericReturnType().getTypeName())
              .filter(type -> !type.contains("?"))
              .findFirst()
              .orElseThrow();
      Class<?> agent = Class.forName(accessor.replaceAll(".*<|>", ""));
      assertThat(Modifier.toString(agent.getModifiers())).isEqualTo("public");
      assertThat(Modifier.toString(agent.getDeclaredConstructor().getModifiers()))
          .isEqualTo("protected");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "0.5"})
  void aVariationHasItsOwnDefaultsAndReadsTheOriginalsParameters(String speed) {
    class Faster extends Vicsek {
      final RealParameter pace = parameter("speed", RealParameter.class);

      Faster() {
        changeDefaultOf("speed", speed);
      }
    }
    Faster model = new Faster();
    assertThat(List.of(model.pace.text(), model.pace.defaultText())).containsOnly(speed);
    assertThat(model.pace.isChosen()).isFalse();
    model.start();
    assertThatThrownBy(() -> model.flock().madeBy(() -> null)).hasMessageContaining("constructor");
  }

  @Test
  void aModelThatKeepsTrackOfItsAgentsRefusesToLoseOrGainOne() {
    class Towing extends Highway {
      @Override
      protected void advance() {
        assertThatThrownBy(() -> cars().add(Vec.ZERO, Vec.ZERO))
            .hasMessageContaining("cannot add or remove cars");
        cars().agents().get(3).remove();
      }
    }
    assertThatThrownBy(() -> at(1, new Towing())).hasMessageContaining("cannot add or remove cars");
  }

  @Test
  void walkersWhoAreTurnedStayOnTheTrack() {
    class Drifting extends Mesoscopic {
      Drifting() {
        walkers()
            .madeBy(
                () ->
                    new PointWalker() {
                      @Override
                      protected Vec wayFrom(Vec place) {
                        return super.wayFrom(place).rotated(1);
                      }
                    });
      }
    }
    Model model = at(100, new Drifting());
    assertThat(positions(model)).allMatch(x -> x.equals(model.space().clamp(x)));
  }
}
