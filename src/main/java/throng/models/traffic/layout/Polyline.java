package throng.models.traffic.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import throng.space.Vec;

/**
 * A line of straight pieces, addressed by the distance along it. It goes straight on past its ends.
 */
public final class Polyline {
  private final double[] x;
  private final double[] y;
  private final double[] distances;

  /** Needs two distinct points. */
  public Polyline(List<Vec> points) {
    List<Vec> distinct = new ArrayList<>();
    for (Vec point : points) {
      if (distinct.isEmpty() || point.minus(distinct.get(distinct.size() - 1)).length() > 1e-6) {
        distinct.add(point);
      }
    }
    x = distinct.stream().mapToDouble(Vec::x).toArray();
    y = distinct.stream().mapToDouble(Vec::y).toArray();
    distances = new double[x.length];
    for (int i = 1; i < x.length; i++) {
      distances[i] = distances[i - 1] + distinct.get(i).minus(distinct.get(i - 1)).length();
    }
  }

  public double length() {
    return distances[distances.length - 1];
  }

  public Vec pointAt(double distance) {
    int i = pieceAt(distance);
    double share = (distance - distances[i]) / (distances[i + 1] - distances[i]);
    return new Vec(x[i] + share * (x[i + 1] - x[i]), y[i] + share * (y[i + 1] - y[i]));
  }

  public Vec directionAt(double distance) {
    int i = pieceAt(distance);
    return new Vec(x[i + 1] - x[i], y[i + 1] - y[i]).unit();
  }

  /** That many even pieces, as one more point. */
  public List<Vec> divided(int pieces) {
    return IntStream.rangeClosed(0, pieces).mapToObj(i -> pointAt(length() * i / pieces)).toList();
  }

  /** The distance along it of its point nearest to another. */
  public double project(Vec point) {
    double least = Double.POSITIVE_INFINITY;
    double found = 0;
    for (int i = 0; i + 1 < x.length; i++) {
      double length = distances[i + 1] - distances[i];
      Vec along = new Vec((x[i + 1] - x[i]) / length, (y[i + 1] - y[i]) / length);
      Vec offset = new Vec(point.x() - x[i], point.y() - y[i]);
      double foot = Math.max(0, Math.min(length, offset.dot(along)));
      double squared = offset.minus(along.times(foot)).lengthSquared();
      if (squared < least) {
        least = squared;
        found = distances[i] + foot;
      }
    }
    return found;
  }

  public double distanceTo(Vec point) {
    return pointAt(project(point)).minus(point).length();
  }

  private int pieceAt(double distance) {
    int low = 0;
    int high = distances.length - 2;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (distances[middle] <= distance) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
