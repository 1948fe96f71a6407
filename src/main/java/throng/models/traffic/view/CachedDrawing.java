package throng.models.traffic.view;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import throng.views.Canvas;

/** A drawing that changes only with the camera, kept as a bitmap while the camera rests. */
final class CachedDrawing {
  private final Consumer<Canvas> painter;
  private List<Object> madeFor = List.of();
  private @Nullable BufferedImage image;

  CachedDrawing(Consumer<Canvas> painter) {
    this.painter = painter;
  }

  void paint(Canvas canvas) {
    if (canvas.vector()) {
      painter.accept(canvas);
      return;
    }
    Rectangle2D visible = canvas.visible();
    double density = canvas.graphics().getTransform().getScaleX();
    List<Object> wanted = List.of(canvas.projection(), visible.getBounds2D(), density);
    if (!wanted.equals(madeFor)) {
      madeFor = wanted;
      image =
          new BufferedImage(
              (int) (visible.getWidth() * density) + 1,
              (int) (visible.getHeight() * density) + 1,
              BufferedImage.TYPE_INT_ARGB_PRE);
      Graphics2D graphics = image.createGraphics();
      graphics.setRenderingHints(canvas.graphics().getRenderingHints());
      graphics.scale(density, density);
      graphics.translate(-visible.getX(), -visible.getY());
      painter.accept(new Canvas(graphics, canvas.projection(), canvas.scene(), visible, false));
      graphics.dispose();
    }
    AffineTransform place = AffineTransform.getTranslateInstance(visible.getX(), visible.getY());
    place.scale(1 / density, 1 / density);
    canvas.graphics().drawImage(image, place, null);
  }
}
