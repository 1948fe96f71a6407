package throng.gis.crs;

import throng.space.Vec;

/** A point with value equality. In degrees, x is the longitude. */
public record Vertex(double x, double y) {
  public Vertex { // Records tell -0.0 from 0.0, which would keep two streets from meeting.
    x += 0.0;
    y += 0.0;
  }

  public Vertex rounded(double stepsPerUnit) {
    return new Vertex(
        Math.rint(x * stepsPerUnit) / stepsPerUnit, Math.rint(y * stepsPerUnit) / stepsPerUnit);
  }

  public Vertex shifted(double offset) {
    return new Vertex(x + offset, y + offset);
  }

  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }

  public boolean fitsDegrees() {
    return Math.abs(x) <= 180 && Math.abs(y) <= 90;
  }

  public double distance(Vertex other) {
    return StrictMath.sqrt((other.x - x) * (other.x - x) + (other.y - y) * (other.y - y));
  }

  @Override
  public String toString() {
    return "(" + Decimals.of(x, 6) + ", " + Decimals.of(y, 6) + ")";
  }

  public Vec toVec() {
    return new Vec(x, y);
  }
}
