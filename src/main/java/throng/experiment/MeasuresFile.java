package throng.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import throng.charts.MeasureChart;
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

  /** Charts the file, which after a resume holds more than this process has seen. */
  static MeasureChart chart(Path file, Model model) throws IOException {
    List<Measure> measures = model.measures();
    MeasureChart chart = new MeasureChart(model, measures, model.about().title());
    try (BufferedReader in = Files.newBufferedReader(file)) {
      in.readLine();
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String[] cells = line.split(",", -1);
        for (int i = 2; i < cells.length; i++) {
          if (!cells[i].isEmpty()) {
            chart.add(
                measures.get(i - 2), Double.parseDouble(cells[1]), Double.parseDouble(cells[i]));
          }
        }
      }
    }
    chart.refresh();
    return chart;
  }
}
