package throng.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Component;
import java.awt.Container;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JFileChooser;
import javax.swing.JMenu;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import sim.display.Console;
import throng.Trials;
import throng.engine.Model;
import throng.experiment.Scenario;
import throng.space.Vec;

/** Works the real windows, and fails at its close if anything reached standard error. */
final class ConsoleDriver implements AutoCloseable {
  /** Only a hang takes this long. */
  private static final long PATIENCE_MILLIS = 120_000;

  /** MASON ends the process when its last console closes. */
  private static final Object KEEPS_THE_PROCESS_ALIVE = new Object();

  final ThrongConsole console;
  final ModelGui gui;
  private final PrintStream realErr = System.err;
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  ConsoleDriver(String settings) {
    this(() -> Consoles.open(Trials.scenario(settings).withSeed(11)));
  }

  @SuppressWarnings("unchecked")
  ConsoleDriver(Supplier<Console> opener) {
    assumeTrue(Consoles.hasDisplay(), "there is no display; run the tests under xvfb-run");
    Console.allControllers.put(KEEPS_THE_PROCESS_ALIVE, KEEPS_THE_PROCESS_ALIVE);
    System.setErr(new PrintStream(err, true, StandardCharsets.UTF_8));
    console = (ThrongConsole) opener.get();
    gui = (ModelGui) console.getSimulation();
  }

  static <T> T ask(Callable<T> question) {
    FutureTask<T> task = new FutureTask<>(question);
    SwingUtilities.invokeLater(task);
    try {
      return task.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException failure) {
      throw new AssertionError(failure);
    }
  }

  static void act(Runnable action) {
    ask(
        () -> {
          action.run();
          return null;
        });
  }

  static void await(String what, BooleanSupplier condition) {
    long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
    while (!ask(condition::getAsBoolean)) {
      assertThat(System.currentTimeMillis()).as("waiting for " + what).isLessThan(deadline);
      LockSupport.parkNanos(5_000_000);
    }
  }

  Model model() {
    return ask(gui::model);
  }

  /** Plays on for at least that many steps, and pauses. */
  void play(long steps) {
    long target = ask(() -> gui.model().step()) + steps;
    if (console.getPlayState() != Console.PS_PLAYING) {
      act(console.getPlayState() == Console.PS_PAUSED ? console::pressPause : console::pressPlay);
    }
    await("step " + target, () -> gui.model().schedule.getSteps() >= target);
    act(console::pressPause);
    assertThat(console.getPlayState()).isEqualTo(Console.PS_PAUSED);
  }

  /** Those in any open window. Call it on Swing's thread. */
  static <C> List<C> all(Class<C> type, Predicate<? super C> test) {
    List<Component> components = new ArrayList<>();
    for (Window window : Window.getWindows()) {
      if (window.isShowing()) {
        components.add(window);
      }
    }
    for (int i = 0; i < components.size(); i++) {
      if (components.get(i) instanceof Container container) {
        components.addAll(
            List.of(
                container instanceof JMenu menu
                    ? menu.getMenuComponents()
                    : container.getComponents()));
      }
    }
    return components.stream().filter(type::isInstance).map(type::cast).filter(test).toList();
  }

  static <C> C find(Class<C> type, Predicate<? super C> test) {
    await("a " + type.getSimpleName(), () -> !all(type, test).isEmpty());
    return ask(() -> all(type, test).get(0));
  }

  static <C extends Component> C named(Class<C> type, String name) {
    return find(type, component -> name.equals(component.getName()));
  }

  /** Returns when the click is done or has opened a dialog. */
  static void click(String text) {
    AbstractButton button = find(AbstractButton.class, found -> text.equals(found.getText()));
    SwingUtilities.invokeLater(() -> button.doClick(0));
    act(() -> {});
  }

  static void type(String parameter, String text) {
    JTextField field = named(JTextField.class, parameter + " field");
    act(
        () -> {
          field.setText(text);
          field.postActionEvent();
        });
  }

  static String message() {
    return ask(named(JTextArea.class, "message")::getText);
  }

  /** Answers the file dialog that is opening. */
  static void choose(Path file) {
    JFileChooser chooser = find(JFileChooser.class, Component::isShowing);
    act(
        () -> {
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
  }

  /** Sends the display a press, a drag to the other pixel if it differs, and a release. */
  static void mouse(Point2D from, Point2D to) {
    Component target = find(ViewDisplay.class, display -> true).insideDisplay;
    send(target, MouseEvent.MOUSE_PRESSED, from);
    if (!from.equals(to)) {
      send(target, MouseEvent.MOUSE_DRAGGED, to);
    }
    send(target, MouseEvent.MOUSE_RELEASED, to);
    if (from.equals(to)) {
      send(target, MouseEvent.MOUSE_CLICKED, to);
    }
  }

  private static void send(Component target, int kind, Point2D at) {
    int x = (int) Math.round(at.getX());
    int y = (int) Math.round(at.getY());
    act(
        () ->
            target.dispatchEvent(
                new MouseEvent(
                    target,
                    kind,
                    0,
                    InputEvent.BUTTON1_DOWN_MASK,
                    x,
                    y,
                    1,
                    false,
                    MouseEvent.BUTTON1)));
  }

  /** Where a point of the model is on the display. */
  Point2D pixelOf(Vec point) {
    ViewDisplay display = find(ViewDisplay.class, found -> true);
    await("the display's layout", () -> display.insideDisplay.width == display.display.getWidth());
    return ask(() -> display.projection().of(point).point());
  }

  @Override
  public void close() {
    try {
      act(console::doClose);
      act(() -> List.of(Window.getWindows()).forEach(Window::dispose));
    } finally {
      System.setErr(realErr);
    }
    assertThat(err.toString(StandardCharsets.UTF_8)).isEmpty();
  }

  /** Drags the timeline to a step. */
  void rewind(long step) {
    JSlider timeline = named(JSlider.class, "timeline");
    await(
        "the timeline",
        () ->
            timeline.getMaximum() == gui.timeline().furthest() - gui.timeline().first()
                && timeline.getValue() == gui.model().step() - gui.timeline().first());
    act(() -> timeline.setValue((int) (step - gui.timeline().first())));
  }

  /** Takes single steps while paused, by clicks with Shift. */
  void stepTo(long step) {
    JPanel play = new JPanel();
    play.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent click) {
            console.pressPlay();
          }
        });
    while (model().step() < step) {
      Toolkit.getDefaultToolkit()
          .getSystemEventQueue()
          .postEvent(
              new MouseEvent(
                  play, MouseEvent.MOUSE_CLICKED, 0, InputEvent.SHIFT_DOWN_MASK, 0, 0, 1, false));
    }
  }

  /** The hash that the run on screen has without any window. */
  String hashWithoutConsole() {
    Model headless = Scenario.repeating(model()).start();
    headless.runTo(model().step());
    return headless.stateHash();
  }
}
