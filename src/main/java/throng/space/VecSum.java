package throng.space;

/** A running sum of vectors. As a local variable it costs no allocation. */
public final class VecSum {
  private double x;
  private double y;
  private double z;
  private int count;

  /** Adds one term. */
  public void add(Vec term) {
    x += term.x();
    y += term.y();
    z += term.z();
    count++;
  }

  /** How many terms were added. */
  public int count() {
    return count;
  }

  /** Returns the sum; zero if there are no terms. */
  public Vec total() {
    return new Vec(x, y, z);
  }

  /** The mean of the terms; zero if there are none. */
  public Vec mean() {
    int terms = Math.max(count, 1);
    return new Vec(x / terms, y / terms, z / terms);
  }
}
