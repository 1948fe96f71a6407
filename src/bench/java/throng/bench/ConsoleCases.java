package throng.bench;

import java.awt.Graphics2D;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import sim.display.Console;
import sim.display.Display2D;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.FieldPortrayal2D;
import throng.console.Consoles;
import throng.experiment.Scenarios;

/** How smoothly the real console plays, with its charts and timeline at work. */
final class ConsoleCases {
  private static final int SECONDS = 8;

  private ConsoleCases() {}

  static void framesPerSecond() throws Exception {
    if (!Consoles.hasDisplay()) {
      Benchmarks.print("frames: skipped, as there is no display");
      return;
    }
    Console console =
        Consoles.open(
            Scenarios.find("vicsek")
                .with(Map.of("count", "20000", "box-size", "100", "speed", "0.5"), Path.of(""))
                .withSeed(1));
    AtomicLong frames = new AtomicLong();
    Display2D display =
        (Display2D) ((JFrame) console.getAllFrames().get(0)).getContentPane().getComponent(0);
    SwingUtilities.invokeAndWait(() -> display.attach(counter(frames), "Frame counter"));
    Thread.sleep(1000L * SECONDS);
    long firstStep = console.getSimulation().state.schedule.getSteps();
    frames.set(0);
    Thread.sleep(1000L * SECONDS);
    Benchmarks.print(
        "console, 20,000 Vicsek particles in %d x %d pixels: %d frames and %d steps a second",
        display.insideDisplay.getWidth(),
        display.insideDisplay.getHeight(),
        frames.get() / SECONDS,
        (console.getSimulation().state.schedule.getSteps() - firstStep) / SECONDS);
    SwingUtilities.invokeAndWait(console::pressStop);
  }

  @SuppressWarnings("serial")
  private static FieldPortrayal2D counter(AtomicLong frames) {
    return new FieldPortrayal2D() {
      @Override
      public void draw(Object field, Graphics2D graphics, DrawInfo2D info) {
        frames.incrementAndGet();
      }
    };
  }
}
