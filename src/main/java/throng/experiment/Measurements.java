package throng.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * The {@code summary.json} of recorded tracks or of a run.
 *
 * @param results by their normalized names; NaN where undefined
 * @param facts its other plain values, such as {@code unit}, as texts
 * @param parameters those of a run, as texts; none for tracks
 * @hidden
 */
@API(status = INTERNAL)
public record Measurements(
    Path file,
    Map<String, Double> results,
    Map<String, String> facts,
    Map<String, String> parameters) {}
