package throng.experiment.tracks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import throng.engine.BadInputException;
import throng.space.Vec;

/** What a reader finds in a file of tracks: its rows, and what it says about them. */
public final class RawTracks {
  private static final Map<String, Double> METERS =
      Map.of(
          "microns", 1e-6, "micron", 1e-6, "m", 1.0, "cm", 0.01, "mm", 0.001, "um", 1e-6, "µm",
          1e-6, "μm", 1e-6, "km", 1000.0, "ft", 0.3048);

  /** The usual gap between moments is taken from this many. */
  private static final int MOMENTS_KEPT = 2000;

  final Path file;
  final SortedRows rows;

  /** NaN while the file has not said. */
  double metersPerUnit = Double.NaN;

  double secondsPerMoment = Double.NaN;

  /** Whether moments are a run's steps, and lengths the model's own. */
  boolean isFromRun;

  /**
   * Whether unit and frame rate belong to the format, so that a file without them is incomplete.
   */
  boolean mustHaveUnits;

  boolean hasFrameNumbers = true;
  Vec period = Vec.ZERO;
  long count;
  long skipped;

  private boolean spatial;
  private double firstHeight;
  private final NavigableSet<Double> earliestMoments = new TreeSet<>();
  private double[] first = {};

  public RawTracks(Path file, SortedRows rows) {
    this.file = file;
    this.rows = rows;
  }

  /** NaN for a word that is no unit of length. */
  static double metersIn(String unit) {
    return METERS.getOrDefault(unit.toLowerCase(Locale.ROOT), Double.NaN);
  }

  /** A row without a position is a gap in its track. */
  void add(double moment, String id, Vec position, Vec velocity) throws IOException {
    if (!position.isFinite() || !Double.isFinite(moment) || id.isEmpty()) {
      skipped++;
      return;
    }
    firstHeight = count++ == 0 ? position.z() : firstHeight;
    spatial |= position.z() != firstHeight;
    if ((earliestMoments.size() < MOMENTS_KEPT || moment < earliestMoments.last())
        && earliestMoments.add(moment)
        && earliestMoments.size() > MOMENTS_KEPT) {
      earliestMoments.pollLast();
    }
    rows.add(new TrackRow(moment + 0.0, number(id), position, velocity));
  }

  /** A name becomes its FNV hash, which needs no memory. */
  private static long number(String id) {
    if (id.length() <= 18 && id.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return Long.parseLong(id);
    }
    return id.chars()
        .asLongStream()
        .reduce(0xcbf29ce484222325L, (hash, c) -> (hash ^ c) * 0x100000001b3L);
  }

  /**
   * For a file that has both frames and times: the rate follows from the two that lie farthest
   * apart.
   */
  void noteTime(double moment, double seconds) {
    if (first.length == 0 && Double.isFinite(moment + seconds)) {
      first = new double[] {moment, seconds, 0};
    } else if (first.length > 0
        && Math.abs(moment - first[0]) > first[2]
        && Double.isFinite(seconds)) {
      first[2] = Math.abs(moment - first[0]);
      secondsPerMoment = (seconds - first[1]) / (moment - first[0]);
    }
  }

  int dimensions() {
    return spatial ? 3 : 2;
  }

  /**
   * From one frame's moment to the next; 1 for a single frame. Times may be rounded, and frames
   * missing.
   */
  double usualGap() {
    double[] moments = earliestMoments.stream().mapToDouble(moment -> moment).toArray();
    double[] gaps =
        IntStream.range(1, moments.length)
            .mapToDouble(i -> moments[i] - moments[i - 1])
            .sorted()
            .toArray();
    if (gaps.length == 0) {
      return 1;
    }
    double median = gaps[(gaps.length - 1) / 2];
    // Rounding can make one frame twice as long as another.
    return hasFrameNumbers
        ? median
        : Arrays.stream(gaps).filter(gap -> gap < 2.01 * median).average().orElseThrow();
  }

  /** With a decimal point or comma; NaN for an empty cell, or a word for a missing value. */
  double parse(String cell, long line) {
    String text = cell.strip();
    char last = text.isEmpty() ? ' ' : text.charAt(text.length() - 1);
    try {
      if (Character.isDigit(last) || last == '.') {
        return Double.parseDouble(text.replace(',', '.').replace('−', '-'));
      }
    } catch (NumberFormatException notOne) {
      throw fault(line, "has '" + text + "' where a number belongs");
    }
    if (!text.matches("(?i)|-|nan|na|n/a|#n/a|null|none|-?inf")) {
      throw fault(line, "has '" + text + "' where a number belongs");
    }
    return Double.NaN;
  }

  BadInputException fault(long line, String clause) {
    return new BadInputException(
        "The tracks " + file + " cannot be read: line " + line + " " + clause + ".");
  }
}
