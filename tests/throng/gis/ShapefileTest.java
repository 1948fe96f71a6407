package throng.gis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static throng.gis.Samples.assertRefused;
import static throng.gis.Samples.auto;
import static throng.gis.Samples.names;
import static throng.gis.Samples.source;
import static throng.gis.Shapefiles.NULL_SHAPE;
import static throng.gis.Shapefiles.line;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shapefiles written byte by byte. */
class ShapefileTest {

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {3, 13, 23})
  void readsPlainZAndMLinesWithoutAnyOtherFile(int type) throws IOException {
    Path shp = files().shp("a.shp", line(type, 0), line(type, 50));
    assertThat(StreetMaps.survey(source(shp, "local")))
        .isEqualTo(new MapSurvey("local", 2, 200, 1000, 0, 1100, 50, 2, 0, 2, 0));
  }

  @Test
  void nullShapesAndDeletedRowsShiftNoName() throws IOException {
    Path shp = files().shp("a.SHP", NULL_SHAPE, line(3, 0), line(3, 10), line(3, 20));
    files().dbf("a.Dbf", UTF_8, 0, " Null", " First", "*Deleted", " Last");
    assertThat(names(source(shp, "local"))).containsExactly("First", "Last");
    assertThat(StreetMaps.survey(source(shp, "local")).skipped()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, 0, Töölö",
    "65001, UTF-8, 0, Töölö",
    "ANSI 1251, windows-1251, 0, Арбат",
    "88592, ISO-8859-2, 0, Łódź",
    "OEM 850, IBM850, 0, Töölö",
    "'', windows-1251, 201, Арбат",
    "'', UTF-8, 87, Töölö",
    "no such page, windows-1252, 0, Café"
  })
  void namesAreDecodedAsStated(String cpg, String encoding, int language, String name)
      throws IOException {
    Path shp = files().shp("a.shp", line(3, 0));
    files().dbf("a.dbf", Charset.forName(encoding), language, " " + name);
    Files.writeString(folder.resolve("a.CPG"), cpg + "\r\n");
    assertThat(names(source(shp, "local"))).containsExactly(name);
  }

  @Test
  void starsAreNoValue() throws IOException {
    Path shp = files().shp("a.shp", line(3, 0));
    files().dbf("a.dbf", UTF_8, 0, " *****");
    assertThat(names(source(shp, "local"))).containsExactly("");
  }

  @Test
  void projectedCoordinatesNeedAPrjOrAnOption() throws IOException {
    Path shp = files().shp("a.shp", line(3, 0));
    assertRefused(() -> names(auto(shp)), "a.shp", "no .prj", "crs=local", "crs=EPSG:n");
    Files.writeString(folder.resolve("a.PRJ"), "LOCAL_CS[\"Site\",UNIT[\"Half\",0.5]]");
    assertThat(StreetMaps.survey(auto(shp)).lengthMeters()).isEqualTo(50);
    Files.writeString(folder.resolve("a.PRJ"), "PROJCS[\"Cut off\",GEOGCS[");
    assertRefused(() -> names(auto(shp)), "a.shp", "well-known text", "crs=EPSG:n");
    assertThat(StreetMaps.survey(source(shp, "epsg:3857")).crs()).isEqualTo("EPSG:3857");
  }

  @Test
  void aShpOrDbfCutOffAnywhereIsRefused() throws IOException {
    Path shp = files().shp("a.shp", line(3, 0), line(3, 10));
    Path dbf = files().dbf("a.dbf", UTF_8, 0, " A", " B");
    for (Path file : new Path[] {shp, dbf}) {
      byte[] whole = Files.readAllBytes(file);
      for (int length = 0; length < whole.length; length++) {
        Files.write(file, Arrays.copyOf(whole, length));
        assertRefused(() -> names(source(shp, "local")), "a.shp", "broken");
      }
      Files.write(file, whole);
    }
  }

  @Test
  void partsThatDoNotFitTogetherAreRefused() throws IOException {
    Path shp = files().shp("a.shp", line(3, 0));
    files().dbf("a.dbf", UTF_8, 0, " A", " B");
    assertRefused(() -> names(source(shp, "local")), "more rows");
    byte[] overstated = line(3, 0);
    overstated[40] = 99;
    files().shp("a.shp", line(3, 0), overstated);
    assertRefused(() -> names(source(shp, "local")), "shape 2 is damaged");
  }

  private Shapefiles files() {
    return new Shapefiles(folder);
  }
}
