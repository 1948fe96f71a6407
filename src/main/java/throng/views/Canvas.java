package throng.views;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import throng.space.Vec;
import throng.views.Projection.Spot;

/**
 * What a layer draws on.
 *
 * @param scene the pixels into which the camera has fitted the scene
 * @param visible the pixels that can be seen, the footer included
 * @param vector whether the picture becomes a PDF, in which nothing should be a bitmap
 */
public record Canvas(
    Graphics2D graphics,
    Projection projection,
    Rectangle2D scene,
    Rectangle2D visible,
    boolean vector) {
  public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  /** Sets the color, and a round pen of that many pixels. */
  public Graphics2D pen(Color color, double width) {
    graphics.setColor(color);
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    return graphics;
  }

  /** Fills a shape that is given in pixels. */
  public void fill(Shape shape, Color color) {
    graphics.setColor(color);
    graphics.fill(shape);
  }

  /** The line through points of the model's space, broken where it passes behind the camera. */
  public Path2D path(List<Vec> points) {
    Path2D path = new Path2D.Double();
    boolean drawing = false;
    for (Vec point : points) {
      Spot spot = projection.of(point);
      if (spot.scale() > 0 && drawing) {
        path.lineTo(spot.x(), spot.y());
      } else if (spot.scale() > 0) {
        path.moveTo(spot.x(), spot.y());
      }
      drawing = spot.scale() > 0;
    }
    return path;
  }

  /** The outline of a ball in the model's space. */
  public Ellipse2D ball(Vec center, double radius) {
    Spot spot = projection.of(center);
    return circle(spot.x(), spot.y(), radius * spot.scale());
  }

  /** A circle in pixels. */
  public static Ellipse2D circle(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /**
   * An arrowhead in pixels, centered on (x, y).
   *
   * @param alongX with {@code alongY}, its direction and length; they must not both be 0
   * @param size its width is 0.6 times this
   */
  public static Shape arrow(double x, double y, double alongX, double alongY, double size) {
    double length = Math.sqrt(alongX * alongX + alongY * alongY);
    double sideX = 0.3 * size * -alongY / length;
    double sideY = 0.3 * size * alongX / length;
    Path2D dart = new Path2D.Double();
    dart.moveTo(x + 0.55 * alongX, y + 0.55 * alongY);
    dart.lineTo(x - 0.45 * alongX + sideX, y - 0.45 * alongY + sideY);
    dart.lineTo(x - 0.22 * alongX, y - 0.22 * alongY);
    dart.lineTo(x - 0.45 * alongX - sideX, y - 0.45 * alongY - sideY);
    dart.closePath();
    return dart;
  }

  /** Returns the width of a text in the present font, in pixels. */
  public double widthOf(String text) {
    return graphics.getFont().getStringBounds(text, graphics.getFontRenderContext()).getWidth();
  }

  /** Writes on a baseline; {@code anchor} is 0 to start at x, 0.5 to center on it, 1 to end. */
  public void text(String text, double x, double baseline, double anchor, Color color) {
    graphics.setColor(color);
    graphics.drawString(text, (float) (x - anchor * widthOf(text)), (float) baseline);
  }
}
