package throng.views;

import java.util.Optional;
import throng.engine.Model;

/**
 * Gives a model a view of its own. List it in {@code META-INF/services/throng.views.ViewProvider}.
 */
public interface ViewProvider {
  /** The view of a started model; empty for models that this provider does not know. */
  Optional<View> viewOf(Model model);
}
