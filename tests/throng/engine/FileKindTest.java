package throng.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileKindTest {
  @TempDir Path folder;

  private static List<String> takersOf(Path file) {
    return Stream.of("panic", "traffic", "swarm-chemistry")
        .flatMap(name -> Models.create(name, 1).parameters().stream())
        .filter(parameter -> parameter instanceof TextParameter text && text.suits(file))
        .map(Parameter::name)
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          plan       | a.wkt     | anything
          plan       | a.txt     | # a room~~walkable POLYGON ((0 0, 9 0, 9 9, 0 0))~exit LINESTRING (9 1, 9 2)
          plan       | a.geojson | {"features":[{"properties":{"role":"walkable"},"geometry":{"type":"Polygon"}}]}
          plan       | a.json    | {"scenario":{"topography":{}}}
          plan       | a.DXF     | 0~SECTION
          map        | a.geojson | {"features":[{"properties":{"type":"exit"},"geometry":{"type":"LineString"}}]}
          map        | a.csv     | name,the_geom~High St,"MULTILINESTRING ((1 2, 3 4))"
          map        | a.xml     | <?xml version="1.0"?>~<osm version="0.6">
          map        | a.shp     | anything
          recipe     | a.txt     | Blobs 300 * (20.8, 1.95, 20.75, 0.95, 0.99, 9.31, 0.05, 0.68)
          recipe     | a.txt     | Blobs~300 20.8 1.95 20.75 0.95 0.99 9.31 0.05 0.68
          trip-table | a.csv     | "From lat";From lon;to_lat;to_lon;rate (cars/h)~1;2;3;4;5
                     | a.csv     | step,time,order~1,2,3~4,5,6~7,8,9~1,2,3
                     | a.json    | {"model":"vicsek"}
                     | a.toml    | model = "panic"~plan = "POLYGON ((0 0, 9 0, 9 9, 0 0))"
                     | a.txt     | Dear reader
          """)
  void aFileSuitsOnlyTheParameterOfItsKind(String taker, String name, String text)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), text.replace('~', '\n'));
    assertThat(takersOf(file)).isEqualTo(Stream.ofNullable(taker).toList());
  }

  @Test
  void aPlanInUtf16IsRecognized() throws IOException {
    Path file = folder.resolve("a.txt");
    Files.writeString(file, "POLYGON ((0 0, 9 0, 9 9, 0 0))", StandardCharsets.UTF_16);
    assertThat(takersOf(file)).containsExactly("plan");
  }

  @Test
  void foldersAndMissingOrEmptyFilesSuitNothing() throws IOException {
    assertThat(takersOf(Files.createDirectory(folder.resolve("b.wkt")))).isEmpty();
    assertThat(takersOf(folder.resolve("c.shp"))).isEmpty();
    assertThat(takersOf(Files.createFile(folder.resolve("d.txt")))).isEmpty();
  }
}
