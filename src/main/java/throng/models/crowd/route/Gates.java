package throng.models.crowd.route;

import java.util.Arrays;
import java.util.List;
import throng.models.crowd.Door;
import throng.models.crowd.FloorPlan;

/**
 * The openings of a floor, with their true widths. Doors of one exit that touch are one gate, and
 * the two sides of a line across the floor share its width.
 */
public final class Gates {
  private static final double TOUCHING = 1e-6;

  /** A gate has the number of its first door. */
  private final int[] gates;

  private final double[] widths;

  public Gates(FloorPlan plan) {
    List<Door> doors = plan.doors();
    gates = new int[doors.size()];
    widths = new double[doors.size()];
    Arrays.setAll(gates, door -> door);
    boolean[] isBackSide = new boolean[doors.size()];
    for (int door = 0; door < gates.length; door++) {
      Door own = doors.get(door);
      for (int earlier = 0; earlier < door; earlier++) {
        Door other = doors.get(earlier);
        boolean leadsOn = own.to().minus(other.from()).length() < TOUCHING;
        boolean follows = own.from().minus(other.to()).length() < TOUCHING;
        if (own.exit() == other.exit() && (leadsOn || follows)) {
          join(gates[earlier], gates[door]);
          isBackSide[door] |= leadsOn && follows;
        }
      }
    }
    for (int door = 0; door < gates.length; door++) {
      widths[gates[door]] += isBackSide[door] ? 0 : doors.get(door).width();
    }
  }

  private void join(int one, int other) {
    Arrays.setAll(gates, i -> gates[i] == Math.max(one, other) ? Math.min(one, other) : gates[i]);
  }

  /** The gate of a door; its number is less than the count of the doors. */
  public int of(int door) {
    return gates[door];
  }

  public double width(int gate) {
    return widths[gate];
  }
}
