package throng.views;

import java.util.Optional;
import throng.engine.Model;

/**
 * Gives a model a view of its own. List the class in {@code
 * META-INF/services/throng.views.ViewProvider}. A user's providers are asked before Throng's, so
 * they can also replace a built-in view.
 *
 * <pre>{@code
 * public class ChaseView implements ViewProvider {
 *   public Optional<View> viewOf(Model model) {
 *     return model instanceof Chase chase
 *         ? Optional.of(Views.standard(chase).add(nestOf(chase)))
 *         : Optional.empty();
 *   }
 * }
 * }</pre>
 */
public interface ViewProvider {
  /** The view of a started model; empty for models that this provider does not know. */
  Optional<View> viewOf(Model model);
}
