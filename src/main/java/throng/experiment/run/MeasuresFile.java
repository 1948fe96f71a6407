package throng.experiment.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import throng.engine.Measure;
import throng.engine.Model;
import throng.experiment.io.RunFiles;

/**
 * {@code measures.csv}. A cell is empty where its measure is undefined or not sampled at that step.
 */
public record MeasuresFile(Model model) implements Recording {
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

  /** Takes the cells that are not empty. */
  public interface Cells {
    void take(String measure, double time, double value);
  }

  /** Reads the file, which after a resume holds more than this process has seen. */
  public static void read(Path file, Cells cells) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(file)) {
      String[] names = String.valueOf(in.readLine()).split(",", -1);
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String[] row = line.split(",", -1);
        double time = Double.parseDouble(row[1]);
        for (int i = 2; i < row.length; i++) {
          if (!row[i].isEmpty()) {
            cells.take(names[i], time, Double.parseDouble(row[i]));
          }
        }
      }
    }
  }
}
