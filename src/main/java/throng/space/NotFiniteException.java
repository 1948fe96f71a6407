package throng.space;

/** A body's position has become infinite, or no number at all. */
public final class NotFiniteException extends ArithmeticException {
  private static final long serialVersionUID = 1;

  NotFiniteException(double coordinate) {
    super("a position has become " + coordinate);
  }
}
