package throng.engine;

import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** A number that describes a whole run, such as an evacuation time. */
public final class Result extends Quantity {

  private final DoubleSupplier formula;
  private boolean headline;
  private @Nullable Measure replaced;

  Result(String name, String unit, String help, DoubleSupplier formula) {
    super(name, unit, help);

    this.formula = formula;
  }

  /** Has sweeps chart it without being asked, ahead of the headline measures. */
  public Result headline() {
    headline = true;
    return this;
  }

  /** A {@link #headline} that sweeps show instead of a measure, such as its own moving average. */
  public Result headlineInPlaceOf(Measure measure) {
    replaced = measure;
    return headline();
  }

  /** Returns whether sweeps chart it by default. */
  public boolean isHeadline() {
    return headline;
  }

  /** Returns whether {@link #headlineInPlaceOf} was declared with this measure. */
  public boolean replaces(Measure measure) {
    return measure.equals(replaced);
  }

  @Override
  public double result() {
    return formula.getAsDouble();
  }
}
