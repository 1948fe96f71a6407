package throng.views;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import net.jafama.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Draws the marks of a crowd. A small crowd is drawn as shapes. A large one is stamped from ready
 * masks into one bitmap, which is tens of times faster than asking Java2D for each mark.
 */
final class Glyphs {
  private static final int LARGE_CROWD = 1500;
  private static final int DIRECTIONS = 48;
  private static final int MAX_STAMP = 48;

  /** For each size in half pixels: one mask for each direction, then that of a dot. */
  private final byte[][] masks = new byte[2 * MAX_STAMP * (DIRECTIONS + 1)][];

  private BufferedImage bitmap = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);
  private int @Nullable [] pixels;
  private double density = 1;
  private double left;
  private double top;

  void begin(Canvas canvas, int count) {
    pixels = null;
    if (count < LARGE_CROWD || canvas.vector()) {
      return;
    }
    Rectangle2D visible = canvas.visible();
    density = canvas.graphics().getTransform().getScaleX();
    left = visible.getX();
    top = visible.getY();
    int width = (int) Math.ceil(visible.getWidth() * density);
    int height = (int) Math.ceil(visible.getHeight() * density);
    if (bitmap.getWidth() != width || bitmap.getHeight() != height) {
      bitmap = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
    }
    pixels = ((DataBufferInt) bitmap.getRaster().getDataBuffer()).getData();
    Arrays.fill(pixels, 0);
  }

  /** An arrow along the vector, which is 1 long unless foreshortened; a dot if it is too short. */
  void mark(
      Canvas canvas, double x, double y, double alongX, double alongY, double size, Color color) {
    boolean dot = alongX * alongX + alongY * alongY < 0.04 || size < 3;
    double extent = dot && size >= 3 ? 0.5 * size : size;
    if (pixels != null && size * density < MAX_STAMP - 1) {
      int direction =
          dot
              ? DIRECTIONS
              : Math.floorMod(
                  Math.round(FastMath.atan2(alongY, alongX) * DIRECTIONS / (2 * Math.PI)),
                  DIRECTIONS);
      stamp(
          pixels,
          (x - left) * density,
          (y - top) * density,
          extent * density,
          direction,
          color.getRGB());
    } else if (dot) {
      canvas.fill(Canvas.circle(x, y, extent / 2), color);
    } else {
      canvas.fill(Canvas.arrow(x, y, size * alongX, size * alongY, size), color);
    }
  }

  void end(Canvas canvas) {
    if (pixels != null) {
      canvas
          .graphics()
          .drawImage(bitmap, new AffineTransform(1 / density, 0, 0, 1 / density, left, top), null);
    }
  }

  private void stamp(int[] target, double x, double y, double size, int direction, int rgb) {
    int halves = Math.max(2, (int) (2 * size));
    int side = sideFor(halves);
    byte[] mask = mask(halves, direction);
    int x0 = (int) Math.floor(x) - side / 2;
    int y0 = (int) Math.floor(y) - side / 2;
    int width = bitmap.getWidth();
    for (int j = Math.max(0, -y0); j < Math.min(side, bitmap.getHeight() - y0); j++) {
      for (int i = Math.max(0, -x0); i < Math.min(side, width - x0); i++) {
        int cover = mask[j * side + i] & 0xff;
        if (cover != 0) {
          int at = (y0 + j) * width + x0 + i;
          target[at] = scaled(rgb, cover + 1) + scaled(target[at], 255 - cover);
        }
      }
    }
  }

  /** All four channels times share / 256, two at a time. */
  private static int scaled(int argb, int share) {
    int redBlue = ((argb & 0xff00ff) * share) >>> 8;
    int alphaGreen = ((argb >>> 8) & 0xff00ff) * share;
    return (redBlue & 0xff00ff) | (alphaGreen & 0xff00ff00);
  }

  private static int sideFor(int halves) {
    return (int) (0.56 * halves) | 1;
  }

  private byte[] mask(int halves, int direction) {
    int slot = halves * (DIRECTIONS + 1) + direction;
    if (masks[slot] == null) {
      int side = sideFor(halves);
      double size = halves / 2.0;
      double angle = 2 * Math.PI * direction / DIRECTIONS;
      BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_BYTE_GRAY);
      Graphics2D graphics = image.createGraphics();
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setColor(Color.WHITE);
      graphics.fill(
          direction == DIRECTIONS
              ? Canvas.circle(side / 2.0, side / 2.0, size / 2)
              : Canvas.arrow(
                  side / 2.0, side / 2.0, size * Math.cos(angle), size * Math.sin(angle), size));
      graphics.dispose();
      masks[slot] = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }
    return masks[slot];
  }
}
