package throng.views;

/**
 * A model that makes its view itself, and so needs no {@link ViewProvider}. It suits a short
 * variation of another model.
 *
 * <pre>{@code
 * public View view() {
 *   return Views.inherited(this).addToScene(Layer.of("Nest", this::drawNest));
 * }
 * }</pre>
 */
public interface OwnView {
  /** Returns a new view of this model, which has been started. */
  View view();
}
