package throng.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static throng.gis.Samples.ALL;
import static throng.gis.Samples.assertRefused;
import static throng.gis.Samples.auto;
import static throng.gis.Samples.geoJson;
import static throng.gis.Samples.source;
import static throng.gis.Samples.street;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.Trials;
import throng.engine.Model;
import throng.gis.read.StreetLayer;
import throng.gis.read.StreetLine;

/** Centers from the map's own names. */
class PlacesTest {
  @TempDir Path folder;
  private MapSource town;

  @BeforeEach
  void writeTown() throws IOException {
    town =
        source(
            geoJson(
                folder,
                street("Bleecker Street", "[0,0],[400,0]"),
                street("MAC DOUGAL ST", "[100,-50],[100,300]"),
                street("West 4th Street", "[0,100],[200,100]"),
                street("East 4th Street", "[200,100],[400,100]"),
                street("Rock and Roll Allée", "[0,200],[60,200]"),
                street("Twentieth Street", "[40,150],[40,250]"),
                street("Bow Road", "[20,0],[200,-200],[380,0]"),
                street("Church Lane", "[0,900],[10,900]"),
                street("Church Lane", "[2000,900],[2010,900]")),
            "local");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Bleecker St & MacDougal St | 100,0",
        "macdougal street and BLEECKER | 100,0",
        "Fourth St. at Mac Dougal | 100,100",
        "E 4 St | 300,100",
        "Rock and Roll Allee & 20th St | 40,200",
        "bleecker | 200,0",
        "rock and roll allee | 30,200"
      })
  void aNameIsFound(String name, String center) {
    assertThat(StreetMaps.plan(town, name, 100).center()).isEqualTo(center);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "4th St | West 4th Street (100,100), East 4th Street (300,100)",
        "Church Ln | Church Lane (5,900), Church Lane (2005,900)",
        "Bow Rd & Bleecker St | (380,0)",
        "Bleeker St & Bow Rd | try 'Bleecker Street'",
        "North Bleecker St | try 'Bleecker Street'",
        "Bow Rd & Church Ln | do not meet",
        "& | no street called"
      })
  void doubtIsExplained(String name, String phrase) {
    assertRefused(() -> StreetMaps.plan(town, name, 100), "center=" + name, phrase);
  }

  @Test
  void aCenterOutsideTheMapSaysSo() throws IOException {
    List<String> warnings = new ArrayList<>();
    StreetMaps.plan(town, new Site("-10,0", 100), warnings::add);
    assertThat(warnings).singleElement().asString().contains("center=-10,0 lies outside");
    MapSource city = auto(geoJson(folder, street("A", "[11.9,57.6],[12,57.8]")));
    assertRefused(() -> StreetMaps.plan(city, "11.95,57.7", ALL), "outside", "center=57.7,11.95");
  }

  @Test
  void theRunKeepsCoordinatesAndTheNextStartLooksAgain() throws IOException {
    Model model = Trials.scenario("streets crs=local count=1 center=bleecker").configure();
    model.set("map", town.map()).start();
    assertThat(model.initialParameters()).containsEntry("center", "200,0");
    assertThat(model.parameter("center").nextText()).isEqualTo("bleecker");
    geoJson(folder, street("Bleecker Street", "[5000,0],[5100,0]"));
    model.start();
    assertThat(model.initialParameters()).containsEntry("center", "5050,0");
  }

  @Test
  void aFileTooLargeToKeepGivesTheSameLinesAgain() {
    List<StreetLine> kept = new ArrayList<>();
    List<StreetLine> streamed = new ArrayList<>();
    new StreetLayer(town, Long.MAX_VALUE).collect(() -> kept::add);
    StreetLayer layer = new StreetLayer(town, 3);
    layer.check();
    layer.collect(() -> streamed::add);
    assertThat(streamed).hasSize(9).isEqualTo(kept);
  }
}
