package throng.gis;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Spares the runs of a sweep from each parsing the same map. Plans are kept only while an instance
 * is open, so that a file edited between two runs in the console is read again.
 */
public final class RecentPlans implements AutoCloseable {
  private static final int KEPT = 4;
  private static final Map<Request, StreetPlan> PLANS = new LinkedHashMap<>();
  private static int keepers;

  private record Request(MapSource source, String center, double window) {}

  private RecentPlans() {}

  /** Until the result is closed, map files are taken not to change. */
  public static RecentPlans keep() {
    synchronized (PLANS) {
      keepers++;
    }
    return new RecentPlans();
  }

  /** What {@link StreetMaps#plan} gives. */
  public static StreetPlan plan(MapSource source, String center, double window) {
    Request request = new Request(source, center, window);
    StreetPlan plan;
    synchronized (PLANS) {
      plan = PLANS.get(request);
    }
    if (plan != null) {
      return plan;
    }
    plan = StreetMaps.plan(source, center, window);
    synchronized (PLANS) {
      if (keepers > 0 && PLANS.put(request, plan) == null && PLANS.size() > KEPT) {
        PLANS.remove(PLANS.keySet().iterator().next());
      }
    }
    return plan;
  }

  @Override
  public void close() {
    synchronized (PLANS) {
      if (--keepers == 0) {
        PLANS.clear();
      }
    }
  }
}
