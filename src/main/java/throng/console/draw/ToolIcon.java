package throng.console.draw;

import com.formdev.flatlaf.icons.FlatAbstractIcon;
import java.awt.Component;
import java.awt.Graphics2D;
import java.awt.Polygon;
import throng.views.Colors;

/** Shows a tool's shape in the color that it has on the plan, and so serves as the key. */
final class ToolIcon extends FlatAbstractIcon {
  private final Tool tool;

  ToolIcon(Tool tool) {
    super(16, 16, Colors.INK);
    this.tool = tool;
  }

  @Override
  protected void paintIcon(Component button, Graphics2D graphics) {
    switch (tool) {
      case MOVE ->
          graphics.fill(new Polygon(new int[] {3, 3, 7, 13}, new int[] {1, 15, 11, 11}, 4));
      case FLOOR -> graphics.drawRect(1, 2, 13, 11);
      case WALL -> graphics.fillRect(1, 7, 14, 2);
      case OBSTACLE -> {
        graphics.setColor(Colors.MUTED);
        graphics.fillRect(1, 4, 14, 8);
      }
      case COLUMN -> {
        graphics.setColor(Colors.MUTED);
        graphics.fillOval(2, 2, 12, 12);
      }
      case DOOR -> {
        graphics.setColor(Colors.GREEN);
        graphics.fillRect(1, 5, 14, 5);
      }
      case START -> {
        graphics.setColor(Colors.translucent(Colors.ORANGE, 0.5));
        graphics.fillRect(1, 2, 14, 12);
      }
    }
  }
}
