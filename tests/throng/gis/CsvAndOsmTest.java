package throng.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static throng.gis.Samples.assertRefused;
import static throng.gis.Samples.auto;
import static throng.gis.Samples.names;
import static throng.gis.Samples.source;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables with well-known text, and both encodings of OpenStreetMap. */
class CsvAndOsmTest {
  private static final String OSM =
      """
      <osm><way><nd ref="-1"/><nd ref="2"/><tag k="highway" v="primary"/><tag k="name" v="Main"/></way>
      <way><nd ref="-1"/><nd ref="3"/><tag k="highway" v="footway"/></way>
      <way action="delete"><nd ref="2"/><nd ref="3"/><tag k="highway" v="primary"/></way>
      <way><nd ref="2"/><nd ref="3"/><tag k="highway" v="pedestrian"/><tag k="area" v="yes"/></way>
      <node id="3" lat="1" lon="1"/><node id="2" lat="0" lon="0.001"/><node id="-1" lat="0" lon="0"/></osm>\
      """;

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,wkt\nÅsen,\"LINESTRING (0 0, 9 0)\"",
        "\uFEFFsep=;\r\nWKT;NAME\r\nlinestring z(0 0 1, 9 0 2);Åsen\r\n;\r\n",
        "Streets,,\n\nid, Name , shape\n1,Gone,NULL\n2, Åsen, \"LINESTRING (0 0, 9 0)\"\n",
        "at\tname\tg\nPOINT (1 1)\tÅsen\tMULTILINESTRING ((0 0, 9 0))\nat\tname\tg\n"
      })
  void tablesAsPeopleSaveThem(String text) throws IOException {
    MapSource map = source(write("a.csv", text), "local");
    assertThat(names(map)).containsExactly("Åsen");
    assertThat(StreetMaps.survey(map).lengthMeters()).isEqualTo(9);
  }

  @Test
  void aTableMayStateItsSrid() throws IOException {
    Path file = write("a.csv", "\"SRID=32618;LINESTRING(500000 0,500000 100)\"\n");
    assertThat(StreetMaps.survey(auto(file)).crs()).isEqualTo("EPSG:32618");
  }

  @Test
  void brokenTablesAreRefusedWithTheirRow() throws IOException {
    String start = "wkt,name,lanes\n\"LINESTRING(0 0,9 0)\",A,1\n";
    for (String row :
        List.of("\"LINESTRING(0 0,9", "\"LINESTRING(0 0,9 9)\",B", "\"LINESTRING(0 0,x)\",B,1")) {
      Path file = write("a.csv", start + row);
      assertRefused(() -> names(source(file, "local")), "a.csv", "broken", "row");
    }
    Path unquoted = write("a.csv", "name,wkt\nA,LINESTRING(0 0,9 0)\n");
    assertRefused(() -> names(source(unquoted, "local")), "double quotes");
  }

  @Test
  void osmGivesStreetsAloneEvenWithNodesLast() throws IOException {
    StreetPlan plan = StreetMaps.plan(auto(write("a.osm", OSM)), "auto", 500);
    assertThat(plan.linkNames()).containsExactly("Main");
    assertThat(plan.credit()).contains("OpenStreetMap");
    Path cut = write("cut.osm", OSM.replace("</osm>", ""));
    assertRefused(() -> names(auto(cut)), "cut.osm", "cut off");
  }

  @Test
  void osmEntitiesAreNotFollowed() throws IOException {
    String doctype = "<!DOCTYPE osm [<!ENTITY e SYSTEM \"" + write("b.txt", "x").toUri() + "\">]>";
    Path file = write("a.osm", doctype + OSM.replace("<osm>", "<osm>&e;"));
    assertRefused(() -> names(auto(file)), "malformed");
  }

  @Test
  void aPbfIsReadWholeOrNotAtAll() throws IOException {
    var strings = Stream.of("", "highway", "service").map(ByteString::copyFromUtf8).toList();
    var nodes =
        Osmformat.DenseNodes.newBuilder()
            .addAllId(List.of(5L, 2L))
            .addAllLat(List.of(0L, 0L))
            .addAllLon(List.of(10_000L, 10_000L));
    var way = Osmformat.Way.newBuilder().setId(1).addKeys(1).addVals(2).addRefs(7).addRefs(-2);
    var block =
        Osmformat.PrimitiveBlock.newBuilder()
            .setStringtable(Osmformat.StringTable.newBuilder().addAllS(strings))
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().setDense(nodes))
            .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().addWays(way));
    byte[] blob =
        Fileformat.Blob.newBuilder().setRaw(block.build().toByteString()).build().toByteArray();
    byte[] header =
        Fileformat.BlobHeader.newBuilder()
            .setType("OSMData")
            .setDatasize(blob.length)
            .build()
            .toByteArray();
    ByteBuffer whole = ByteBuffer.allocate(4 + header.length + blob.length);
    whole.putInt(header.length).put(header).put(blob);
    Path file = Files.write(folder.resolve("a.osm.pbf"), whole.array());
    assertThat(StreetMaps.survey(auto(file)).lengthMeters()).isCloseTo(111.32, within(0.01));
    for (int length = 1; length < whole.limit(); length++) {
      Files.write(file, Arrays.copyOf(whole.array(), length));
      assertRefused(() -> names(auto(file)), "ends too early");
    }
  }
}
