package throng.gis;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static throng.gis.Samples.assertRefused;
import static throng.gis.Samples.auto;
import static throng.gis.Samples.names;
import static throng.gis.Samples.source;
import static throng.gis.Samples.warnings;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** Archives and GeoPackages. */
class ContainersTest {
  private static final String KML =
      "<kml><Placemark><name>%s</name><LineString><coordinates>1,%2$d 1.001,%2$d</coordinates>"
          + "</LineString></Placemark></kml>";

  @TempDir Path folder;

  private Path zip(String name, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return folder.resolve(name);
  }

  @Test
  void aZippedShapefileIsFoundAmongOtherEntries() throws IOException {
    Shapefiles files = new Shapefiles(folder);
    byte[] lines = Files.readAllBytes(files.shp("a.shp", Shapefiles.line(3, 0)));
    byte[] table = Files.readAllBytes(files.dbf("a.dbf", UTF_8, 0, " Main"));
    byte[] areas = lines.clone();
    areas[32] = 5;
    Path one =
        zip(
            "a.ZIP",
            Map.of(
                "x/Roads.SHP",
                lines,
                "x/roads.Dbf",
                table,
                "x/parks.shp",
                areas,
                "__MACOSX/x/._Roads.SHP",
                table));
    assertThat(names(source(one, "local"))).containsExactly("Main");
    Path two = zip("b.zip", Map.of("roads.shp", lines, "roads.dbf", table, "rails.shp", lines));
    assertRefused(() -> names(source(two, "local")), "layer=", "rails, roads");
    assertThat(names(new MapSource(two.toString(), "local", "ROADS"))).containsExactly("Main");
    assertRefused(() -> names(new MapSource(two.toString(), "local", "b")), "layer=b is not in");
    Path none = zip("c.zip", Map.of("readme.txt", table));
    assertRefused(() -> names(auto(none)), "c.zip", "holds no .shp");
  }

  @Test
  void aKmzFollowsNoLinkThatLeavesIt() throws IOException {
    Path outside = Files.writeString(folder.resolve("out.kml"), KML.formatted("Outside", 2));
    String link = "<NetworkLink><name>n</name><Link><href>%s</href></Link></NetworkLink>";
    String links =
        link.formatted("in/a.kml") + link.formatted("../out.kml") + link.formatted(outside.toUri());
    Path kmz =
        zip(
            "a.kmz",
            Map.of(
                "doc.kml", ("<kml>" + links + "</kml>").getBytes(UTF_8),
                "in/a.kml", KML.formatted("Inside", 1).getBytes(UTF_8)));
    assertThat(names(auto(kmz))).containsExactly("Inside");
    assertThat(warnings(auto(kmz))).singleElement().asString().contains("2 unfollowed network");
  }

  @Test
  void anArchiveIsHeldToItsLimitItsSizesAndItsChecksums() throws IOException {
    Path kmz = zip("a.kmz", Map.of("doc.kml", KML.formatted("A", 1).getBytes(UTF_8)));
    byte[] whole = Files.readAllBytes(kmz);
    int directory = new String(whole, ISO_8859_1).indexOf("PK\1\2");
    int checksumAt = directory + 16;
    int sizeAt = directory + 24;
    Files.write(kmz, with(whole, sizeAt, (int) 4_100_000_000L));
    assertRefused(() -> names(auto(kmz)), "a.kmz", "limit of 4 GB");
    Files.write(kmz, with(whole, sizeAt, 10));
    assertRefused(() -> names(auto(kmz)), "doc.kml is damaged");
    Files.write(kmz, with(whole, checksumAt, 1));
    assertRefused(() -> names(auto(kmz)), "doc.kml is damaged");
    Files.write(kmz, Arrays.copyOf(whole, whole.length - 30));
    assertRefused(() -> names(auto(kmz)), "cut off");
  }

  private static byte[] with(byte[] bytes, int at, int value) {
    return ByteBuffer.wrap(bytes.clone()).order(LITTLE_ENDIAN).putInt(at, value).array();
  }

  @Test
  void aGeoPackageGivesItsLayerOfLines() throws IOException, SQLException, ParseException {
    Path made = folder.resolve("made.gpkg");
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + made);
        Statement sql = database.createStatement()) {
      sql.executeUpdate(
          """
          CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
          INSERT INTO gpkg_spatial_ref_sys VALUES (7, 'epsg', 32618, '');
          CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
          INSERT INTO gpkg_geometry_columns VALUES ('a', 'g', 'GEOMETRY', 7), ('my "roads"', 'g', 'GEOMETRY', 7);
          CREATE TABLE a (g); INSERT INTO a VALUES (%s);
          CREATE TABLE "my ""roads""\" (Name, g);
          INSERT INTO "my ""roads""\" VALUES ('None', NULL), ('Åsen', %s);
          """
              .formatted(cell("POINT(1 1)"), cell("LINESTRING(500000 0,500000 100)")));
    }
    Path file = Files.move(made, folder.resolve("my #1 map%.gpkg"));
    assertThat(names(auto(file))).containsExactly("Åsen");
    assertThat(StreetMaps.survey(auto(file)))
        .extracting(MapSurvey::crs, MapSurvey::skipped)
        .containsExactly("EPSG:32618", 1);
    assertRefused(() -> names(new MapSource(file.toString(), "auto", "a")), "only 1 point");
    byte[] whole = Files.readAllBytes(file);
    for (int length : new int[] {50, whole.length / 2, whole.length - 100}) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertRefused(() -> names(auto(file)), "cut off");
    }
  }

  /** A header, an envelope of four numbers, and the shape. */
  private static String cell(String wkt) throws ParseException {
    String shape = WKBWriter.toHex(new WKBWriter().write(new WKTReader().read(wkt)));
    return "X'4750000307000000" + "00".repeat(32) + shape + "'";
  }
}
