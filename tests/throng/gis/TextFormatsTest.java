package throng.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static throng.gis.Samples.ALL;
import static throng.gis.Samples.assertRefused;
import static throng.gis.Samples.auto;
import static throng.gis.Samples.collection;
import static throng.gis.Samples.geoJson;
import static throng.gis.Samples.names;
import static throng.gis.Samples.source;
import static throng.gis.Samples.street;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** GeoJSON and KML as people's tools write them. */
class TextFormatsTest {
  private static final String STREET = street("Åsen", "[11.97,57.7],[11.98,57.7]");
  private static final String KML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Town</name>
      <atom:author><atom:name>The town</atom:name></atom:author>
      <Folder><name>roads</name>
        <Placemark><name><![CDATA[Åsen & Co]]></name><LineString><tessellate>1</tessellate>
          <coordinates> 11.97, 57.7, 0
            11.98,57.7,12 </coordinates></LineString></Placemark>
        <Placemark><ExtendedData><Data name="STREET"><displayName>x</displayName>
          <value>Twin</value></Data></ExtendedData><MultiGeometry>
          <Point><coordinates>11,57</coordinates></Point>
          <LineString><coordinates>11.97,57.71 11.98,57.71</coordinates></LineString>
          <LineString><coordinates>11.97,57.72 11.98,57.72</coordinates></LineString>
        </MultiGeometry></Placemark>
      </Folder>
      <Folder><name>Parks</name><Placemark><Polygon><outerBoundaryIs><LinearRing>
        <coordinates>11,57 12,57 12,58 11,57</coordinates>
      </LinearRing></outerBoundaryIs></Polygon></Placemark></Folder>
      <Placemark><name>River</name>
        <LineString><coordinates>11.97,57.73 11.98,57.73</coordinates></LineString></Placemark>
      </Document></kml>
      """;

  @TempDir Path folder;

  @Test
  void geoJsonReadsEveryKindOfLineAndCountsTheRest() throws IOException {
    Path file =
        geoJson(
            folder,
            street("Heights", "[0,0,5],[10,0,NaN],[20,0,null]"),
            """
            {"geometry":{"coordinates":[[[0,5],[10,5]],[[0,9],[10,9]]],"type":"MultiLineString"},
             "properties":{"name":null,"St_Name":" Two\\n parts "}}\
            """,
            """
            {"type":"Feature","properties":null,"geometry":{"type":"GeometryCollection",
             "geometries":[{"type":"LineString","coordinates":[[0,20],[10,20]]},
              {"type":"Point","coordinates":[900,900]}]}}\
            """,
            "{\"type\":\"Feature\",\"geometry\":null}",
            street("One vertex", "[0,0]"));
    assertThat(StreetMaps.survey(source(file, "LOCAL")))
        .isEqualTo(new MapSurvey("local", 3, 50, 0, 0, 20, 20, 4, 0, 4, 2));
    assertThat(names(source(file, "local")))
        .containsExactly("Heights", "Two parts", "Two parts", "");
    assertThat(StreetMaps.plan(source(file, "local"), "auto", ALL).skipped()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG::32618\"}}",
        "{\"type\":\"name\",\"properties\":{\"name\":\"urn:ogc:def:crs:EPSG:6.3:32618\"}}",
        "{\"type\":\"name\",\"properties\":{\"name\":\"epsg:32618\"}}",
        "{\"type\":\"EPSG\",\"properties\":{\"code\":32618}}"
      })
  void geoJsonHonorsTheOldCrsMemberEvenAtTheEnd(String crs) throws IOException {
    String road = street("Meridian", "[500000,0],[500000,999.6]");
    Path file = write("utm.json", "{\"features\":[" + road + "],\"crs\":" + crs + "}");
    MapSurvey survey = StreetMaps.survey(auto(file));
    assertThat(survey.crs()).isEqualTo("EPSG:32618");
    assertThat(survey.west()).isCloseTo(-75, within(1e-8));
    assertThat(survey.lengthMeters()).isCloseTo(1000, within(0.001));
  }

  @Test
  void geoJsonMayBeABareFeatureOrGeometry() throws IOException {
    assertThat(names(auto(write("feature.GeoJSON", STREET)))).containsExactly("Åsen");
    String line = "{\"type\":\"LineString\",\"coordinates\":[[11.97,57.7],[11.98,57.7]]}";
    assertThat(names(auto(write("line.json", line)))).containsExactly("");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void byteOrderMarksAreUnderstood(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    Path json = Files.writeString(folder.resolve("a.json"), "\uFEFF" + collection(STREET), charset);
    Path kml = Files.writeString(folder.resolve("a.kml"), "\uFEFF\r\n" + KML, charset);
    assertThat(names(auto(json))).containsExactly("Åsen");
    assertThat(names(auto(kml))).contains("Åsen & Co");
  }

  @Test
  void aLegacyEncodingIsReadWhereDeclaredAndRefusedWhereNot() throws IOException {
    Path file = folder.resolve("old.kml");
    Files.writeString(file, KML.replace("UTF-8", "ISO-8859-1"), ISO_8859_1);
    assertThat(names(auto(file))).contains("Åsen & Co");
    Files.writeString(file, KML, ISO_8859_1);
    assertRefused(() -> names(auto(file)), "old.kml", "UTF-8");
    Path json = Files.writeString(folder.resolve("old.json"), collection(STREET), ISO_8859_1);
    assertRefused(() -> names(auto(json)), "old.json", "UTF-8");
  }

  @Test
  void kmlGivesLinesNamesAndItsAuthor() throws IOException {
    StreetPlan plan = StreetMaps.plan(auto(write("town.kml", KML)), "auto", ALL);
    assertThat(plan.linkNames()).containsExactly("Åsen & Co", "Twin", "Twin", "River");
    assertThat(plan.skipped()).isEqualTo(1);
    assertThat(plan.credit()).isEqualTo("The town");
  }

  @Test
  void aLayerIsAFolderADocumentOrTheFile() throws IOException {
    String map = write("all.kml", KML).toString();
    assertThat(names(new MapSource(map, "auto", "Roads"))).hasSize(3);
    assertThat(names(new MapSource(map, "auto", "Town"))).hasSize(4);
    assertThat(names(new MapSource(map, "auto", "all"))).hasSize(4);
    assertThat(names(new MapSource(write("roads.kml", KML).toString(), "auto", "roads")))
        .hasSize(3);
    assertRefused(() -> names(new MapSource(map, "auto", "Parks")), "layer Parks", "1 polygon");
    assertRefused(
        () -> names(new MapSource(map, "auto", "rails")), "layer=rails", "Town, roads, Parks, all");
  }

  @Test
  void kmlEntitiesAreNotFollowed() throws IOException {
    Path other = write("other.txt", "elsewhere");
    String doctype = "<!DOCTYPE kml [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]><kml ";
    Path file = write("entity.kml", KML.replace("<kml ", doctype).replace("River", "&e;"));
    assertRefused(() -> names(auto(file)), "entity.kml", "malformed");
  }

  @Test
  void aFileCutOffAnywhereIsRefused() throws IOException {
    String json = collection(STREET, STREET);
    for (int length = 0; length < json.length(); length++) {
      Path file = write("cut.geojson", json.substring(0, length));
      assertRefused(() -> names(auto(file)), "cut.geojson", "broken");
    }
    for (int length = 0; length < KML.strip().length(); length += 7) {
      Path file = write("cut.kml", KML.substring(0, length));
      assertRefused(() -> names(auto(file)), "cut.kml", "broken");
    }
  }

  @Test
  void badCoordinatesAreRefusedWithTheirPlace() throws IOException {
    Path kml = write("commas.kml", KML.replace("11.97,57.73", "11,97,57,73"));
    assertRefused(() -> names(auto(kml)), "commas.kml", "line 19");
    Path json = geoJson(folder, STREET, street("B", "[11.9,\"north\"],[11.9,57.7]"));
    assertRefused(() -> names(auto(json)), "features[1]", "not a number");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
