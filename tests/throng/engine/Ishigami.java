package throng.engine;

import throng.space.Space;

/** A test model whose result is the Ishigami function, with chance and with gaps if asked. */
@About(name = "ishigami", title = "Ishigami", summary = "Its Sobol indices are known.")
public final class Ishigami extends Model {
  enum Offset {
    NONE,
    UP,
    DOWN
  }

  final RealParameter x1 = real("x1", 0, "", "It acts alone and with x3.").between(-4, 4);
  final RealParameter x2 = real("x2", 0, "", "It acts alone.").between(-4, 4);
  final RealParameter x3 = real("x3", 0, "", "It acts only with x1.").between(-4, 4);
  final RealParameter idle = real("idle", 0, "", "It does nothing.").between(0, 1).live();
  final IntParameter stairs = integer("stairs", 0, "", "It is added.").between(0, 100);
  final ChoiceParameter<Offset> offset = choice("offset", Offset.NONE, "It adds 0, 3 or -3.");
  final RealParameter noise = real("noise", 0, "", "The spread that chance adds.").between(0, 100);
  final RealParameter limit = real("limit", 4, "", "A larger x2 is refused.").between(-4, 4);

  @Saved double drawn;

  final Result y = result("y", "", "The function.", this::value);
  final Result gappy =
      result("gappy", "", "Undefined for x1 above 3.", () -> x1.get() > 3 ? Double.NaN : value());
  final Result constant = result("constant", "", "Always the same.", () -> 0.1);

  public Ishigami(long seed) {
    super(seed);
  }

  public Ishigami() {
    this(0);
  }

  public static double of(double x1, double x2, double x3) {
    return StrictMath.sin(x1) * (1 + 0.1 * StrictMath.pow(x3, 4))
        + 7 * StrictMath.pow(StrictMath.sin(x2), 2);
  }

  private double value() {
    int shift = offset.is(Offset.NONE) ? 0 : offset.is(Offset.UP) ? 3 : -3;
    return of(x1.get(), x2.get(), x3.get()) + stairs.get() + shift + noise.get() * drawn;
  }

  @Override
  protected void check() {
    require(x2.get() <= limit.get(), "The parameter x2 is above the limit; lower it.");
  }

  @Override
  protected Space setUp() {
    return Space.walled(1, 1);
  }

  @Override
  protected void populate() {
    drawn = 0;
  }

  @Override
  protected void advance() {
    drawn = random().normal();
  }

  @Override
  public RunLength defaultLength() {
    return new RunLength(1, 0);
  }
}
