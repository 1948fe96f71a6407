package throng.views;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import throng.engine.Population;
import throng.space.Bodies;
import throng.space.Vec;
import throng.stats.CellAverages;
import throng.views.Projection.Spot;

/**
 * A plane's cells, shaded by density and with an arrow for momentum. It veils what lies beneath.
 */
@SuppressWarnings("serial")
final class DensityField extends Layer {
  private static final int AGENTS_PER_CELL = 8;
  private static final double DENSEST = 4;
  private static final Key KEY =
      Key.colorScale("density (mean = 1)", DensityField::shade, List.of("0", "1", "2", "3", "4"));

  private final transient Population<?> population;

  DensityField(Population<?> population) {
    super("Density and momentum");
    this.population = population;
  }

  private static Color shade(double share) {
    return Colors.mix(Colors.PAPER, Colors.mix(Colors.SKY, Colors.BLUE, 0.5), Math.min(1, share));
  }

  /** Its key while it is on screen, and else the other. */
  Key keyOr(Key other) {
    return (canvas, left, top) -> (isOnScreen() ? KEY : other).draw(canvas, left, top);
  }

  @Override
  protected void paint(Canvas canvas) {
    Bodies bodies = population.bodies();
    int cells =
        (int) Math.max(2, Math.min(32, Math.sqrt((double) bodies.count() / AGENTS_PER_CELL)));
    CellAverages averages = new CellAverages(bodies, cells);
    Vec cell = bodies.space().size().times(1.0 / cells);
    double width = cell.x() * canvas.projection().scaleAtCenter();
    double height = cell.y() * canvas.projection().scaleAtCenter();
    for (int row = 0; row < cells; row++) {
      for (int column = 0; column < cells; column++) {
        Spot middle =
            canvas.projection().of(new Vec((column + 0.5) * cell.x(), (row + 0.5) * cell.y()));
        canvas.fill(
            new Rectangle2D.Double(middle.x() - width / 2, middle.y() - height / 2, width, height),
            Colors.translucent(shade(averages.density(column, row) / DENSEST), 0.88));
        Vec arrow =
            averages.momentum(column, row).times(0.45).capped(0.95).times(Math.min(width, height));
        if (arrow.length() > 1.5) {
          canvas.fill(
              Canvas.arrow(middle.x(), middle.y(), arrow.x(), -arrow.y(), 0.7 * arrow.length()),
              Colors.INK);
        }
      }
    }
  }
}
