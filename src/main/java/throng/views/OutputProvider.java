package throng.views;

import java.util.List;
import throng.engine.Model;

/**
 * Adds files to a run's folder, and pictures and tables to its report. List the class in {@code
 * META-INF/services/throng.views.OutputProvider}. Every provider is asked about every model.
 *
 * <pre>{@code
 * public class ChaseOutputs implements OutputProvider {
 *   public List<Output> outputsOf(Model model) {
 *     return model instanceof Chase chase
 *         ? List.of(Output.text("catches.csv", chase::writeCatches))
 *         : List.of();
 *   }
 * }
 * }</pre>
 */
public interface OutputProvider {
  /**
   * Returns what is to be written for a started model; an empty list for a model that this provider
   * does not know. It is called before the first step. The contents are made when the run stops.
   */
  List<Output> outputsOf(Model model);
}
