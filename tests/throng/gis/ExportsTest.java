package throng.gis;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static throng.gis.Samples.auto;
import static throng.gis.Samples.source;
import static throng.gis.Samples.warnings;
import static throng.gis.Samples.whole;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.gis.Road.Direction;
import throng.gis.crs.Crs;
import throng.gis.crs.Vertex;

/** The habits of files that GDAL and QGIS have written. */
class ExportsTest {
  @TempDir Path folder;

  @Test
  void openStreetMapLinesKeepTheirTagsAndLoseTheirRailways() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("lines.csv"),
            """
            WKT,name,highway,other_tags
            "LINESTRING (0 0,99 0)",Bridge,primary,\
            """
                + "\"\"\"oneway\"\"=>\"\"yes\"\",\"\"layer\"\"=>\"\"1\"\"\"\n"
                + "\"LINESTRING (0 9,99 9)\",Railway,,\n");
    assertThat(whole(source(file, "local")).links())
        .singleElement()
        .satisfies(
            link -> {
              assertThat(link.direction()).isEqualTo(Direction.FORWARD);
              assertThat(link.level()).isEqualTo(1);
            });
    assertThat(warnings(source(file, "local")))
        .singleElement()
        .asString()
        .contains("1 non-highway line");
  }

  @ParameterizedTest
  @CsvSource({"T, FORWARD", "F, BOTH", "?, BOTH"})
  void aLogicalColumnIsNoCodeOfGeofabrik(String value, Direction direction) throws IOException {
    Shapefiles files = new Shapefiles(folder);
    Path shp = files.shp("a.shp", Shapefiles.line(3, 0));
    Path dbf = files.dbf("a.dbf", US_ASCII, 0, " " + value);
    byte[] table = Files.readAllBytes(dbf);
    System.arraycopy("ONEWAY\0\0\0\0\0L".getBytes(US_ASCII), 0, table, 32, 12);
    Files.write(dbf, table);
    assertThat(whole(source(shp, "local")).links().get(0).direction()).isEqualTo(direction);
  }

  @Test
  void aTableHasThePrjBesideItUnlessThatIsAShapefiles() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"), "WKT\n\"LINESTRING (139.7 35.7,139.701 35.7)\"\n");
    Files.writeString(
        folder.resolve("a.PRJ"),
        "GEOGCS[\"GCS_Tokyo\",DATUM[\"D_Tokyo\",SPHEROID[\"Bessel_1841\",6377397.155,299.1528128]],"
            + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]");
    assertThat(StreetMaps.survey(auto(file)).crs()).isEqualTo("EPSG:4301");
    Files.createFile(folder.resolve("a.shp"));
    assertThat(StreetMaps.survey(auto(file)).crs()).isEqualTo("EPSG:4326");
  }

  @Test
  void aCodeMayMeanGrads() {
    assertThat(Crs.chosen("EPSG:4807").toMap(new Vertex(0, 54)).y()).isCloseTo(48.6, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "'urn:ogc:def:crs,crs:EPSG::2263,crs:EPSG::6360', EPSG:2263",
    "EPSG:2263+6360, EPSG:2263",
    "EPSG:4979, EPSG:4326"
  })
  void theSystemOfTheHeightsIsIgnored(String stated, String horizontal) {
    assertThat(Crs.stated(stated, "map").name()).isEqualTo(horizontal);
  }
}
