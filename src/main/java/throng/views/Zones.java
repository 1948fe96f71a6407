package throng.views;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import throng.engine.Sensing.Zone;
import throng.space.Vec;

/** Draws what a selected agent senses: sectors in the plane, balls with a cone in space. */
final class Zones {
  private static final int CORNERS = 48;

  private Zones() {}

  static void draw(Canvas canvas, Vec position, Vec heading, List<Zone> zones) {
    for (int i = 0; i < zones.size(); i++) {
      Zone zone = zones.get(i);
      Color color = Colors.kind(i + 1);
      if (canvas.projection().hasDepth()) {
        drawBall(canvas, position, heading, zone, color);
      } else {
        drawSector(canvas, position, heading, zone, color);
      }
      double left = canvas.visible().getX() + 16;
      double baseline = canvas.visible().getY() + 26 + 17 * i;
      boolean blind = zone.halfAngle() > Math.PI / 2;
      String cone =
          zone.halfAngle() >= Math.PI ? "" : blind ? ", blind behind" : ", in a cone ahead";
      canvas.fill(Canvas.circle(left + 4, baseline - 4, 4), color);
      canvas.text(zone.name() + cone, left + 13, baseline, 0, Colors.INK);
    }
  }

  private static void drawSector(Canvas canvas, Vec position, Vec heading, Zone zone, Color color) {
    List<Vec> outline = new ArrayList<>();
    for (int i = 0; i <= CORNERS; i++) {
      outline.add(
          position.plus(
              heading.rotated(zone.halfAngle() * (2.0 * i / CORNERS - 1)).times(zone.radius())));
    }
    if (zone.halfAngle() < Math.PI) {
      outline.add(position);
    }
    Path2D sector = canvas.path(outline);
    sector.closePath();
    canvas.fill(sector, Colors.translucent(color, 0.1));
    canvas.pen(color, 1.3).draw(sector);
  }

  private static void drawBall(Canvas canvas, Vec position, Vec heading, Zone zone, Color color) {
    Ellipse2D ball = canvas.ball(position, zone.radius());
    canvas.fill(ball, Colors.translucent(color, 0.05));
    canvas.pen(Colors.translucent(color, 0.8), 1.2).draw(ball);
    if (zone.halfAngle() >= Math.PI) {
      return;
    }
    List<Vec> rim = new ArrayList<>();
    for (int i = 0; i <= CORNERS; i++) {
      Vec direction =
          heading.tilted(
              Math.cos(zone.halfAngle()), Math.sin(zone.halfAngle()), 2 * Math.PI * i / CORNERS);
      rim.add(position.plus(direction.times(zone.radius())));
      if (i % 4 == 0) {
        canvas
            .pen(Colors.translucent(color, 0.35), 1)
            .draw(canvas.path(List.of(position, rim.get(i))));
      }
    }
    canvas.pen(color, 1.3).draw(canvas.path(rim));
  }
}
