package throng.console;

import java.util.concurrent.locks.LockSupport;

/** Holds a playing model to a speed that the eye can follow. */
final class Pace {
  /** A late step is made up for within this time, and no later. */
  private static final long CATCH_UP_NANOS = 100_000_000;

  private volatile double factor = 1;
  private long due = System.nanoTime();

  /** A multiple of the view's own pace; infinite for as fast as the model goes. */
  void setFactor(double newFactor) {
    factor = newFactor;
  }

  /** Returns at once when the thread is interrupted, which is how MASON pauses. */
  void awaitNextStep(double stepsPerSecond) {
    long now = System.nanoTime();
    due = Math.max(due, now - CATCH_UP_NANOS) + (long) (1e9 / (stepsPerSecond * factor));
    while (due > now && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(due - now);
      now = System.nanoTime();
    }
    due = Math.min(due, now);
  }
}
