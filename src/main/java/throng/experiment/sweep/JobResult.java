package throng.experiment.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import throng.engine.Names;
import throng.experiment.Summary;

/**
 * What a job of a sweep gave. As a line of text with a checksum it is stored, and sent between
 * machines.
 *
 * @param rows one a run
 */
public record JobResult(int job, List<Row> rows, List<String> warnings) {
  private static final int CHECKSUM_DIGITS = 8;
  private static final Gson GSON = new GsonBuilder().serializeSpecialFloatingPointValues().create();

  /**
   * One run.
   *
   * @param results in the order declared; none if it failed
   * @param reason why it failed, or empty
   */
  record Row(String status, List<Double> results, String reason) {
    private static final String FAILED = "failed";
    static final Row OUT_OF_MEMORY =
        failed(
            "It ran out of memory; the same command with JAVA_OPTS=-Xmx8g or fewer --threads tries"
                + " it again.");

    /** A measure that does not apply to this run is undefined. */
    static Row of(Summary summary, List<String> names) {
      List<Double> results =
          names.stream().map(name -> summary.results().getOrDefault(name, Double.NaN)).toList();
      return new Row(Names.of(summary.status()), results, "");
    }

    static Row failed(String reason) {
      return new Row(FAILED, List.of(), reason.replaceAll("\\p{Cntrl}+", " "));
    }

    boolean hasFailed() {
      return status.equals(FAILED);
    }

    double result(int index) {
      return hasFailed() ? Double.NaN : results.get(index);
    }
  }

  /** Any other failure would only happen again. */
  boolean deservesAnotherTry() {
    return rows.contains(Row.OUT_OF_MEMORY);
  }

  public String toLine() {
    String json = GSON.toJson(this);
    return checksum(json) + json;
  }

  /** Null for a line that is torn or changed. */
  static @Nullable JobResult fromLine(String line) {
    String json = line.substring(Math.min(line.length(), CHECKSUM_DIGITS + 1));
    return !json.isEmpty() && line.startsWith(checksum(json))
        ? GSON.fromJson(json, JobResult.class)
        : null;
  }

  private static String checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue()) + " ";
  }
}
