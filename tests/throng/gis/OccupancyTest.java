package throng.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static throng.gis.Samples.ALL;
import static throng.gis.Samples.auto;
import static throng.gis.Samples.chain;
import static throng.gis.Samples.geoJson;
import static throng.gis.Samples.source;
import static throng.gis.Samples.street;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.gis.Occupancy.Street;

/** Occupancy and its files, worked by hand. */
class OccupancyTest {
  /** 80 m of road; with the 160 visits below the mean is 2 a meter. */
  private static final StreetNetwork TOWN =
      Samples.network(
          100,
          List.of(
              chain("High, Upper", 0, 0, 10, 0),
              chain("High, Upper", 10, 0, 40, 0),
              chain("=1+1", 0, 9, 20, 9),
              chain("", 0, 20, 20, 20)));

  private static final Occupancy BUSY = new Occupancy(TOWN, new double[] {40, 0, 30, 90});

  @TempDir Path folder;

  @Test
  void poolsLinksByNameAndLeavesOutUnnamedOnes() {
    assertThat(BUSY.of(0)).isEqualTo(2);
    assertThat(BUSY.busiest(5))
        .containsExactly(new Street("=1+1", 20, 0.75), new Street("High, Upper", 40, 0.5));
    assertThat(BUSY.busiest(1)).hasSize(1);
  }

  @Test
  void numbersTheLinksOfAMapWithoutNames() {
    StreetNetwork nameless =
        Samples.network(10, List.of(chain("", 0, 0, 5, 0), chain("", 0, 1, 5, 1)));
    assertThat(new Occupancy(nameless, new double[] {0, 10}).busiest(2))
        .containsExactly(new Street("link 1", 5, 2), new Street("link 0", 5, 0));
  }

  @Test
  void isZeroWithoutVisitsAndNeedsACountForEachLink() {
    assertThat(new Occupancy(TOWN, new double[4]).of(2)).isZero();
    assertThatIllegalArgumentException().isThrownBy(() -> new Occupancy(TOWN, new double[3]));
  }

  @Test
  void csvHasDecimalPointsAndNoFormulas() throws IOException {
    Locale before = Locale.getDefault();
    StringWriter csv = new StringWriter();
    try {
      Locale.setDefault(Locale.GERMANY);
      BUSY.writeCsv(csv);
    } finally {
      Locale.setDefault(before);
    }
    assertThat(csv.toString())
        .isEqualTo(
            """
            link,name,length-m,visits,occupancy
            0,"High, Upper",10,40,2
            1,"High, Upper",30,0,0
            2,'=1+1,20,30,0.75
            3,,20,90,2.25
            """);
  }

  @Test
  void geoJsonLiesWhereTheSourceDoes() throws IOException {
    Path file = geoJson(folder, street("Åsen", "[11.97,57.7],[11.99,57.71]"));
    JsonObject written = JsonParser.parseString(geoJsonOf(auto(file))).getAsJsonObject();
    JsonObject feature = written.getAsJsonArray("features").get(0).getAsJsonObject();
    double[][] line =
        new Gson()
            .fromJson(feature.getAsJsonObject("geometry").get("coordinates"), double[][].class);
    assertThat(line[0]).containsExactly(new double[] {11.97, 57.7}, within(2e-8));
    assertThat(line[1]).containsExactly(new double[] {11.99, 57.71}, within(2e-8));
    assertThat(feature.getAsJsonObject("properties").get("name").getAsString()).isEqualTo("Åsen");
    assertThat(written.has("credit")).isFalse();
  }

  @Test
  void geoJsonOfALocalMapHasItsOwnCoordinates() throws IOException {
    Path file = geoJson(folder, street("A", "[1000,-20.5],[1030,19.5]"));
    assertThat(geoJsonOf(source(file, "local")))
        .contains("\"length-m\":50,\"occupancy\":0", "[[1000,-20.5],[1030,19.5]]");
  }

  @Test
  void geoJsonPassesTheCreditOn() throws IOException {
    String json = geoJsonOf(new MapSource(MapSource.BUILT_IN, "auto", "auto"));
    Path file = Files.writeString(folder.resolve("occupancy.geojson"), json);
    assertThat(StreetMaps.plan(auto(file), "auto", ALL).credit())
        .isEqualTo("© OpenStreetMap contributors");
  }

  private static String geoJsonOf(MapSource source) throws IOException {
    StreetNetwork network = new StreetNetwork(StreetMaps.plan(source, "auto", ALL));
    StringWriter json = new StringWriter();
    new Occupancy(network, new double[network.links().size()]).writeGeoJson(json);
    return json.toString();
  }
}
