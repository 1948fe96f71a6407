package throng.experiment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import throng.charts.MeasureChart;
import throng.engine.AtomicFiles;
import throng.engine.BadInputException;
import throng.engine.Measure;
import throng.engine.Model;

/**
 * {@code measures.csv}: a row for step 0 and for each multiple of the interval. A cell is empty
 * where the measure is undefined or not sampled at that step.
 */
final class MeasuresFile implements AutoCloseable {
  private final Model model;
  private final long interval;
  private final BigDecimal timeStep;
  private final Writer out;
  private final StringBuilder row = new StringBuilder();

  /**
   * Starts the file with the rows of {@code earlier} up to the model's step.
   *
   * @param earlier the file of the run that is being continued, which may be {@code file} itself
   */
  MeasuresFile(Path file, Model model, long interval, @Nullable Path earlier) throws IOException {
    this.model = model;
    this.interval = interval;
    timeStep = BigDecimal.valueOf(model.clock().timeStep());
    AtomicFiles.writeText(
        file,
        start -> {
          start.write(header(model) + "\n");
          if (earlier == null || copyRows(earlier, start) < model.step()) {
            writeRow(start);
          }
        });
    out = Files.newBufferedWriter(file, StandardOpenOption.APPEND);
  }

  private static String header(Model model) {
    List<String> columns = new ArrayList<>(List.of("step", "time"));
    model.measures().forEach(measure -> columns.add(measure.name()));
    return String.join(",", columns);
  }

  /** Refuses a file that a spreadsheet has saved in its own way, since rows are added to it. */
  static void requireUnchanged(Path file, Model model) throws IOException {
    try (BufferedReader in = Files.newBufferedReader(file, ISO_8859_1)) {
      if (!header(model).equals(in.readLine())) {
        throw new BadInputException(
            "The columns of "
                + file
                + " are not as the run wrote them; restore the file, or move it away to go on"
                + " without the earlier rows.");
      }
    }
  }

  /** Returns the step of the last row copied. */
  private long copyRows(Path earlier, Writer to) throws IOException {
    long last = -1;
    try (BufferedReader in = Files.newBufferedReader(earlier, ISO_8859_1)) {
      in.readLine();
      for (String line = in.readLine(); line != null && last < model.step(); line = in.readLine()) {
        long step = stepOf(line);
        // A line that a crash cut short can show too small a step.
        if (step <= last || step > model.step()) {
          break;
        }
        to.write(line + "\n");
        last = step;
      }
    }
    return last;
  }

  private static long stepOf(String line) {
    try {
      return Long.parseLong(line, 0, Math.max(0, line.indexOf(',')), 10);
    } catch (NumberFormatException cutShort) {
      return -1;
    }
  }

  /** Writes the row of the present step, if it is to have one. */
  void record() throws IOException {
    writeRow(out);
  }

  private void writeRow(Writer to) throws IOException {
    long step = model.step();
    if (step % interval != 0) {
      return;
    }
    row.setLength(0);
    // In decimals, so that three steps of 0.1 read 0.3.
    row.append(step)
        .append(',')
        .append(timeStep.multiply(BigDecimal.valueOf(step)).stripTrailingZeros().toPlainString());
    for (Measure measure : model.measures()) {
      double value = measure.isDue() ? measure.now() : Double.NaN;
      row.append(',');
      if (value == (int) value) {
        row.append((int) value);
      } else if (Double.isFinite(value)) {
        row.append(value);
      }
    }
    to.append(row.append('\n'));
  }

  @Override
  public void close() throws IOException {
    out.close();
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
