package throng.charts;

import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.ui.Layer;
import org.jfree.ui.LengthAdjustmentType;
import org.jfree.ui.RectangleAnchor;
import org.jfree.ui.RectangleInsets;
import org.jfree.ui.TextAnchor;
import throng.engine.Change;
import throng.engine.Model;
import throng.views.Canvas;
import throng.views.Colors;

/** Lines on a time axis where a parameter was changed, or an agent dragged. */
final class ChangeMarkers {
  /** Changes of one thing that lie within this share of the axis are one slide, with one line. */
  private static final double ONE_SLIDE = 0.03;

  private static final int MOST_LINES = 12;
  private static final int ROWS_OF_LABELS = 8;
  private static final int ROW_HEIGHT = 13;

  private final List<XYPlot> plots;
  private final List<Runnable> removals = new ArrayList<>();

  ChangeMarkers(List<XYPlot> plots) {
    this.plots = plots;
  }

  /** The axis reaches to {@code end}. Only the first panel has labels. */
  void show(Model model, double end) {
    removals.forEach(Runnable::run);
    removals.clear();
    double timeStep = model.clock().timeStep();
    List<Change> lines = new ArrayList<>();
    for (Change change : model.changes()) {
      Change last = lines.isEmpty() ? null : lines.get(lines.size() - 1);
      if (last != null
          && subject(last).equals(subject(change))
          && (double) (change.step() - last.step()) * timeStep <= ONE_SLIDE * end) {
        lines.remove(lines.size() - 1);
      }
      lines.add(change);
    }
    for (int i = Math.max(0, lines.size() - MOST_LINES); i < lines.size(); i++) {
      double time = (double) lines.get(i).step() * timeStep;
      for (XYPlot plot : plots) {
        ValueMarker line = new ValueMarker(time, Colors.VERMILION, new BasicStroke(1));
        if (plot.equals(plots.get(0))) {
          label(line, text(lines.get(i)), time > end / 2, i % ROWS_OF_LABELS);
        }
        plot.addDomainMarker(line, Layer.FOREGROUND);
        removals.add(() -> plot.removeDomainMarker(line, Layer.FOREGROUND));
      }
    }
  }

  private static String subject(Change change) {
    return change instanceof Change.Setting setting
        ? setting.name()
        : change instanceof Change.Move ? "dragged" : "new seed";
  }

  private static String text(Change change) {
    return subject(change)
        + (change instanceof Change.Setting setting ? "=" + setting.value() : "");
  }

  private static void label(ValueMarker line, String text, boolean toTheLeft, int row) {
    line.setLabel(text);
    line.setLabelFont(Canvas.FONT.deriveFont(11f));
    line.setLabelPaint(Colors.VERMILION);
    line.setLabelBackgroundColor(Colors.translucent(Colors.PAPER, 0.8));
    line.setLabelOffsetType(LengthAdjustmentType.EXPAND);
    line.setLabelOffset(new RectangleInsets(2 + ROW_HEIGHT * row, 3, 0, 3));
    line.setLabelAnchor(toTheLeft ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT);
    line.setLabelTextAnchor(toTheLeft ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
  }
}
