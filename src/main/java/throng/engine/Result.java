package throng.engine;

import java.util.function.DoubleSupplier;

/** A number that describes a whole run, such as an evacuation time. */
public final class Result implements Quantity {
  private final String name;
  private final String unit;
  private final String help;
  private final DoubleSupplier formula;

  Result(String name, String unit, String help, DoubleSupplier formula) {
    this.name = name;
    this.unit = unit;
    this.help = help;
    this.formula = formula;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String unit() {
    return unit;
  }

  @Override
  public String help() {
    return help;
  }

  @Override
  public double result() {
    return formula.getAsDouble();
  }
}
