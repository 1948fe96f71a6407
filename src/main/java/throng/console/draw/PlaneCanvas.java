package throng.console.draw;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import throng.space.Vec;
import throng.views.Colors;

/**
 * A plane in meters, with y upward. The wheel zooms, and a drag that takes hold of nothing pans.
 */
@SuppressWarnings({"serial", "this-escape"})
public abstract class PlaneCanvas extends JPanel {
  private static final double LEAST_SCALE = 1e-5;
  private static final double GREATEST_SCALE = 2000;

  /** What a held mouse button does. */
  interface Drag {
    void moveTo(Vec place);

    default void drop() {}
  }

  private transient Vec middle = Vec.ZERO;
  private double pixelsPerMeter = 1;

  /** What is kept in view as the window changes its size, until the user pans or zooms. */
  private @Nullable Envelope framed;

  PlaneCanvas() {
    setBackground(Colors.PAPER);
    setFocusable(true);
    Mouse mouse = new Mouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
  }

  /** What a press of the left button there takes hold of. */
  abstract Optional<Drag> grab(Vec place);

  /** Called when the left button is released where it was pressed. */
  void click(Vec place) {}

  /** One of the constants of {@link Cursor}. */
  abstract int cursorAt(Vec place);

  /** Paints in pixels. */
  abstract void paintPlane(Graphics2D graphics);

  final void frame(Envelope bounds) {
    framed = bounds;
    applyFrame();
    repaint();
  }

  private void applyFrame() {
    if (framed != null && !framed.isNull()) {
      middle = new Vec(framed.centre().x, framed.centre().y);
      double fitting =
          Math.min(
              getWidth() / Math.max(1, framed.getWidth()),
              getHeight() / Math.max(1, framed.getHeight()));
      pixelsPerMeter = Math.max(LEAST_SCALE, 0.82 * fitting);
    }
  }

  @Override
  public void setBounds(int x, int y, int width, int height) {
    super.setBounds(x, y, width, height);
    applyFrame();
  }

  /** Zooms about the middle. */
  public final void zoom(double factor) {
    zoom(factor, middle);
  }

  private void zoom(double factor, Vec fixed) {
    double scale = Math.max(LEAST_SCALE, Math.min(GREATEST_SCALE, pixelsPerMeter * factor));
    middle = fixed.plus(middle.minus(fixed).times(pixelsPerMeter / scale));
    pixelsPerMeter = scale;
    framed = null;
    repaint();
  }

  final double pixelsPerMeter() {
    return pixelsPerMeter;
  }

  /** How near the mouse must be to take hold of a line or a handle, in meters. */
  final double reach() {
    return UIScale.scale(7) / pixelsPerMeter;
  }

  final AffineTransform toPixels() {
    AffineTransform transform = new AffineTransform();
    transform.translate(getWidth() / 2.0, getHeight() / 2.0);
    transform.scale(pixelsPerMeter, -pixelsPerMeter);
    transform.translate(-middle.x(), -middle.y());
    return transform;
  }

  public final Point2D pixelOf(Vec place) {
    return toPixels().transform(new Point2D.Double(place.x(), place.y()), null);
  }

  final Vec placeOf(double x, double y) {
    return middle.plus(new Vec(x - getWidth() / 2.0, getHeight() / 2.0 - y).over(pixelsPerMeter));
  }

  /** The least of 1, 2 or 5 times a power of ten, in meters, that is so many pixels long. */
  final double roundLength(int pixels) {
    double least = UIScale.scale(pixels) / pixelsPerMeter;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }

  @Override
  protected final void paintComponent(Graphics plain) {
    super.paintComponent(plain);
    Graphics2D graphics = (Graphics2D) plain.create();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    paintPlane(graphics);
    graphics.dispose();
  }

  final void paintHandle(Graphics2D graphics, Vec place) {
    Point2D at = pixelOf(place);
    double half = UIScale.scale(4);
    Rectangle2D box =
        new Rectangle2D.Double(at.getX() - half, at.getY() - half, 2 * half, 2 * half);
    graphics.setColor(Colors.PAPER);
    graphics.fill(box);
    pen(graphics, Colors.VERMILION, 1.5).draw(box);
  }

  static Graphics2D pen(Graphics2D graphics, Color color, double width) {
    graphics.setColor(color);
    graphics.setStroke(
        new BasicStroke(
            UIScale.scale((float) width), BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
    return graphics;
  }

  /** Centered on a pixel, on a pale ground. */
  static void paintText(Graphics2D graphics, String text, double x, double y, Color color) {
    Rectangle2D box = graphics.getFontMetrics().getStringBounds(text, graphics);
    double left = x - box.getWidth() / 2;
    double top = y - box.getHeight() / 2;
    graphics.setColor(Colors.translucent(Colors.PAPER, 0.8));
    graphics.fill(new Rectangle2D.Double(left - 2, top, box.getWidth() + 4, box.getHeight()));
    graphics.setColor(color);
    graphics.drawString(text, (float) left, (float) (top - box.getY()));
  }

  private final class Mouse extends MouseAdapter {
    private @Nullable Drag held;
    private Point2D pressed = new Point2D.Double();
    private boolean hasMoved;

    private Vec place(MouseEvent event) {
      return placeOf(event.getX(), event.getY());
    }

    @Override
    public void mousePressed(MouseEvent event) {
      if (held != null) {
        return;
      }
      requestFocusInWindow();
      Vec start = place(event);
      Drag pan =
          to -> {
            middle = middle.plus(start.minus(to));
            framed = null;
          };
      held = SwingUtilities.isLeftMouseButton(event) ? grab(start).orElse(pan) : pan;
      pressed = event.getPoint();
      hasMoved = false;
      repaint();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      // A hand that shakes during a click moves nothing.
      hasMoved |= pressed.distance(event.getPoint()) > UIScale.scale(3);
      if (held != null && hasMoved) {
        held.moveTo(place(event));
        repaint();
      }
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      if (held != null) {
        held.drop();
        held = null;
        if (!hasMoved && SwingUtilities.isLeftMouseButton(event)) {
          click(place(event));
        }
        repaint();
      }
    }

    @Override
    public void mouseMoved(MouseEvent event) {
      setCursor(Cursor.getPredefinedCursor(cursorAt(place(event))));
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      zoom(Math.pow(1.2, -event.getPreciseWheelRotation()), place(event));
    }
  }
}
