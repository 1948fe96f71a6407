package throng.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The defaults of a sweep that follow from other parameters, and its default length.
 *
 * @param definition a hash of what they were derived from; for any other sweep they do not hold
 * @param values by name, one value for all points, or one for each; empty where nothing is fixed
 * @hidden
 */
@API(status = INTERNAL)
public record DerivedDefaults(String definition, Map<String, List<String>> values) {
  public static final DerivedDefaults NONE = new DerivedDefaults("", Map.of());
  public static final String STEPS = "--steps";
  public static final String BURN_IN = "--burn-in";

  /** Empty where nothing is fixed. */
  public String at(String name, int point) {
    List<String> all = values.getOrDefault(name, List.of(""));
    return all.get(all.size() == 1 ? 0 : point);
  }
}
