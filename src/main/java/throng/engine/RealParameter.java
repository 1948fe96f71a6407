package throng.engine;

import java.util.function.DoubleSupplier;

/** A parameter that is a real number. The methods that return it complete its declaration. */
public final class RealParameter extends NumberParameter {
  private double number;

  RealParameter(String name, double defaultValue, String unit, String help) {
    super(name, defaultValue, unit, help);
    number = defaultValue;
  }

  public double get() {
    return number;
  }

  /** Both ends are allowed. */
  public RealParameter between(double low, double high) {
    return atLeast(low).atMost(high);
  }

  public RealParameter atLeast(double low) {
    min = low;
    return this;
  }

  public RealParameter atMost(double high) {
    max = high;
    return this;
  }

  /** Above 0. */
  public RealParameter positive() {
    minExcluded = true;
    return atLeast(0);
  }

  /** The span of its slider, where the range is open or too wide to be handy. */
  public RealParameter slider(double low, double high) {
    sliderMin = low;
    sliderMax = high;
    return this;
  }

  /** Also accepts a word, such as {@code all}, which {@link #get} reports as {@code meaning}. */
  public RealParameter or(String accepted, double meaning) {
    word = accepted;
    wordValue = meaning;
    return this;
  }

  /**
   * Lets the default follow from parameters declared earlier. It is fixed when a run starts.
   *
   * @param rule the same in words, for the help
   */
  public RealParameter byDefault(String rule, DoubleSupplier supplier) {
    followDefault(rule, supplier::getAsDouble);
    return this;
  }

  /** May change in mid-run. */
  public RealParameter live() {
    makeLive();
    return this;
  }

  @Override
  public boolean isWhole() {
    return false;
  }

  @Override
  void valueChanged() {
    number = value;
  }
}
