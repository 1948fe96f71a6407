package throng.views;

import throng.models.crowd.CrowdModel;
import throng.models.crowd.view.FloorMaps;

/**
 * The maps of a whole run on a floor.
 *
 * @deprecated A run writes them as {@code density.png} and {@code pressure.png}. This class remains
 *     for programs written against 0.1.0.
 */
@Deprecated(since = "0.2.0")
public final class FloorViews {
  private FloorViews() {}

  /** The mean density over the measured steps. */
  public static View density(CrowdModel model) {
    return FloorMaps.density(model);
  }

  /** The mean pressure on those who were at each place. */
  public static View pressure(CrowdModel model) {
    return FloorMaps.pressure(model);
  }
}
