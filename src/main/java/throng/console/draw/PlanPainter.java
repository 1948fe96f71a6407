package throng.console.draw;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import org.locationtech.jts.awt.PointShapeFactory;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Coordinate;
import throng.engine.Numbers;
import throng.gis.Sketch;
import throng.gis.Sketch.Role;
import throng.gis.Sketch.Shape;
import throng.space.Vec;
import throng.views.Colors;

/** Paints a sketch on a grid of meters, once. */
final class PlanPainter {
  private static final Color OUTSIDE = new Color(0xE9ECEF);

  /** Of a wall that is drawn as a line, in meters. */
  private static final double WALL_THICKNESS = 0.1;

  private final PlaneCanvas canvas;
  private final Graphics2D graphics;
  private final ShapeWriter writer;

  PlanPainter(PlaneCanvas canvas, Graphics2D graphics) {
    this.canvas = canvas;
    this.graphics = graphics;
    writer =
        new ShapeWriter(
            (at, pixel) -> pixel.setLocation(canvas.pixelOf(new Vec(at.x, at.y))),
            new PointShapeFactory.Circle(UIScale.scale(7)));
  }

  void paint(Sketch sketch, double snap) {
    graphics.setColor(OUTSIDE);
    graphics.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
    // Joined as in a run, so that a wall is seen only where there will be one.
    java.awt.Shape floor = writer.toShape(sketch.floor());
    graphics.setColor(Colors.PAPER);
    graphics.fill(floor);
    double step = canvas.roundLength(30);
    if (snap * canvas.pixelsPerMeter() >= UIScale.scale(6)) {
      paintGrid(snap, 0.08);
    }
    paintGrid(step, 0.2);
    for (Role role : Role.values()) {
      if (role == Role.OBSTACLE) {
        PlaneCanvas.pen(graphics, Colors.INK, 2.5).draw(floor);
      }
      sketch.shapes().stream().filter(shape -> shape.role() == role).forEach(this::paint);
    }
    sketch.shapes().forEach(this::paintCaption);
    paintRulers(step);
  }

  private void paint(Shape shape) {
    java.awt.Shape outline = writer.toShape(shape.geometry());
    Color color = colorOf(shape);
    if (shape.geometry().getDimension() != 1) {
      boolean isSolid = shape.role() == Role.OBSTACLE || shape.geometry().getDimension() == 0;
      boolean isPlainFloor = shape.role() == Role.WALKABLE && shape.label("speed").isEmpty();
      graphics.setColor(Colors.translucent(color, isPlainFloor ? 0 : isSolid ? 0.8 : 0.18));
      graphics.fill(outline);
      PlaneCanvas.pen(graphics, color, 1).draw(outline);
    } else if (shape.role() == Role.EXIT) {
      PlaneCanvas.pen(graphics, color, 7).draw(outline);
    } else {
      graphics.setColor(Colors.INK);
      graphics.setStroke(
          new BasicStroke(
              (float) Math.max(UIScale.scale(2), WALL_THICKNESS * canvas.pixelsPerMeter()),
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_MITER));
      graphics.draw(outline);
    }
  }

  private static Color colorOf(Shape shape) {
    return switch (shape.role()) {
      case WALKABLE, STAIRS -> Colors.SKY;
      case START -> shape.label("rate").isEmpty() ? Colors.ORANGE : Colors.PURPLE;
      case OBSTACLE -> Colors.MUTED;
      case EXIT -> Colors.GREEN;
    };
  }

  private void paintCaption(Shape shape) {
    String count = shape.label("count");
    String caption =
        switch (shape.role()) {
          case START ->
              count.isEmpty() ? "start" : count + (count.equals("1") ? " person" : " people");
          case STAIRS -> "stairs";
          default -> "";
        };
    if (!caption.isEmpty() && shape.geometry().getDimension() == 2) {
      Coordinate middle = shape.geometry().getInteriorPoint().getCoordinate();
      Point2D at = canvas.pixelOf(new Vec(middle.x, middle.y));
      PlaneCanvas.paintText(graphics, caption, at.getX(), at.getY(), Colors.INK);
    }
  }

  void paintSelection(Shape shape, boolean withHandles) {
    PlaneCanvas.pen(graphics, Colors.VERMILION, 2).draw(writer.toShape(shape.geometry()));
    if (withHandles) {
      Handles.of(shape.geometry()).forEach(handle -> canvas.paintHandle(graphics, handle.place()));
    }
  }

  private void paintGrid(double step, double opacity) {
    PlaneCanvas.pen(graphics, Colors.translucent(Colors.MUTED, opacity), 1);
    forEachLine(
        step,
        (meters, x) -> graphics.draw(new Line2D.Double(x, 0, x, canvas.getHeight())),
        (meters, y) -> graphics.draw(new Line2D.Double(0, y, canvas.getWidth(), y)));
  }

  private void paintRulers(double gridStep) {
    // Plans in a national grid have long numbers.
    Vec far = canvas.placeOf(canvas.getWidth(), 0);
    int width = graphics.getFontMetrics().stringWidth(meters(Math.rint(far.length())) + "00");
    int height = graphics.getFontMetrics().getHeight();
    double step = gridStep * Math.ceil(width / (gridStep * canvas.pixelsPerMeter()));
    double bottom = canvas.getHeight() - height / 2.0;
    forEachLine(
        step,
        (meters, x) -> {
          if (x > 1.5 * width) {
            PlaneCanvas.paintText(graphics, meters(meters), x, bottom, Colors.MUTED);
          }
        },
        (meters, y) ->
            PlaneCanvas.paintText(graphics, meters(meters), width / 2.0, y, Colors.MUTED));
  }

  private static String meters(double length) {
    return Numbers.exact(Handles.rounded(length)) + " m";
  }

  private interface GridLine {
    void at(double meters, double pixel);
  }

  private void forEachLine(double step, GridLine upright, GridLine level) {
    Vec low = canvas.placeOf(0, canvas.getHeight());
    Vec high = canvas.placeOf(canvas.getWidth(), 0);
    for (long i = (long) Math.ceil(low.x() / step); i * step <= high.x(); i++) {
      upright.at(i * step, canvas.pixelOf(new Vec(i * step, 0)).getX());
    }
    for (long i = (long) Math.ceil(low.y() / step); i * step <= high.y(); i++) {
      level.at(i * step, canvas.pixelOf(new Vec(0, i * step)).getY());
    }
  }
}
