package throng.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The points and replicates that a sweep has, or had before it grew.
 *
 * @param tabulated how many of the first variations are the columns of a table of points; the
 *     others make a grid with its rows
 * @param samples of a sensitivity analysis, which can grow in them; null for any other design
 * @hidden
 */
@API(status = INTERNAL)
public record SweepSize(
    long replicates, List<Variation> variations, int tabulated, @Nullable Long samples) {
  public SweepSize {
    variations = List.copyOf(variations);
  }

  public List<String> names() {
    return variations.stream().map(Variation::name).toList();
  }

  /** The same with each value replaced. */
  public SweepSize withItems(UnaryOperator<String> replacement) {
    return new SweepSize(
        replicates,
        variations.stream()
            .map(
                varied ->
                    new Variation(varied.name(), varied.items().stream().map(replacement).toList()))
            .toList(),
        tabulated,
        samples);
  }
}
