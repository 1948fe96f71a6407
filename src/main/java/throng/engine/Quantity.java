package throng.engine;

/** Something that a run reports under {@code results}. */
public abstract sealed class Quantity permits Measure, Result {
  private final String name;
  private final String unit;
  private final String help;

  Quantity(String name, String unit, String help) {
    this.name = name;
    this.unit = unit;
    this.help = help;
  }

  public final String name() {
    return name;
  }

  /** Empty for a count or a pure number. */
  public final String unit() {
    return unit;
  }

  /** One sentence. */
  public final String help() {
    return help;
  }

  /** Its value for the run so far; NaN where it is undefined. */
  public abstract double result();
}
