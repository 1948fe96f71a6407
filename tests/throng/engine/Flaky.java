package throng.engine;

import java.util.concurrent.atomic.AtomicInteger;

/** A test model that fails for a reason outside its settings. */
@About(name = "flaky", title = "Flaky", summary = "It throws a few times.")
public final class Flaky extends Countdown {
  public static final AtomicInteger FAILURES_LEFT = new AtomicInteger();

  final IntParameter share =
      integer("share", 1, "", "Its rule fails for from=1.")
          .byDefault("100 / (from - 1)", () -> 100 / (from.get() - 1));

  public Flaky(long seed) {
    super(seed);
  }

  public Flaky() {
    this(0);
  }

  @Override
  protected void advance() {
    if (FAILURES_LEFT.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
      throw new IllegalStateException("not now");
    }
    super.advance();
  }
}
