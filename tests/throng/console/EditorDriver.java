package throng.console;

import static throng.console.ConsoleDriver.act;
import static throng.console.ConsoleDriver.all;
import static throng.console.ConsoleDriver.ask;
import static throng.console.ConsoleDriver.await;
import static throng.console.ConsoleDriver.find;
import static throng.console.ConsoleDriver.named;

import java.awt.Component;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import javax.swing.AbstractButton;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import throng.console.draw.PlaneCanvas;
import throng.space.Vec;

/** Works the editor that is open. */
final class EditorDriver {
  private EditorDriver() {}

  /** A button of the editor itself; the console may have one with the same text. */
  static AbstractButton button(String text) {
    return find(
        AbstractButton.class,
        button ->
            text.equals(button.getText())
                && SwingUtilities.getWindowAncestor(button) instanceof EditorWindow);
  }

  static void press(String text) {
    AbstractButton button = button(text);
    SwingUtilities.invokeLater(() -> button.doClick(0));
    act(() -> {});
  }

  /** Presses Run, and waits until the editor has closed. */
  static void run() {
    press("Run");
    await("the start", () -> !isOpen() || !messageNow().equals("Starting..."));
    if (ask(EditorDriver::isOpen)) {
      throw new AssertionError(ask(EditorDriver::messageNow));
    }
  }

  static boolean isOpen() {
    return !all(EditorWindow.class, Component::isShowing).isEmpty();
  }

  private static String messageNow() {
    return all(JTextArea.class, area -> "editor message".equals(area.getName())).get(0).getText();
  }

  /** Waits until the editor's message has these words, and returns it. */
  static String told(String words) {
    named(JTextArea.class, "editor message");
    await("'" + words + "'", () -> messageNow().contains(words));
    return ask(EditorDriver::messageNow);
  }

  static void write(String name, String text) {
    JTextComponent field = named(JTextComponent.class, name);
    act(() -> field.setText(text));
  }

  static String read(String name) {
    return ask(named(JTextComponent.class, name)::getText);
  }

  static void clickAt(double x, double y) {
    drag(x, y, x, y);
  }

  /** In meters. */
  static void drag(double fromX, double fromY, double toX, double toY) {
    PlaneCanvas canvas = find(PlaneCanvas.class, shown -> shown.getWidth() > 0);
    act(
        () -> {
          Point2D to = canvas.pixelOf(new Vec(toX, toY));
          send(canvas, MouseEvent.MOUSE_PRESSED, canvas.pixelOf(new Vec(fromX, fromY)));
          send(canvas, MouseEvent.MOUSE_DRAGGED, to);
          send(canvas, MouseEvent.MOUSE_RELEASED, to);
        });
  }

  private static void send(Component target, int kind, Point2D at) {
    int x = (int) Math.round(at.getX());
    int y = (int) Math.round(at.getY());
    target.dispatchEvent(
        new MouseEvent(
            target, kind, 0, InputEvent.BUTTON1_DOWN_MASK, x, y, 1, false, MouseEvent.BUTTON1));
  }
}
