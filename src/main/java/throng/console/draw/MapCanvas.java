package throng.console.draw;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import throng.engine.Numbers;
import throng.gis.MapOutline;
import throng.space.Vec;
import throng.views.Colors;

/** A whole map with a square window that the mouse moves and resizes. */
@SuppressWarnings("serial")
public final class MapCanvas extends PlaneCanvas {
  private static final double SMALLEST = 10;
  private static final List<Vec> DIAGONALS =
      List.of(new Vec(1, 1), new Vec(-1, 1), new Vec(-1, -1), new Vec(1, -1));

  private final transient MapOutline map;
  private final transient StreetPicture streets;
  private final transient BiConsumer<Vec, Double> onChange;
  private transient Vec center;
  private double edge;

  /** The window's center and edge are in the meters of the outline. */
  public MapCanvas(MapOutline map, Vec center, double edge, BiConsumer<Vec, Double> onChange) {
    this.map = map;
    this.center = center;
    this.edge = edge;
    this.onChange = onChange;
    streets = new StreetPicture(map, this::repaint);
    showAll();
  }

  public Vec center() {
    return center;
  }

  public double edge() {
    return edge;
  }

  public void showAll() {
    Envelope all = map.bounds();
    all.expandToInclude(around(edge / 2));
    frame(all);
  }

  public void showWindow() {
    frame(around(edge));
  }

  private Envelope around(double reach) {
    return new Envelope(
        center.x() - reach, center.x() + reach, center.y() - reach, center.y() + reach);
  }

  private Vec corner(Vec diagonal) {
    return center.plus(diagonal.times(edge / 2));
  }

  /** A window of a few pixels can only be moved. */
  private Stream<Vec> handles() {
    return edge > 2.5 * reach() ? DIAGONALS.stream() : Stream.empty();
  }

  private Optional<Vec> handleAt(Vec place) {
    return handles().filter(way -> corner(way).minus(place).length() <= reach()).findFirst();
  }

  private boolean isInWindow(Vec place) {
    return around(Math.max(edge / 2, 1.5 * reach())).contains(place.x(), place.y());
  }

  @Override
  Optional<Drag> grab(Vec place) {
    Vec offset = center.minus(place);
    return handleAt(place)
        .map(this::resizing)
        .or(
            () ->
                isInWindow(place)
                    ? Optional.of(to -> put(to.plus(offset), edge))
                    : Optional.empty());
  }

  @Override
  void click(Vec place) {
    if (!isInWindow(place) && handleAt(place).isEmpty()) {
      put(place, edge);
    }
  }

  /** The opposite corner stays where it is. */
  private Drag resizing(Vec diagonal) {
    Vec anchor = corner(diagonal.times(-1));
    return to -> {
      double wanted = Math.max(SMALLEST, to.minus(anchor).dot(diagonal) / 2);
      double unit = Math.pow(10, Math.floor(Math.log10(wanted)) - 1);
      double twoDigits = Math.round(wanted / unit) * unit;
      put(anchor.plus(diagonal.times(twoDigits / 2)), twoDigits);
    };
  }

  /** The center stays on the map. */
  private void put(Vec wanted, double newEdge) {
    Envelope bounds = map.bounds();
    center =
        new Vec(
            Math.max(bounds.getMinX(), Math.min(bounds.getMaxX(), wanted.x())),
            Math.max(bounds.getMinY(), Math.min(bounds.getMaxY(), wanted.y())));
    edge = newEdge;
    onChange.accept(center, edge);
  }

  @Override
  int cursorAt(Vec place) {
    if (handleAt(place).isPresent()) {
      return Cursor.CROSSHAIR_CURSOR;
    }
    return isInWindow(place) ? Cursor.MOVE_CURSOR : Cursor.DEFAULT_CURSOR;
  }

  @Override
  void paintPlane(Graphics2D graphics) {
    streets.paint(graphics, toPixels(), getSize());
    Rectangle2D square = new Rectangle2D.Double();
    square.setFrameFromDiagonal(
        pixelOf(corner(DIAGONALS.get(0))), pixelOf(corner(DIAGONALS.get(2))));
    graphics.setColor(Colors.translucent(Colors.ORANGE, 0.2));
    graphics.fill(square);
    pen(graphics, Colors.VERMILION, handles().findAny().isPresent() ? 2 : 4).draw(square);
    handles().forEach(diagonal -> paintHandle(graphics, corner(diagonal)));
    double line = graphics.getFontMetrics().getHeight();
    paintText(graphics, length(edge), square.getCenterX(), square.getY() - line, Colors.VERMILION);
    paintFooter(graphics, line);
  }

  private void paintFooter(Graphics2D graphics, double line) {
    double meters = roundLength(60);
    double left = UIScale.scale(12);
    double right = left + meters * pixelsPerMeter();
    double y = getHeight() - line / 1.5;
    pen(graphics, Colors.INK, 2).draw(new Line2D.Double(left, y, right, y));
    paintText(graphics, length(meters), (left + right) / 2, y - line / 1.5, Colors.INK);
    double width = graphics.getFontMetrics().stringWidth(map.credit());
    paintText(graphics, map.credit(), getWidth() - left - width / 2, y, Colors.MUTED);
  }

  private static String length(double meters) {
    return meters < 2000 ? Numbers.rounded(meters) + " m" : Numbers.rounded(meters / 1000) + " km";
  }
}
