package throng.engine;

/** A model holds state that a checkpoint would lose. The message says what, and what to do. */
public final class UnsavableStateException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  UnsavableStateException(String clause) {
    super("The model cannot be saved: " + clause + ".");
  }
}
