package throng.space;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;

/** Shares a range of rows among threads. Which thread gets which rows must never matter. */
public final class Workers {
  public static final Workers ONE = new Workers(1, 1);

  /** All processors, but only as many as the number of rows pays for. */
  public static final Workers AUTOMATIC =
      new Workers(Runtime.getRuntime().availableProcessors(), 4096);

  public static final int MAX_THREADS = 1024;

  /** Enough shares that a thread with crowded rows does not keep the others waiting. */
  private static final int SHARES_PER_THREAD = 16;

  private final int threads;
  private final int rowsPerThread;

  /** Work on the rows from {@code from} up to but not including {@code to}. */
  @FunctionalInterface
  public interface Task {
    /** No two calls with the same {@code worker} run at once. */
    void run(int worker, int from, int to);
  }

  private static final class Pool {
    static final Executor THREADS =
        Executors.newCachedThreadPool(
            work -> {
              Thread thread = new Thread(work, "throng-worker");
              thread.setDaemon(true);
              return thread;
            });
  }

  private Workers(int threads, int rowsPerThread) {
    this.threads = threads;
    this.rowsPerThread = rowsPerThread;
  }

  /** That many threads, however little there is to do. */
  public static Workers of(int threads) {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new IllegalArgumentException(
          "The number of threads must be 1 to " + MAX_THREADS + ", not " + threads);
    }
    return new Workers(threads, 1);
  }

  /** One more than the highest worker number that a task can be given. */
  public int threads() {
    return threads;
  }

  /** Covers every row once, and returns or throws only when all threads have stopped. */
  public void run(int rows, Task task) {
    int used = threads == 1 ? 1 : Math.min(threads, rows / rowsPerThread);
    if (used <= 1) {
      task.run(0, 0, rows);
    } else {
      runShared(rows, used, task);
    }
  }

  private static void runShared(int rows, int used, Task task) {
    int share = Math.max(1, rows / (used * SHARES_PER_THREAD));
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int worker = used - 1; worker >= 0; worker--) {
      int number = worker;
      Runnable takeShares =
          () -> {
            for (int from = next.getAndAdd(share); from < rows; from = next.getAndAdd(share)) {
              task.run(number, from, Math.min(rows, from + share));
            }
          };
      // The caller is worker 0, and starts last.
      running.add(
          CompletableFuture.runAsync(takeShares, worker > 0 ? Pool.THREADS : Runnable::run));
    }
    try {
      CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
    }
  }
}
