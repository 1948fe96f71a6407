package throng.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import throng.engine.Names;
import throng.engine.Status;
import throng.experiment.JobResult.Row;

/** How many runs ended with agents that should have left and did not. */
public record Standstills(int stalled, int gridlock) {
  static final Standstills NONE = new Standstills(0, 0);

  private static final String STALLED = Names.of(Status.STALLED);
  private static final String GRIDLOCK = Names.of(Status.GRIDLOCK);

  Standstills with(Row row) {
    return new Standstills(
        stalled + (row.status().equals(STALLED) ? 1 : 0),
        gridlock + (row.status().equals(GRIDLOCK) ? 1 : 0));
  }

  /** Under the words of the status column, always in the same order. */
  public Map<String, Integer> byStatus() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    counts.put(STALLED, stalled);
    counts.put(GRIDLOCK, gridlock);
    return counts;
  }

  /** The statuses with which some run ended. */
  public List<String> occurring() {
    return byStatus().entrySet().stream()
        .filter(count -> count.getValue() > 0)
        .map(Map.Entry::getKey)
        .toList();
  }
}
