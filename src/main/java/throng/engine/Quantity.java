package throng.engine;

/** Something that a run reports under {@code results}. */
public sealed interface Quantity permits Measure, Result {
  String name();

  /** Empty for a count or a pure number. */
  String unit();

  /** One sentence. */
  String help();

  /** Its value for the run so far; NaN where it is undefined. */
  double result();
}
