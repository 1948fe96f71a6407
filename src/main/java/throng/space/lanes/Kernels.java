package throng.space.lanes;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Loads the kernels. Vector code is a hundred times slower until the JIT has compiled it, so a
 * kernel is made only when scalar loops have done much of its work, and is trained on another
 * thread before it is used. No result depends on when that happens.
 */
public final class Kernels {
  /**
   * The property is {@code off} for no lanes, or {@code eager} to use untrained kernels at once.
   */
  private static final String MODE = System.getProperty("throng.lanes", "");

  private static final String MODULE = "jdk.incubator.vector";

  /** Candidates; about a twentieth of a second. */
  private static final long WORK_THAT_PAYS = 10_000_000;

  private static final int TRAINING_ROWS = 48;
  private static final int TRAINING_CALLS = 500;
  private static final long REST_NANOS = 4_000_000;
  private static final long TRAINING_NANOS = 20_000_000_000L;

  /** Compiled, a candidate takes 2 to 8 ns, and otherwise more than 100. */
  private static final int COMPILED_NANOS = 30;

  private static final Object TRAINING = new Object();
  private static final Map<Variant, Demand> DEMANDS = new ConcurrentHashMap<>();

  /** The lanes of the kernels that are ready. */
  private static volatile int width = 1;

  private Kernels() {}

  /** How many rows a kernel serves at once. It is known as soon as one is ready. */
  public static int width() {
    return width;
  }

  /** The wish for one kernel, shared by all threads and runs. */
  public static final class Demand {
    private final Variant variant;
    private final AtomicLong work = new AtomicLong();
    private volatile @Nullable Kernel kernel;

    private Demand(Variant variant) {
      this.variant = variant;
    }

    /** Null until it is ready. */
    public @Nullable Kernel kernel() {
      return kernel;
    }

    /** Tells of candidates that scalar loops have gone through for want of the kernel. */
    public void addWork(long candidates) {
      long before = work.getAndAdd(candidates);
      if (before < WORK_THAT_PAYS && before + candidates >= WORK_THAT_PAYS) {
        Thread trainer = new Thread(this::prepare, "throng-lanes");
        trainer.setDaemon(true);
        trainer.start();
      }
    }

    private void prepare() {
      // One at a time, since the JIT has few threads and the run needs them too.
      synchronized (TRAINING) {
        create(variant).filter(Kernels::train).ifPresent(this::offer);
      }
    }

    private void offer(Kernel ready) {
      width = ready.lanes();
      kernel = ready;
    }
  }

  public static Demand demandFor(Variant variant) {
    return DEMANDS.computeIfAbsent(
        variant,
        first -> {
          Demand demand = new Demand(variant);
          if (MODE.equals("eager")) {
            demand.work.set(WORK_THAT_PAYS);
            create(variant).ifPresent(demand::offer);
          }
          return demand;
        });
  }

  /** The number of lanes that long runs get; 1 if they get none. */
  public static int lanes() {
    return create(new Variant(Term.COUNT, false, false, false, 0)).map(Kernel::lanes).orElse(1);
  }

  /** A kernel that may still be slow. Empty if this JVM has no Vector API for us. */
  private static Optional<Kernel> create(Variant variant) {
    if (MODE.equals("off")) {
      return Optional.empty();
    }
    try (InputStream template = Kernels.class.getResourceAsStream("VectorKernel.class")) {
      loadModule();
      Class<?> type =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(
                  Objects.requireNonNull(template).readAllBytes(), variant, true)
              .lookupClass();
      return Optional.of((Kernel) type.getDeclaredConstructor().newInstance())
          .filter(kernel -> kernel.lanes() > 1);
    } catch (IOException | ReflectiveOperationException | LinkageError | RuntimeException missing) {
      return Optional.empty();
    }
  }

  /**
   * With {@code --add-modules}, Java would print a warning at every start. This is no public API:
   * it needs the export that the jar's manifest and the launchers ask for.
   */
  private static void loadModule() throws ReflectiveOperationException {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, MODULE);
    }
  }

  /** Returns whether it has become fast. It never does where the JIT has no vector instructions. */
  private static boolean train(Kernel kernel) {
    Batch batch = new Batch();
    double[] numbers = new double[TRAINING_ROWS + Batch.MOST_LANES];
    Arrays.setAll(numbers, row -> row % 7);
    batch.x = batch.y = batch.z = batch.u = batch.v = batch.w = numbers;
    batch.periodX = batch.periodY = batch.periodZ = 7;
    double[] results = new double[Batch.LENGTH];
    for (long begun = System.nanoTime(); System.nanoTime() - begun < TRAINING_NANOS; ) {
      // Many short calls make the JIT take up the kernel before the small methods that it calls.
      for (int call = 0; call < TRAINING_CALLS; call++) {
        batch.candidates = call % 4;
        kernel.run(batch, call % TRAINING_ROWS, results);
      }
      batch.candidates = TRAINING_ROWS;
      long start = System.nanoTime();
      kernel.run(batch, 0, results);
      if (System.nanoTime() - start < COMPILED_NANOS * TRAINING_ROWS) {
        return true;
      }
      LockSupport.parkNanos(REST_NANOS);
    }
    return false;
  }
}
