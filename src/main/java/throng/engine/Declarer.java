package throng.engine;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/**
 * Lets a part of a model, such as a set of measures that several models share, declare in its name.
 */
public final class Declarer {
  private final Model model;

  Declarer(Model model) {
    this.model = model;
  }

  public Model model() {
    return model;
  }

  public RealParameter real(String name, double byDefault, String unit, String help) {
    return model.real(name, byDefault, unit, help);
  }

  public IntParameter integer(String name, int byDefault, String unit, String help) {
    return model.integer(name, byDefault, unit, help);
  }

  public <E extends Enum<E>> ChoiceParameter<E> choice(String name, E byDefault, String help) {
    return model.choice(name, byDefault, help);
  }

  public TextParameter text(String name, String byDefault, String range, String help) {
    return model.text(name, byDefault, range, help);
  }

  /** Unless the model has its own of that name. It exists only while {@code requested} holds. */
  public void measureOnRequest(
      String name,
      String unit,
      String help,
      DoubleSupplier formula,
      int interval,
      BooleanSupplier requested) {
    if (!model.declares(name)) {
      model.measure(name, unit, help, formula).every(() -> interval).headline().requested =
          requested;
    }
  }

  /** Like {@link #measureOnRequest}. */
  public void resultOnRequest(
      String name, String unit, String help, DoubleSupplier formula, BooleanSupplier requested) {
    if (!model.declares(name)) {
      model.result(name, unit, help, formula).requested = requested;
    }
  }

  /**
   * Has {@code sample} called after each measured step, and {@code forget} when the statistics
   * start anew.
   */
  public void observe(Runnable sample, Runnable forget) {
    model.samplers.add(sample);
    model.statisticsResets.add(forget);
  }
}
