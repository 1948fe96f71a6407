package throng.charts;

import java.io.IOException;
import java.io.Writer;
import org.jfree.chart.JFreeChart;

/**
 * A chart that follows a running model; see {@link ChartProvider}. The console calls its methods on
 * Swing's thread, while holding the schedule's lock.
 */
public interface LiveChart {

  /** Returns the chart. It is asked for once, so {@link #refresh} must update this same object. */
  JFreeChart chart();

  /**
   * Updates the chart's data from the model. It is called a few times a second, not after every
   * step.
   */
  void refresh();

  /** Writes the numbers that it shows, with a header, and leaves {@code out} open. */
  void writeCsv(Writer out) throws IOException;

  /** Returns the file name, without an ending, that the console suggests for {@link #writeCsv}. */
  default String name() {
    return "chart";
  }
}
