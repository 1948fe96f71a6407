package throng.experiment;

import java.io.IOException;
import java.io.Writer;
import org.apache.commons.csv.CSVFormat;
import throng.engine.AtomicFiles;
import throng.engine.Numbers;
import throng.models.crowd.CrowdModel;
import throng.models.crowd.Exits;
import throng.models.crowd.FloorMap;
import throng.space.Vec;

/** The tables of a run on a floor. */
final class FloorFiles {
  private static final CSVFormat CSV = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private FloorFiles() {}

  static void write(OutputFolder folder, CrowdModel model) throws IOException {
    AtomicFiles.writeText(folder.resolve(RunFiles.FLOOR_TABLE), out -> writeMap(out, model.map()));
    if (model.floor().doorCount() > 0) {
      AtomicFiles.writeText(folder.resolve(RunFiles.EXITS), out -> writeExits(out, model));
    }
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
