package throng.charts;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jfree.chart.JFreeChart;
import throng.views.Canvas;
import throng.views.Colors;

/** Draws charts of one size in rows, under a common title. */
final class PanelGrid {
  private static final int WIDTH = 800;
  private static final int TITLE_HEIGHT = 28;
  private static final double DENSITY = 1.5;

  private PanelGrid() {}

  static BufferedImage picture(String title, List<JFreeChart> panels, int columns, int height) {
    int width = WIDTH / columns;
    int sheetHeight = TITLE_HEIGHT + height * ((panels.size() + columns - 1) / columns);
    BufferedImage image =
        new BufferedImage(
            (int) (WIDTH * DENSITY), (int) (sheetHeight * DENSITY), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(DENSITY, DENSITY);
    graphics.setColor(Colors.PAPER);
    graphics.fillRect(0, 0, WIDTH, sheetHeight);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(Colors.INK);
    graphics.setFont(Canvas.FONT.deriveFont(Font.BOLD, 13f));
    graphics.drawString(
        title, (WIDTH - graphics.getFontMetrics().stringWidth(title)) / 2, TITLE_HEIGHT - 8);
    for (int i = 0; i < panels.size(); i++) {
      panels.get(i).getTitle().setVisible(false);
      panels
          .get(i)
          .draw(
              graphics,
              new Rectangle(
                  i % columns * width, TITLE_HEIGHT + i / columns * height, width, height));
    }
    graphics.dispose();
    return image;
  }
}
