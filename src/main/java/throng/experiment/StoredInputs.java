package throng.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The copies of a scenario's input files.
 *
 * @param folder the {@code inputs} of a run or a sweep
 * @param hashes by the original file's name
 * @hidden
 */
@API(status = INTERNAL)
public record StoredInputs(Path folder, Map<String, String> hashes) {
  public StoredInputs {
    folder = folder.toAbsolutePath().normalize();
    hashes = Collections.unmodifiableMap(new LinkedHashMap<>(hashes));
  }

  StoredInputs without(Collection<String> files) {
    Map<String, String> rest = new LinkedHashMap<>(hashes);
    rest.keySet().removeAll(files);
    return new StoredInputs(folder, rest);
  }
}
