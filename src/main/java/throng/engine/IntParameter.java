package throng.engine;

import java.util.function.IntSupplier;

/** A parameter that is a whole number. The methods that return it complete its declaration. */
public final class IntParameter extends NumberParameter {
  private int number;

  IntParameter(String name, int defaultValue, String unit, String help) {
    super(name, defaultValue, unit, help);
    number = defaultValue;
  }

  public int get() {
    return number;
  }

  /** Both ends are allowed. */
  public IntParameter between(int low, int high) {
    max = high;
    return atLeast(low);
  }

  public IntParameter atLeast(int low) {
    min = low;
    return this;
  }

  /** The span of its slider, where the range is open or too wide to be handy. */
  public IntParameter slider(int low, int high) {
    sliderMin = low;
    sliderMax = high;
    return this;
  }

  /**
   * Lets the default follow from parameters declared earlier. It is fixed when a run starts.
   *
   * @param rule the same in words, for the help
   */
  public IntParameter byDefault(String rule, IntSupplier supplier) {
    followDefault(rule, () -> (double) supplier.getAsInt());
    return this;
  }

  /** May change in mid-run. */
  public IntParameter live() {
    makeLive();
    return this;
  }

  @Override
  public boolean isWhole() {
    return true;
  }

  @Override
  void valueChanged() {
    number = value.intValue();
  }
}
