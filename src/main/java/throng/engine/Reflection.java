package throng.engine;

/** Reflective calls on members that are known to exist and to be accessible. */
final class Reflection {
  private Reflection() {}

  /** A call that the compiler thinks may fail. */
  interface Call<T> {
    T run() throws ReflectiveOperationException;
  }

  static <T> T call(Call<T> call) {
    try {
      return call.run();
    } catch (ReflectiveOperationException failure) {
      throw failure.getCause() instanceof RuntimeException thrown
          ? thrown
          : new IllegalStateException(failure);
    }
  }
}
