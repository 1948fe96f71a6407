package throng.gis;

import java.util.List;
import org.jspecify.annotations.Nullable;
import throng.space.Vec;

/**
 * A whole map with a window on it. All lines are in meters from the middle of the map.
 *
 * @param window null if none was asked for and the usual one holds no road
 * @param streets the links of the whole map
 * @param frame the window's outline, closed
 * @param clipped the links of the window
 * @param warnings sentences for the user
 */
public record MapOverview(
    MapSurvey survey,
    String credit,
    @Nullable StreetPlan window,
    List<List<Vec>> streets,
    List<Vec> frame,
    List<List<Vec>> clipped,
    List<String> warnings) {}
