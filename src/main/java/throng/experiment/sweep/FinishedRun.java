package throng.experiment.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import throng.experiment.sweep.JobResult.Row;

/**
 * One run of a sweep without stages, as its folder has stored it.
 *
 * @param values the varied parameters' texts
 * @param results NaN where undefined
 * @param failure why it failed, or empty
 * @param isProvisional whether it ran out of memory, so that the next command tries it again
 */
public record FinishedRun(
    long seed,
    Map<String, String> values,
    String status,
    Map<String, Double> results,
    String failure,
    boolean isProvisional,
    String build) {

  static FinishedRun of(JobResult job, SweepModels models) {
    SweepPlan plan = models.plan();
    Row row = job.rows().get(0);
    List<String> names = models.record().results();
    Map<String, Double> results = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      results.put(names.get(i), row.result(i));
    }
    return new FinishedRun(
        plan.seedOf(job.job()),
        plan.valuesAt(plan.pointOf(job.job())),
        row.status(),
        results,
        row.reason(),
        job.deservesAnotherTry(),
        row.build());
  }

  /** NaN where it is undefined. */
  public double result(String name) {
    double result = results.getOrDefault(name, Double.NaN);
    return Double.isFinite(result) ? result : Double.NaN;
  }
}
