package throng.models.highway;

/**
 * How a car's driver decides. To add one, list its class in {@code
 * META-INF/services/throng.models.highway.Driver} and choose it with {@code driver=NAME}.
 *
 * <p>One object drives all cars, perhaps on several threads, so it has no fields that change.
 */
public interface Driver {
  /** Lower case, with hyphens. */
  String name();

  /**
   * The change of speed that it asks for in this step. The road's limits apply afterwards.
   *
   * @param gap the distance to the car ahead
   * @param speed its own speed
   * @param road for its limits and its cruise speed
   */
  double acceleration(double gap, double speed, Highway road);
}
