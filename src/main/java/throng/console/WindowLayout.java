package throng.console;

import com.formdev.flatlaf.util.UIScale;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Window;

/** Puts console, view and charts side by side. */
final class WindowLayout {
  /** Room for the frames that a window manager adds. */
  private static final int GAP = 6;

  private WindowLayout() {}

  static void arrange(Window console, Window view, Window charts) {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    int consoleWidth = Math.min(screen.width / 3, Math.max(UIScale.scale(420), screen.width / 5));
    int rest = screen.width - consoleWidth - 2 * GAP;
    int viewWidth = Math.min(rest * 62 / 100, screen.height - UIScale.scale(120));
    int chartsWidth = Math.min(rest - viewWidth, viewWidth);
    int height = Math.min(screen.height, viewWidth + UIScale.scale(170));
    int left = screen.x + (rest - viewWidth - chartsWidth) / 2;
    console.setBounds(left, screen.y, consoleWidth, height);
    view.setBounds(left + consoleWidth + GAP, screen.y, viewWidth, height);
    charts.setBounds(left + consoleWidth + viewWidth + 2 * GAP, screen.y, chartsWidth, height);
  }
}
