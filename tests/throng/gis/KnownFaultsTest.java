package throng.gis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static throng.gis.Samples.assertRefused;
import static throng.gis.Samples.auto;
import static throng.gis.Samples.geoJson;
import static throng.gis.Samples.names;
import static throng.gis.Samples.pieces;
import static throng.gis.Samples.source;
import static throng.gis.Samples.street;
import static throng.gis.Samples.warnings;
import static throng.gis.Samples.whole;
import static throng.gis.Shapefiles.NULL_SHAPE;
import static throng.gis.Shapefiles.line;

import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFWriter;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.Trials;
import throng.engine.Model;
import throng.gis.StreetNetwork.Link;
import throng.space.Vec;

/** The twelve kinds of fault that users of similar tools report. */
class KnownFaultsTest {
  @TempDir Path folder;

  /** Rows with semicolons between their cells, in plain meters. */
  private MapSource table(String... rows) throws IOException {
    return source(Files.writeString(folder.resolve("a.csv"), String.join("\n", rows)), "local");
  }

  @ParameterizedTest
  @CsvSource({"50 0, 1, 3", "50 0.4, 1, 3", "50 -0.4, 1, 3", "50 0.6, 2, 2", "99.8 0.2, 1, 2"})
  void aStreetThatEndsOnAnotherIsJoined(String end, int pieces, int links) throws IOException {
    StreetNetwork network =
        whole(table("name;wkt", "A;LINESTRING(0 0,100 0)", "B;LINESTRING(50 80," + end + ")"));
    assertThat(pieces(network)).isEqualTo(pieces);
    assertThat(network.links()).hasSize(links);
  }

  @Test
  void severalStreetsEndOnOneSegment() throws IOException {
    MapSource map =
        table(
            "name;wkt",
            "A;LINESTRING(0 0,100 0)",
            "B;LINESTRING(70 0,70 5)",
            "C;LINESTRING(20 9,20 0)",
            "D;LINESTRING(20 0,20 -8)");
    assertThat(whole(map).links())
        .extracting(Link::length)
        .containsExactly(20.0, 50.0, 30.0, 5.0, 9.0, 8.0);
    assertThat(StreetMaps.survey(map).junctions()).isEqualTo(2);
  }

