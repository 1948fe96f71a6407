package throng.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import throng.experiment.RunListener;

/** Warnings on standard error, and on a terminal a progress bar with the time left. */
final class Progress implements RunListener, AutoCloseable {
  private static final int WIDTH = 78;
  private static final String ERASE = "\r" + " ".repeat(WIDTH) + "\r";

  private final PrintWriter err;
  private final BooleanSupplier stop;
  private final boolean terminal = isTerminal();
  private @Nullable ProgressBar bar;

  Progress(PrintWriter err, BooleanSupplier stop) {
    this.err = err;
    this.stop = stop;
  }

  @Override
  public boolean shouldStop() {
    return stop.getAsBoolean();
  }

  /** Some JDKs give a console also for a pipe, and those have a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }

  @Override
  public void warning(String sentence) {
    err.println((bar == null ? "" : ERASE) + "Warning: " + sentence);
  }

  @Override
  public void progress(long done, long total) {
    if (terminal) {
      if (bar == null) {
        bar =
            new ProgressBarBuilder()
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(
                    new DelegatingProgressBarConsumer(
                        line -> err.append('\r').append(line).flush(), WIDTH))
                .build();
      }
      // A figure's sweeps share one bar.
      bar.maxHint(total).stepTo(done);
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      err.append(ERASE).flush();
    }
  }
}
