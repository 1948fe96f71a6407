package throng.models.crowd.view;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import throng.engine.Model;
import throng.engine.Numbers;
import throng.models.crowd.CrowdModel;
import throng.models.crowd.Exits;
import throng.models.crowd.FloorMap;
import throng.space.Vec;
import throng.views.Output;
import throng.views.OutputProvider;

/** The tables and maps of every run on a floor. */
public final class FloorOutputs implements OutputProvider {
  private static final CSVFormat CSV = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  public FloorOutputs() {}

  @Override
  public List<Output> outputsOf(Model model) {
    if (!(model instanceof CrowdModel crowd && crowd.hasFloor())) {
      return List.of();
    }
    return List.of(
        Output.text("floor.csv", out -> writeMap(out, crowd.map())),
        Output.text("exits.csv", out -> writeExits(out, crowd))
            .onlyIf(() -> crowd.floor().doorCount() > 0),
        Output.picture("density.png", "Density", () -> FloorMaps.density(crowd).picture()),
        Output.picture("pressure.png", "Pressure", () -> FloorMaps.pressure(crowd).picture())
            .onlyIf(() -> crowd.map().cells().anyMatch(cell -> crowd.map().pressure(cell) > 0)));
  }

  private static void writeMap(Writer out, FloorMap map) throws IOException {
    CSV.printRecord(out, "x", "y", "density", "pressure");
    for (int cell : map.cells().toArray()) {
      Vec center = map.grid().center(cell);
      CSV.printRecord(
          out,
          millimeters(center.x()),
          millimeters(center.y()),
          Numbers.rounded(map.density(cell)),
          Numbers.rounded(map.pressure(cell)));
    }
  }

  private static String millimeters(double meters) {
    return Numbers.exact(Math.round(1000 * meters) / 1000.0);
  }

  private static void writeExits(Writer out, CrowdModel model) throws IOException {
    Exits exits = model.exits();
    CSV.printRecord(out, "out", "time", "exit");
    for (int n = 0; n < exits.count(); n++) {
      CSV.printRecord(
          out,
          n + 1,
          Numbers.exact(exits.time(n)),
          model.floor().plan().exits().get(exits.exitTaken(n)));
    }
  }
}
