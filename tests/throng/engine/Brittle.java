package throng.engine;

/** A test model with a fault in its code. */
@About(name = "brittle", title = "Brittle", summary = "It throws when asked to.")
public final class Brittle extends Countdown {
  final IntParameter breaksAt =
      integer("breaks-at", 0, "", "The step in which it throws; 0 for none.").atLeast(0).live();
  final SwitchParameter greedy = onOff("greedy", false, "Whether it asks for too much memory.");

  final SwitchParameter fatal = onOff("fatal", false, "Whether it throws what no sweep catches.");

  public Brittle(long seed) {
    super(seed);
  }

  public Brittle() {
    this(0);
  }

  @Override
  protected void advance() {
    if (fatal.isOn()) {
      throw new NoClassDefFoundError("shattered");
    }
    if (greedy.isOn()) {
      left = new long[Integer.MAX_VALUE].length;
    }
    if (step() + 1 == breaksAt.get()) {
      throw new IllegalStateException("snapped");
    }
    super.advance();
  }
}
