package throng.experiment;

import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;
import throng.engine.Names;

/** The result whose mean decides which point of a sweep is the best. */
public record Goal(String result, boolean highest) {

  /** Takes the result's name in any letter case. */
  public Goal {
    result = Names.normalize(result);
  }

  /** Null if neither is given. */
  public static @Nullable Goal of(@Nullable String maximize, @Nullable String minimize) {
    if (maximize != null && minimize != null) {
      throw new BadInputException("Both maximize and minimize are given; keep one of them.");
    }
    if (maximize != null) {
      return new Goal(maximize, true);
    }
    return minimize == null ? null : new Goal(minimize, false);
  }

  /** Such as "highest polarization". */
  @Override
  public String toString() {
    return (highest ? "highest " : "lowest ") + result;
  }
}
