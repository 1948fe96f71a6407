package throng.engine;

import java.util.function.DoubleSupplier;

/** A number that describes a whole run, such as an evacuation time. */
public final class Result extends Quantity {

  private final DoubleSupplier formula;

  Result(String name, String unit, String help, DoubleSupplier formula) {
    super(name, unit, help);

    this.formula = formula;
  }

  @Override
  public double result() {
    return formula.getAsDouble();
  }
}
