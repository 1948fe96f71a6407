package throng.models.traffic.layout;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import throng.models.traffic.Layout;

/** Gives the roads that enter one junction of a map their signal phase, or their priority. */
final class RightOfWay {
  /** The cosine of 45 degrees: roads nearer than that to the main one's axis share its green. */
  private static final double SAME_AXIS = 0.707;

  /** Two tertiary roads, or a secondary and a residential one. */
  private static final int MAJOR_IMPORTANCE = 4;

  private final Leg main;
  private final boolean signalized;
  private final boolean ranked;

  RightOfWay(List<Leg> entering, Control control, Signals signals) {
    main =
        Collections.max(
            entering, Comparator.comparingInt(RightOfWay::importance).thenComparingInt(Leg::lanes));
    int crossing =
        entering.stream()
            .filter(this::crossesMain)
            .mapToInt(RightOfWay::importance)
            .max()
            .orElse(-1);
    boolean major =
        crossing > 0
            && importance(main) + crossing >= MAJOR_IMPORTANCE
            && importance(main) < Street.MOTORWAY;
    signalized = control == Control.SIGNAL && (signals == Signals.ALL ? crossing >= 0 : major);
    ranked =
        signalized
            || (control != Control.EQUAL
                && entering.stream().anyMatch(road -> importance(road) < importance(main)));
  }

  int phase(Leg road) {
    return !signalized ? Layout.NONE : crossesMain(road) ? 1 : 0;
  }

  boolean isMinor(Leg road) {
    return ranked && !signalized && importance(road) < importance(main);
  }

  boolean isRanked() {
    return ranked;
  }

  private boolean crossesMain(Leg road) {
    return Math.abs(road.directionAt(road.end()).dot(main.directionAt(main.end()))) < SAME_AXIS;
  }

  private static int importance(Leg road) {
    return road.importanceAt(road.end());
  }
}
