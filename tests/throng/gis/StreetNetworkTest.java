package throng.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;
import static throng.gis.Samples.ALL;
import static throng.gis.Samples.chain;
import static throng.gis.Samples.geoJson;
import static throng.gis.Samples.source;
import static throng.gis.Samples.street;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.TestData;
import throng.gis.StreetNetwork.Link;

/** Links, junctions and road ends, worked by hand. */
class StreetNetworkTest {
  private static final MapSource GRID = source(TestData.GRID, "local");

  @TempDir Path folder;

  @Test
  void theGridHasElevenLinksOnEachOfTwentyStreets() {
    assertThat(StreetMaps.survey(GRID))
        .isEqualTo(new MapSurvey("local", 20, 20_000, 0, 0, 1000, 1000, 220, 100, 1, 0));
  }

  @Test
  void linksEndAtJunctionsDeadEndsAndChangesOfName() throws IOException {
    MapSource map =
        source(
            geoJson(
                folder,
                street("High", "[0,0],[100,0],[100,0],[200,0]"),
                street("High", "[300,0],[200,0]"),
                street("Low", "[300,0],[350,0]"),
                street("Side", "[100,0],[100,40]"),
                street("", "[100,40],[100,0]"),
                street("Bridge", "[250,-30],[250,30]"),
                street("Ring", "[0,100],[30,100],[30,140],[0,100]")),
            "local");
    assertThat(new StreetNetwork(StreetMaps.plan(map, "auto", ALL)).links())
        .extracting(Link::index, Link::name, Link::length)
        .containsExactly(
            tuple(0, "High", 100.0),
            tuple(1, "High", 200.0),
            tuple(2, "Low", 50.0),
            tuple(3, "Side", 40.0),
            tuple(4, "Bridge", 60.0),
            tuple(5, "Ring", 120.0));
    assertThat(StreetMaps.survey(map))
        .isEqualTo(new MapSurvey("local", 7, 610, 0, -30, 350, 140, 6, 1, 3, 0));
  }

  @Test
  void roadsThatEndExactlyOnAnEdgeCount() {
    StreetNetwork grid = new StreetNetwork(StreetMaps.plan(GRID, "500,500", 1000));
    assertThat(grid.totalLength()).isEqualTo(20_000);
    for (Edge edge : Edge.values()) {
      assertThat(grid.roadEndOn(edge, -5)).isEqualTo(50);
      assertThat(grid.roadEndOn(edge, 100)).isEqualTo(50);
      assertThat(grid.roadEndOn(edge, 101)).isEqualTo(150);
      assertThat(grid.roadEndOn(edge, 450)).isEqualTo(450);
      assertThat(grid.roadEndOn(edge, 1000)).isEqualTo(950);
    }
  }

  @Test
  void aRoadThatLeavesAndReturnsIsTwoLinksWithEndsOnTheEdge() throws IOException {
    Path file = geoJson(folder, street("Bend", "[-20,0],[60,40],[140,60],[60,80],[60,120]"));
    StreetNetwork network = new StreetNetwork(StreetMaps.plan(source(file, "local"), "50,50", 100));
    assertThat(network.links())
        .extracting(link -> link.line().toText())
        .containsExactly("LINESTRING (0 10, 60 40, 100 50)", "LINESTRING (100 70, 60 80, 60 100)");
    assertThat(network.roadEndOn(Edge.EAST.opposite(), 99)).isEqualTo(10);
    assertThat(network.roadEndOn(Edge.WEST.opposite(), 61)).isEqualTo(70);
    assertThat(network.roadEndOn(Edge.SOUTH.opposite(), 0)).isEqualTo(60);
    assertThat(network.roadEndOn(Edge.NORTH.opposite(), 60)).isNaN();
  }

  @Test
  void theWholeMapTouchesNoEdgeWhereverTheCenterIs() {
    StreetNetwork grid = new StreetNetwork(StreetMaps.plan(GRID, "0,300", ALL));
    assertThat(grid.totalLength()).isEqualTo(20_000);
    assertThat(Edge.values()).allSatisfy(edge -> assertThat(grid.roadEndOn(edge, 0)).isNaN());
  }

  @Test
  void pointsRunAlongAllRoadsInTurn() {
    StreetNetwork network =
        Samples.network(
            100, List.of(chain("", 0, 0, 10, 0, 10, 0, 10, 20), chain("", 50, 50, 50, 40)));
    assertThat(network.segmentCount()).isEqualTo(3);
    assertThat(network.segment(2).link()).isEqualTo(1);
    assertThat(network.pointAt(0)).containsExactly(0, 0);
    assertThat(network.pointAt(15)).containsExactly(10, 5);
    assertThat(network.pointAt(30)).containsExactly(50, 50);
    assertThat(network.pointAt(39)).containsExactly(50, 41);
    assertThatIllegalArgumentException().isThrownBy(() -> network.pointAt(41));
  }

  @Test
  void aPlanKeepsTheComponentNamesThatCheckpointsUse() {
    assertThat(StreetPlan.class.getRecordComponents())
        .extracting(component -> component.getType().getSimpleName() + " " + component.getName())
        .contains(
            "double size",
            "String center",
            "boolean local",
            "String credit",
            "int skipped",
            "String[] linkNames",
            "int[] linkVertexCounts",
            "double[] vertexX",
            "double[] vertexY");
  }
}
