package throng.views;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sim.portrayal.LocationWrapper;
import throng.gis.MapSource;
import throng.gis.Occupancy;
import throng.gis.StreetMaps;
import throng.gis.StreetNetwork;

class StreetLabelsTest {
  @Test
  void swingTakesNoStreetNameForHtml(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), "name;wkt\n<html><b>A;LINESTRING(0 0,9 0)");
    StreetNetwork network =
        new StreetNetwork(
            StreetMaps.plan(new MapSource(file.toString(), "local", "auto"), "auto", 20));
    OccupancyLayer layer =
        new OccupancyLayer("Streets", network, () -> new Occupancy(network, new double[1]), 5);
    LocationWrapper picked =
        new LocationWrapper(layer.new Inspected(network.links().get(0)), null, layer);
    assertThat(layer.getName(picked)).contains("<html><b>A");
    assertThat(BasicHTML.isHTMLString(layer.getName(picked))).isFalse();
    assertThat(layer.getStatus(picked)).startsWith("&lt;html>&lt;b>A");
  }
}
