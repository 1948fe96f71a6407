package throng.engine;

import throng.space.Space;

/** A test model that has no agents and ends itself. */
@About(name = "countdown", title = "Countdown", summary = "It stalls at zero.")
public class Countdown extends Model {
  final IntParameter from = integer("from", 40, "", "Where it starts.").atLeast(1);
  @Saved int left;
  final Measure remaining = measure("remaining", "", "What is left.", () -> left);

  public Countdown(long seed) {
    super(seed);
  }

  public Countdown() {
    this(0);
  }

  @Override
  protected Space setUp() {
    return Space.walled(1, 1);
  }

  @Override
  protected void populate() {
    left = from.get();
  }

  @Override
  protected void advance() {
    if (--left == 0) {
      end(Status.STALLED);
    }
  }
}
