package throng.console.draw;

import java.awt.BasicStroke;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import throng.gis.MapOutline;
import throng.views.Colors;

/**
 * Draws a map's streets on another thread, since a large map takes seconds. Until that is done, the
 * previous picture is shown, moved and scaled to fit.
 */
final class StreetPicture {
  private record Picture(BufferedImage image, AffineTransform toPixels, Dimension size) {}

  private final MapOutline map;
  private final Runnable onReady;
  private @Nullable Picture latest;
  private boolean isDrawing;

  StreetPicture(MapOutline map, Runnable onReady) {
    this.map = map;
    this.onReady = onReady;
  }

  void paint(Graphics2D graphics, AffineTransform toPixels, Dimension size) {
    Picture shown = latest;
    if (!isDrawing
        && (shown == null || !shown.toPixels.equals(toPixels) || !shown.size.equals(size))) {
      isDrawing = true;
      double density = Math.max(1, graphics.getTransform().getScaleX());
      Thread painter =
          new Thread(
              () -> {
                Picture drawn = draw(toPixels, size, density);
                SwingUtilities.invokeLater(() -> keep(drawn));
              },
              "map painter");
      painter.setDaemon(true);
      painter.start();
    }
    if (shown != null) {
      Graphics2D moved = (Graphics2D) graphics.create();
      moved.transform(toPixels);
      try {
        moved.transform(shown.toPixels.createInverse());
      } catch (NoninvertibleTransformException scaleOfZero) {
        throw new IllegalStateException(scaleOfZero);
      }
      moved.drawImage(shown.image, 0, 0, shown.size.width, shown.size.height, null);
      moved.dispose();
    }
  }

  private void keep(Picture drawn) {
    latest = drawn;
    isDrawing = false;
    onReady.run();
  }

  private Picture draw(AffineTransform toPixels, Dimension size, double density) {
    int width = (int) Math.ceil(size.width * density);
    int height = (int) Math.ceil(size.height * density);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Colors.PAPER);
    graphics.fillRect(0, 0, width, height);
    graphics.scale(density, density);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(Colors.MUTED);
    // Thin lines keep the districts of a large map apart.
    graphics.setStroke(
        new BasicStroke((float) Math.max(0.2, Math.min(2, 6 * toPixels.getScaleX()))));
    Path2D path = new Path2D.Double();
    for (double[] xy : map.lines()) {
      path.reset();
      path.moveTo(xy[0], xy[1]);
      for (int i = 2; i < xy.length; i += 2) {
        path.lineTo(xy[i], xy[i + 1]);
      }
      path.transform(toPixels);
      Rectangle2D box = path.getBounds2D();
      if (box.getMaxX() >= 0
          && box.getMaxY() >= 0
          && box.getMinX() <= size.width
          && box.getMinY() <= size.height) {
        graphics.draw(path);
      }
    }
    graphics.dispose();
    return new Picture(image, toPixels, size);
  }
}
