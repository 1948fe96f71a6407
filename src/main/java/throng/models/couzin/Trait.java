package throng.models.couzin;

import throng.engine.RealParameter;

/**
 * Something in which individuals may differ. Each has its own score for it, a normal number cut off
 * at ±2, and the common value times 1 + variation × score.
 *
 * @param number its place among an individual's scores
 */
public record Trait(int number, String name, RealParameter variation) {
  static final int COUNT = 5;

  /** Keeps every factor positive. */
  public static final double MAX_SCORE = 2;

  public double scoreOf(Individual individual) {
    return individual.scores[number];
  }

  double factorOf(Individual individual) {
    return 1 + variation.get() * scoreOf(individual);
  }
}
