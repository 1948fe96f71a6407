package throng.charts;

import java.io.IOException;
import java.io.Writer;
import org.jfree.chart.JFreeChart;

/** A chart that follows a running model. Call its methods while holding the schedule's lock. */
public interface LiveChart {
  JFreeChart chart();

  /** Catches up with the model. Where the chart is on screen, call this on Swing's thread. */
  void refresh();

  /** The numbers that it shows. */
  void writeCsv(Writer out) throws IOException;

  /** Returns the file name, without an ending, that the console suggests for {@link #writeCsv}. */
  default String name() {
    return "chart";
  }
}
