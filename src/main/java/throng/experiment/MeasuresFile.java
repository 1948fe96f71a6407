package throng.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import throng.charts.MeasureTraces;
import throng.engine.Measure;
import throng.engine.Model;

/**
 * {@code measures.csv}. A cell is empty where its measure is undefined or not sampled at that step.
 */
record MeasuresFile(Model model) implements Recording {
  @Override
  public String fileName() {
    return RunFiles.MEASURES;
  }

  @Override
  public void writeHeader(OutputStream out) throws IOException {
    List<String> columns = new ArrayList<>(List.of("step", "time"));
    model.measures().forEach(measure -> columns.add(measure.name()));
    out.write((String.join(",", columns) + "\n").getBytes(UTF_8));
  }

  @Override
  public void writeStep(OutputStream out) throws IOException {
    StringBuilder row =
        new StringBuilder().append(model.step()).append(',').append(Recording.timeOf(model));
    for (Measure measure : model.measures()) {
      double value = measure.isDue() ? measure.now() : Double.NaN;
      row.append(',');
      if (value == (int) value) {
        row.append((int) value);
      } else if (Double.isFinite(value)) {
        row.append(value);
      }
    }
    out.write(row.append('\n').toString().getBytes(UTF_8));
  }

  /** Reads the file, which after a resume holds more than this process has seen. */
  static MeasureTraces read(Path file, Model model) throws IOException {
    List<Measure> measures = model.measures();
    MeasureTraces traces = new MeasureTraces();
    try (BufferedReader in = Files.newBufferedReader(file)) {
      in.readLine();
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String[] cells = line.split(",", -1);
        for (int i = 2; i < cells.length; i++) {
          if (!cells[i].isEmpty()) {
            traces.add(
                measures.get(i - 2), Double.parseDouble(cells[1]), Double.parseDouble(cells[i]));
          }
        }
      }
    }
    return traces;
  }
}