  @Test
  void heightsKeepNoLinesApart() throws IOException {
    Path file =
        geoJson(
            folder,
            street("A", "[0,0,1],[100,0,5]"),
            street("B", "[100,0,NaN],[100,50,null]"),
            street("C", "[100,0,-3],[200,0,0]"));
    assertThat(pieces(whole(source(file, "local")))).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "yes;;;LINESTRING(50 -50,50 50) | 2",
        "yes;;;LINESTRING(50 -50,50 0,50 50) | 2",
        ";T;;MULTILINESTRING((50 -50,50 0),(50 0,50 50)) | 2",
        ";;2;LINESTRING(20 -50,20 0) | 2",
        "F;F;0;LINESTRING(50 -50,50 0,50 50) | 1",
        "yes;;1;LINESTRING(100 0,200 0) | 1",
        "yes;;1;LINESTRING(50 0,50 50) | 1"
      })
  void bridgesAndTunnelsJoinOnlyAtTheirEnds(String row, int pieces) throws IOException {
    MapSource map = table("bridge;tunnel;layer;wkt", ";;;LINESTRING(0 0,50 0,100 0)", row);
    assertThat(pieces(whole(map))).isEqualTo(pieces);
  }

  @Test
  void newYorksLevelsAreHonoredEndByEnd() throws IOException {
    StreetNetwork network =
        whole(
            table(
                "from_level_code;to_level_code;the_geom",
                "13;13;LINESTRING(0 0,50 0)",
                "13;17;LINESTRING(0 0,50 -50,50 0)",
                "17;17;LINESTRING(50 0,50 50)"));
    Link ground = network.links().get(0);
    Link ramp = network.links().get(1);
    assertThat(network.links()).extracting(Link::level).containsExactly(0, 4);
    assertThat(ramp.from()).isEqualTo(ground.from());
    assertThat(network.nodeCount()).isEqualTo(3);
  }

  @Test
  void aTinyLoopAndShortSegmentsSurvive() throws IOException {
    MapSource map =
        table(
            "name;wkt",
            "A;LINESTRING(0 0,9.7 0,9.9 0,10 0)",
            "B;LINESTRING(10 0,10.4 0,10.4 0.3,10 0)");
    Link loop = whole(map).links().get(1);
    assertThat(loop.length()).isCloseTo(1.2, within(1e-9));
    assertThat(loop.from()).isEqualTo(loop.to());
  }

  @Test
  void thePartsOfALineAreNotConnectedToEachOther() throws IOException {
    MapSource map = table("name;wkt", "A;MULTILINESTRING((0 0,10 0),(50 0,50 20))");
    assertThat(whole(map).links())
        .extracting(Link::name, Link::length)
        .containsExactly(tuple("A", 10.0), tuple("A", 20.0));
    assertThat(StreetMaps.survey(map).features()).isEqualTo(1);
  }

  @Test
  void aNullShapeIsReportedAndShiftsNoName() throws IOException {
    Shapefiles files = new Shapefiles(folder);
    MapSource map = source(files.shp("a.shp", line(3, 0), NULL_SHAPE, line(3, 9)), "local");
    files.dbf("a.dbf", UTF_8, 0, " First", " Null", " Third");
    assertThat(names(map)).containsExactly("First", "Third");
    assertThat(warnings(map)).singleElement().asString().contains("1 empty or invalid shape");
  }

  @Test
  void aPrjThatContradictsTheCoordinatesIsRefused() throws IOException {
    Path shp = new Shapefiles(folder).shp("a.shp", line(3, 0));
    Files.writeString(folder.resolve("a.prj"), "EPSG:4326");
    assertRefused(() -> names(auto(shp)), "do not fit EPSG:4326", "crs=");
  }

  @Test
  void anUnusualPrjIsUsedOrRefusedByName() throws IOException {
    Path shp = new Shapefiles(folder).shp("a.shp", line(3, 0));
    String prj =
        """
        PROJCS["Town grid",GEOGCS["g",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],
        PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],
        PARAMETER["False_Easting",1000],PARAMETER["Central_Meridian",11.3],PARAMETER["Scale_Factor",1],
        PARAMETER["Latitude_Of_Origin",47.1],UNIT["Yard",0.9144]]\
        """;
    Files.writeString(folder.resolve("a.prj"), prj);
    MapSurvey survey = StreetMaps.survey(auto(shp));
    assertThat(survey.lengthMeters()).isCloseTo(91.44, within(0.001));
    assertThat(survey.west()).isCloseTo(11.3, within(1e-7));
    Files.writeString(folder.resolve("a.prj"), prj.replace("Transverse_Mercator", "Bonne"));
    assertRefused(() -> names(auto(shp)), "Bonne", "crs=EPSG:n");
  }

  @Test
  void accentsFollowTheCodePage() throws IOException {
    Shapefiles files = new Shapefiles(folder);
    Path shp = files.shp("a.shp", line(3, 0));
    files.dbf("a.dbf", Charset.forName("windows-1250"), 0, " Třída Míru");
    Files.writeString(folder.resolve("a.cpg"), "1250");
    assertThat(names(source(shp, "local"))).containsExactly("Třída Míru");
  }

  @Test
  void aWayIsCutWhereItsNodesAreAbsent() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.osm"),
            """
            <osm><node id="1" lat="0" lon="0"/><node id="2" lat="0" lon="0.001"/>
            <node id="4" lat="0" lon="0.005"/><node id="5" lat="0" lon="0.006"/>
            <way><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><nd ref="5"/>
            <tag k="highway" v="service"/></way>
            <way><nd ref="5"/><nd ref="6"/><tag k="highway" v="service"/></way></osm>
            """);
    MapSurvey survey = StreetMaps.survey(auto(file));
    assertThat(survey.lengthMeters()).isCloseTo(2 * 111.32, within(0.01));
    assertThat(survey.components()).isEqualTo(2);
    assertThat(survey.skipped()).isEqualTo(1);
  }

  @Test
  void directionsFollowEachLineAndLanesAreTotals() throws IOException {
    MapSource map =
        table(
            "oneway;lanes;wkt",
            "yes;2;LINESTRING(0 0,10 0)",
            "-1;2;LINESTRING(20 0,10 0)",
            "yes;2;LINESTRING(30 0,20 0)",
            ";4;LINESTRING(30 0,40 0)",
            ";;LINESTRING(40 0,50 0)");
    assertThat(whole(map).links())
        .extracting(
            Link::length, Link::lanes, l -> l.road().forwardLanes(), l -> l.road().backwardLanes())
        .containsExactly(
            tuple(20.0, 2, 2, 0), tuple(10.0, 2, 2, 0), tuple(10.0, 4, 2, 2), tuple(10.0, 0, 1, 1));
  }

  /** Half a circle of radius 200 m with two dead ends. A chord would lead far from the road. */
  @Test
  void particlesFollowCurvesAndLeaveDeadEnds() throws IOException {
    String arc =
        IntStream.rangeClosed(0, 60)
            .mapToDouble(i -> Math.PI * i / 60)
            .mapToObj(angle -> "[" + 200 * Math.cos(angle) + "," + 200 * Math.sin(angle) + "]")
            .collect(Collectors.joining(","));
    Model model =
        Trials.scenario("streets crs=local center=0,0 window=600 count=100")
            .with(Map.of("map", geoJson(folder, street("Bow", arc)).toString()), folder)
            .withSeed(1L)
            .start();
    int steps = 2000;
    double atEnds = 0;
    for (int step = 1; step <= steps; step++) {
      model.runTo(step);
      var particles = model.populations().get(0);
      Vec middle = new Vec(300, 300);
      assertThat(
              particles.sum(p -> Math.abs(p.position().minus(middle).length() - 200) > 15 ? 1 : 0))
          .isZero();
      atEnds += particles.mean(p -> p.position().y() < 320 ? 1 : 0) / steps;
    }
    // The last 20 m of both ends are 6 % of the road; a pile would hold most of the particles.
    assertThat(atEnds).isBetween(0.03, 0.25);
  }

  @Test
  void theWidestAttributeTableIsRead() throws IOException {
    Path shp = new Shapefiles(folder).shp("a.shp", line(3, 0), line(3, 9));
    DBFField[] fields = new DBFField[255];
    Arrays.setAll(
        fields, i -> new DBFField(i == 254 ? "NAME" : "F" + i, DBFDataType.CHARACTER, 254));
    try (DBFWriter table = new DBFWriter(Files.newOutputStream(folder.resolve("a.dbf")), UTF_8)) {
      table.setFields(fields);
      for (String name : new String[] {"First", "Second"}) {
        Object[] row = new Object[fields.length];
        Arrays.setAll(row, i -> i == 254 ? name : "x".repeat(254));
        table.addRecord(row);
      }
    }
    assertThat(names(source(shp, "local"))).containsExactly("First", "Second");
  }
}
