package throng.models.streets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.TestData;
import throng.Trials;
import throng.cli.Main;
import throng.engine.RunLength;
import throng.gis.Routes;
import throng.space.Vec;
import throng.stats.Spacing;

/** The effect of each extension. */
class CrowdsTest {
  @TempDir Path folder;

  private static Streets on(Path map, String settings, int burnIn, int steps) {
    Streets model =
        (Streets)
            Trials.scenario("streets crs=local " + settings)
                .with(Map.of("map", map.toString()), Path.of(""))
                .withSeed(1)
                .start();
    model.setLength(new RunLength(steps, burnIn));
    model.runTo(steps);
    return model;
  }

  /** One street from west to east through a window of 100 m, which the boundary makes a ring. */
  private Streets oneStreet(double width, String settings, int burnIn, int steps)
      throws IOException {
    String feature =
        "{\"type\":\"Feature\",\"properties\":{\"width\":"
            + width
            + "},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[0,50],[100,50]]}}";
    return on(
        Files.writeString(folder.resolve("street.geojson"), feature),
        "center=50,50 window=100 " + settings,
        burnIn,
        steps);
  }

  @Test
  void aStreetsWidthOnTheMapActsAsTwiceTheHalfWidth() throws IOException {
    Streets narrow = oneStreet(4, "road-width=map count=50 noise=0.5 speed=1", 100, 300);
    Streets wide = oneStreet(30, "road-width=map count=50 noise=0.5 speed=1", 100, 300);
    assertThat(narrow.stateHash())
        .isEqualTo(oneStreet(30, "half-width=2 count=50 noise=0.5 speed=1", 100, 300).stateHash());
    assertThat(wide.roadDistance.mean()).isGreaterThan(2 * narrow.roadDistance.mean());
  }

  /** Particles that pass a point of the street in a step, over 300 steps. */
  private double flow(double width, double bodyRadius, int count) throws IOException {
    Streets model =
        oneStreet(
            width, "road-width=map speed=1 body-radius=" + bodyRadius + " count=" + count, 0, 500);
    double travel = 0;
    for (int step = 501; step <= 800; step++) {
      model.runTo(step);
      travel += model.herd.sum(runner -> runner.velocity().x());
    }
    return Math.abs(travel) / 300 / 100;
  }

  @Test
  void withBodiesTheFlowThroughANarrowStreetSaturates() throws IOException {
    assertThat(flow(3, 0, 400) / flow(3, 0, 200)).isCloseTo(2, within(0.1));
    assertThat(flow(3, 0.5, 20) / flow(3, 0.5, 10)).isGreaterThan(1.6);
    double capacity = flow(3, 0.5, 50);
    for (int count : new int[] {100, 200, 400}) {
      assertThat(flow(3, 0.5, count)).as("%d particles", count).isLessThan(capacity);
    }
    assertThat(flow(20, 0.5, 400)).isGreaterThan(2 * flow(3, 0.5, 400));
  }

  @Test
  void bodiesKeepAboutTheirDiameterApart() throws IOException {
    assertThat(
            Spacing.meanNearestDistance(
                oneStreet(6, "road-width=map speed=1 count=150 body-radius=0.5", 0, 500)
                    .herd
                    .bodies()))
        .isGreaterThan(0.9);
    assertThat(
            Spacing.meanNearestDistance(
                oneStreet(6, "road-width=map speed=1 count=150", 0, 500).herd.bodies()))
        .isLessThan(0.5);
  }

  @Test
  void aGroupIsSlowerByItsNumberOfNeighbors() throws IOException {
    Streets model = oneStreet(6, "count=4 group-slowdown=0.5", 0, 0);
    model
        .herd
        .agents()
        .forEach(runner -> runner.moveTo(new Vec(runner.id() < 3 ? 20 + runner.id() : 70, 50)));
    model.runTo(1);
    assertThat(model.herd.agents())
        .extracting(runner -> runner.stride)
        .containsExactly(1.0, 1.0, 1.0, 2.0);
    assertThat(model.herd.agents().get(0).position().minus(new Vec(20, 50)).length())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void routesAreTheShortestAndLeadRoundCorners() {
    Streets model = on(TestData.GRID, "center=500,500 count=1 trips=on", 0, 0);
    Routes routes = model.routes();
    int goal =
        Arrays.stream(routes.nodesOfLargestPiece())
            .filter(node -> routes.placeOf(node).equals(new Vec(150, 350)))
            .findFirst()
            .orElseThrow();
    int link = model.network().segment(model.network().nearestSegment(146, 51)).link();
    assertThat(routes.to(goal).distanceFrom(link, new Vec(146, 51))).isEqualTo(304);
    assertThat(routes.to(goal).pointAhead(link, new Vec(146, 51), 10)).isEqualTo(new Vec(150, 56));
    assertThat(routes.to(goal).pointAhead(link, new Vec(146, 51), 999))
        .isEqualTo(new Vec(150, 350));
  }

  @Test
  void aLoneTravelerArrivesAtAboutItsFreeSpeed() throws IOException {
    Streets model = oneStreet(6, "trips=on count=1 noise=0 route-weight=5", 200, 2200);
    // Between the two ends, less the 5 m at each within which it has arrived.
    assertThat(model.tripTime.result()).isCloseTo(90 / 2.0, within(3.0));
    assertThat(model.arrived.result() * model.tripTime.result()).isCloseTo(2000, within(50.0));
    assertThat(model.efficiency.mean()).isBetween(0.95, 1.0);
  }

  @Test
  void withoutRoutesFewArriveAndTheIndependentTravelBetterThanTheSociable() {
    String trips = "center=500,500 window=400 trips=on count=300 ";
    Streets routed = on(TestData.GRID, trips, 200, 700);
    assertThat(on(TestData.GRID, trips + "route-weight=0", 200, 700).arrived.result())
        .isLessThan(routed.arrived.result() / 2);
    assertThat(on(TestData.GRID, trips + "kind-2-share=1", 200, 700).efficiency.mean())
        .isGreaterThan(
            on(TestData.GRID, trips + "kind-3-share=1", 200, 700).efficiency.mean() + 0.1);
  }

  @Test
  void kindsComeInTheirSharesAndMoveAtTheirSpeeds() {
    Streets model = on(TestData.GRID, "count=10 kind-2-share=0.3 kind-3-share=0.2", 0, 1);
    assertThat(model.meanSpeed.now()).isCloseTo((3 * 3 + 2 * 1.2 + 5 * 2) / 10, within(1e-12));
    assertThat(model.arrived.result()).isNaN();
    assertThatThrownBy(() -> on(TestData.GRID, "kind-2-share=0.6 kind-3-share=0.6", 0, 0))
        .hasMessageContaining("more than 1");
  }

  @Test
  void theReadySweepNamesTheMostEfficientMix() {
    StringWriter out = new StringWriter();
    String[] command =
        ("sweep streets/best-mix count=60 --steps 60 --burn-in 10 --replicates 1 --seed 1"
                + " --no-pictures --json --out")
            .split(" ");
    List<String> arguments = new ArrayList<>(List.of(command));
    arguments.add(folder.toString());
    assertThat(
            Main.execute(
                new PrintWriter(out), new PrintWriter(out), arguments.toArray(String[]::new)))
        .as(out.toString())
        .isZero();
    JsonObject outcome = JsonParser.parseString(out.toString()).getAsJsonObject();
    assertThat(outcome.getAsJsonArray("points")).hasSize(36).contains(outcome.get("best"));
  }
}
