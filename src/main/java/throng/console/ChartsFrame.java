package throng.console;

import java.awt.GridLayout;
import java.util.List;
import javax.swing.JFrame;
import org.jfree.chart.ChartPanel;
import throng.charts.LiveChart;
import throng.engine.Model;

/** The window of live charts. */
@SuppressWarnings("serial")
final class ChartsFrame extends JFrame {
  private transient List<LiveChart> charts = List.of();
  private boolean stale;

  ChartsFrame() {
    super("Charts");
    setLayout(new GridLayout(0, 1));
  }

  void show(Model model) {
    charts = LiveChart.of(model);
    getContentPane().removeAll();
    for (LiveChart chart : charts) {
      ChartPanel panel = new ChartPanel(chart.chart(), false);
      // Otherwise JFreeChart stretches the letters with the window.
      panel.setMinimumDrawWidth(0);
      panel.setMinimumDrawHeight(0);
      panel.setMaximumDrawWidth(Integer.MAX_VALUE);
      panel.setMaximumDrawHeight(Integer.MAX_VALUE);
      add(panel);
    }
    sample();
    getContentPane().revalidate();
  }

  void sample() {
    charts.forEach(LiveChart::sample);
    stale = true;
  }

  void refresh() {
    if (stale && isShowing()) {
      charts.forEach(LiveChart::refresh);
      stale = false;
    }
  }
}
