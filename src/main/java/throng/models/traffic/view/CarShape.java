package throng.models.traffic.view;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import throng.space.Vec;
import throng.views.Canvas;
import throng.views.Colors;
import throng.views.Projection.Spot;

/** Draws a car: from above, as a shaded body with a cabin, or from afar as a mark. */
record CarShape(double length, double width) {
  static final Color BRAKE_LIGHT = new Color(0xFF1F1F);

  private static final Color TAIL_LIGHT = new Color(0x6B3030);
  private static final Color HEADLIGHT = new Color(0xFFFBE0);
  private static final Color GLASS = new Color(0x232D38);
  private static final Color SHADOW = Colors.translucent(Color.BLACK, 0.3);
  private static final Vec SUN = new Vec(-0.5, -0.6, 0.62);

  /** Heights, in meters. */
  private static final double SILL = 0.2;

  private static final double HOOD = 0.9;
  private static final double ROOF = 1.5;

  /** In pixels: a shorter car has no details, and none is drawn shorter than the least. */
  private static final double DETAILED = 10;

  private static final double LEAST = 7;

  void paint(Canvas canvas, Pose pose, Color color, boolean braking) {
    double pixels = length * canvas.projection().of(pose.position()).scale();
    Color rearLight = braking ? BRAKE_LIGHT : TAIL_LIGHT;
    if (pixels < DETAILED) {
      double grown = Math.max(1, LEAST / pixels) / 2;
      double half = Math.max(width / 2, 2 * length / pixels);
      Shape mark =
          Patch.outline(
              canvas.projection(), pose.rectangle(-grown * length, grown * length, -half, half, 0));
      canvas.pen(GLASS, 1).draw(mark);
      canvas.fill(mark, color);
    } else if (canvas.projection().hasDepth()) {
      paintSolid(canvas, pose, color, rearLight);
    } else {
      paintFromAbove(canvas, pose, color, rearLight);
    }
  }

  private void paintFromAbove(Canvas canvas, Pose pose, Color color, Color rearLight) {
    Spot spot = canvas.projection().of(pose.position());
    AffineTransform place = AffineTransform.getTranslateInstance(spot.x(), spot.y());
    place.rotate(pose.heading().x(), -pose.heading().y());
    place.scale(length * spot.scale(), width * spot.scale());
    Shape body = part(place, -0.5, 0.5, -0.5, 0.5);
    canvas.pen(SHADOW, 1.5).draw(body);
    canvas.fill(body, color);
    canvas.fill(part(place, -0.34, 0.24, -0.39, 0.39), GLASS);
    canvas.fill(part(place, -0.24, 0.08, -0.35, 0.35), color);
    for (double side : new double[] {-0.48, 0.1}) {
      canvas.fill(part(place, 0.43, 0.49, side + 0.06, side + 0.32), HEADLIGHT);
      canvas.fill(
          part(place, rearLight.equals(BRAKE_LIGHT) ? -0.54 : -0.49, -0.41, side, side + 0.38),
          rearLight);
    }
  }

  /** The bounds are shares of the length and of the width, from the middle. */
  private static Shape part(
      AffineTransform place, double rear, double front, double from, double to) {
    return place.createTransformedShape(
        new RoundRectangle2D.Double(
            rear, from, front - rear, to - from, 0.2 * (front - rear), 0.5 * (to - from)));
  }

  private void paintSolid(Canvas canvas, Pose pose, Color color, Color rearLight) {
    new Patch(slice(pose, -0.53, 0.53, 0.58, 0), SHADOW).paint(canvas);
    box(canvas, slice(pose, -0.5, 0.5, 0.5, SILL), slice(pose, -0.5, 0.5, 0.5, HOOD), color, color);
    for (double side : new double[] {-0.48, 0.14}) {
      lamp(canvas, pose, 1, side, HEADLIGHT);
      lamp(canvas, pose, -1, side, rearLight);
    }
    box(
        canvas,
        slice(pose, -0.38, 0.24, 0.46, HOOD),
        slice(pose, -0.27, 0.08, 0.39, ROOF),
        GLASS,
        color);
  }

  private List<Vec> slice(Pose pose, double rear, double front, double half, double height) {
    return pose.rectangle(rear * length, front * length, -half * width, half * width, height);
  }

  /** The {@code end} is 1 for the front and -1 for the rear. */
  private void lamp(Canvas canvas, Pose pose, int end, double side, Color color) {
    double ahead = end * length / 2;
    double from = end * side * width;
    double to = end * (side + 0.34) * width;
    face(
        canvas,
        List.of(
            pose.at(ahead, from, 0.5),
            pose.at(ahead, to, 0.5),
            pose.at(ahead, to, HOOD),
            pose.at(ahead, from, HOOD)),
        color);
  }

  private static void box(Canvas canvas, List<Vec> low, List<Vec> high, Color sides, Color top) {
    for (int i = 0; i < 4; i++) {
      int next = (i + 1) % 4;
      Vec outward = low.get(next).minus(low.get(i)).cross(Vec.Z).unit();
      face(
          canvas,
          List.of(low.get(i), low.get(next), high.get(next), high.get(i)),
          Colors.mix(sides, Color.BLACK, 0.3 - 0.22 * outward.dot(SUN)));
    }
    face(canvas, high, top);
  }

  /** Its corners run counterclockwise when seen from outside; from behind it is left out. */
  private static void face(Canvas canvas, List<Vec> corners, Color color) {
    Spot a = canvas.projection().of(corners.get(0));
    Spot b = canvas.projection().of(corners.get(1));
    Spot c = canvas.projection().of(corners.get(2));
    if ((b.x() - a.x()) * (c.y() - a.y()) < (b.y() - a.y()) * (c.x() - a.x())) {
      new Patch(corners, color).paint(canvas);
    }
  }
}
