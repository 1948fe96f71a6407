package throng.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One setting in which something was measured, such as one width of a door.
 *
 * @param name empty for the only case of a fit
 * @param parameters those in which it differs from the fit's scenario; file names are absolute
 * @param holdOut whether it is only predicted, and has no say in the fit
 * @param source the summary from which targets have their values, if any have
 * @hidden
 */
@API(status = INTERNAL)
public record FitCase(
    String name,
    Map<String, String> parameters,
    RunSettings settings,
    List<Target> targets,
    boolean holdOut,
    @Nullable Measurements source) {
  static final FitCase BARE = new FitCase("", Map.of(), RunSettings.NONE, List.of(), false, null);

  public FitCase {
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    targets = List.copyOf(targets);
  }

  public FitCase withTargets(List<Target> newTargets, @Nullable Measurements newSource) {
    return new FitCase(name, parameters, settings, newTargets, holdOut, newSource);
  }

  /** Such as "flow in the case 3.6 m". */
  public String naming(String result) {
    return name.isEmpty() ? result : result + " in the case '" + name + "'";
  }
}
