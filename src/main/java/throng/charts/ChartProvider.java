package throng.charts;

import java.util.List;
import throng.engine.Model;

/**
 * Adds charts to the console's Charts window, under the chart of the measures. List the class in
 * {@code META-INF/services/throng.charts.ChartProvider}. Every provider is asked about every model.
 *
 * <pre>{@code
 * public class ChaseCharts implements ChartProvider {
 *   public List<LiveChart> chartsOf(Model model) {
 *     return model instanceof Chase chase ? List.of(new SpeedHistogram(chase)) : List.of();
 *   }
 * }
 * }</pre>
 */
public interface ChartProvider {
  /**
   * Returns new charts of a started model; an empty list for a model that this provider does not
   * know. It is called again after each restart and rewind, and when the user chooses other
   * measures.
   */
  List<LiveChart> chartsOf(Model model);
}
