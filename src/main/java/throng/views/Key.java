package throng.views;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.DoubleFunction;

/** One explanation in a view's {@link Footer}, 32 pixels high. */
@FunctionalInterface
public interface Key {
  /** Draws it from its top left corner and returns the width that it took. */
  double draw(Canvas canvas, double left, double top);

  /** A color and what it stands for. */
  record Swatch(String label, Color color) {}

  /** The colors of {@link Colors#heading}. */
  static Key headings() {
    return (canvas, left, top) -> {
      for (int i = 0; i < 12; i++) {
        double x = Math.cos(i * Math.PI / 6);
        double y = Math.sin(i * Math.PI / 6);
        canvas.fill(
            Canvas.arrow(left + 16 + 11 * x, top + 16 - 11 * y, 9 * x, -9 * y, 9),
            Colors.heading(x, y));
      }
      String label =
          canvas.projection().hasDepth() ? "heading in x and y; paler is farther" : "heading";
      canvas.text(label, left + 38, top + 20, 0, Colors.INK);
      return 38 + canvas.widthOf(label);
    };
  }

  /** Returns a row of colored dots with their labels. */
  static Key swatches(List<Swatch> swatches) {
    return (canvas, left, top) -> {
      double x = left;
      for (Swatch swatch : swatches) {
        canvas.fill(Canvas.circle(x + 5, top + 16, 5), swatch.color());
        canvas.text(swatch.label(), x + 14, top + 20, 0, Colors.INK);
        x += 26 + canvas.widthOf(swatch.label());
      }
      return x - left - 12;
    };
  }

  /** A bar of the colors from 0 to 1, with evenly spaced labels. */
  static Key colorScale(String title, DoubleFunction<Color> colors, List<String> labels) {
    int width = 190;
    return (canvas, left, top) -> {
      double x = left + canvas.widthOf(title) + 8 + canvas.widthOf(labels.get(0)) / 2;
      canvas.text(title, left, top + 14, 0, Colors.INK);
      for (int i = 0; i < width; i++) {
        canvas.fill(
            new Rectangle2D.Double(x + i, top + 4, Math.min(2, width - i), 11),
            colors.apply(i / (width - 1.0)));
      }
      for (int i = 0; i < labels.size(); i++) {
        double tick = x + width * i / (labels.size() - 1.0);
        canvas.pen(Colors.INK, 1).draw(new Line2D.Double(tick, top + 15, tick, top + 18));
        canvas.text(labels.get(i), tick, top + 30, 0.5, Colors.INK);
      }
      return x + width + canvas.widthOf(labels.get(labels.size() - 1)) / 2 - left;
    };
  }
}
