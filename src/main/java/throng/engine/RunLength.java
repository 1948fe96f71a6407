package throng.engine;

/**
 * How long a run is.
 *
 * @param steps the step at which it ends, unless the model ends itself sooner
 * @param burnIn how many steps at the start stay out of the results
 */
public record RunLength(long steps, long burnIn) {

  /** Throws a {@link BadInputException} if either number is negative. */
  public RunLength {
    if (steps < 0 || burnIn < 0) {
      throw new BadInputException(
          "A run cannot have "
              + steps
              + " steps and a burn-in of "
              + burnIn
              + "; both must be 0 or more.");
    }
  }
}
