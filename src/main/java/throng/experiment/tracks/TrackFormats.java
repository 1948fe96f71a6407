package throng.experiment.tracks;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;
import throng.engine.TextFiles;
import throng.space.Vec;

/**
 * Tells the formats of tracks apart by their contents, and reads the two that are words on lines.
 */
final class TrackFormats {
  private static final int HEAD = 1 << 16;
  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern RATE = Pattern.compile("(?i)frame ?rate\\D*(\\d+(?:[.,]\\d+)?)");
  private static final Pattern UNIT = Pattern.compile("(?i)(?:\\bx/|\\bin )(c?m|mm)\\b");
  private static final Pattern KEY = Pattern.compile("(\\w+)=(?:\"([^\"]*)\"|(\\S+))");

  private TrackFormats() {}

  /** Reads and sorts all rows. There is at least one. */
  static void read(RawTracks raw) throws IOException {
    try {
      readRows(raw);
    } catch (IOException failure) {
      throw new BadInputException(
          "The tracks " + raw.file + " cannot be read: " + BadInputException.reason(failure) + ".",
          failure);
    }
    if (raw.count == 0) {
      throw new BadInputException(
          "The tracks " + raw.file + " hold no row with an id, a time and a position.");
    }
    raw.rows.finish();
  }

  private static void readRows(RawTracks raw) throws IOException {
    try (InputStream bytes = new BufferedInputStream(Files.newInputStream(raw.file))) {
      bytes.mark(2);
      boolean gzipped = bytes.read() == 0x1f && bytes.read() == 0x8b;
      bytes.reset();
      BufferedReader text =
          TextFiles.lenientReader(gzipped ? new GZIPInputStream(bytes, HEAD) : bytes);
      text.mark(HEAD + 1);
      char[] buffer = new char[HEAD];
      List<String> head = new String(buffer, 0, IOUtils.read(text, buffer)).lines().toList();
      text.reset();
      String firstRow =
          head.stream()
              .map(String::strip)
              .filter(line -> !line.isEmpty() && !line.startsWith("#"))
              .findFirst()
              .orElse("");
      if (head.size() > 1
          && head.get(0).strip().matches("\\d+")
          && head.get(1).contains("Properties=")) {
        readXyz(text, raw);
      } else if (firstRow.matches("\\d+\\s+\\d+\\s+[-+.,\\deE]+\\s+[-+.,\\deE\\s]+")) {
        readJuelich(text, raw);
      } else {
        TrackTable.read(text, head, raw);
      }
    }
  }

  /** Rows of id, frame, x and y; a further column is the height of the head. */
  private static void readJuelich(BufferedReader text, RawTracks raw) throws IOException {
    raw.mustHaveUnits = true;
    long number = 0;
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      number++;
      String row = line.strip();
      if (row.startsWith("#")) {
        RATE.matcher(row)
            .results()
            .findFirst()
            .ifPresent(
                rate ->
                    raw.secondsPerMoment = 1 / Double.parseDouble(rate.group(1).replace(',', '.')));
        UNIT.matcher(row)
            .results()
            .findFirst()
            .ifPresent(unit -> raw.metersPerUnit = RawTracks.metersIn(unit.group(1)));
      } else if (!row.isEmpty()) {
        String[] cells = BLANKS.split(row, 5);
        if (cells.length < 4) {
          throw raw.fault(number, "has fewer than the four columns id, frame, x and y");
        }
        raw.add(
            raw.parse(cells[1], number),
            cells[0],
            new Vec(raw.parse(cells[2], number), raw.parse(cells[3], number)),
            TrackRow.UNKNOWN);
      }
    }
  }

  private static void readXyz(BufferedReader text, RawTracks raw) throws IOException {
    long number = 0;
    int frame = 0;
    for (String count = text.readLine();
        count != null && !count.isBlank();
        count = text.readLine()) {
      int rows = (int) raw.parse(count, ++number);
      Map<String, String> keys = new HashMap<>();
      KEY.matcher(nextLine(text, raw, ++number))
          .results()
          .forEach(
              pair ->
                  keys.put(
                      pair.group(1), Objects.requireNonNullElse(pair.group(2), pair.group(3))));
      raw.isFromRun = keys.containsKey("Step");
      double moment = raw.isFromRun ? raw.parse(keys.getOrDefault("Step", ""), number) : frame++;
      raw.noteTime(moment, raw.parse(keys.getOrDefault("Time", ""), number));
      raw.period = period(keys, raw, number);
      Map<String, Integer> columns = columns(keys.getOrDefault("Properties", ""), raw, number);
      for (int i = 0; i < rows; i++) {
        String[] cells = BLANKS.split(nextLine(text, raw, ++number).strip(), -1);
        if (cells.length < columns.getOrDefault("", 0)) {
          throw raw.fault(number, "has fewer columns than its frame's Properties");
        }
        Integer id = columns.get("id");
        raw.add(
            moment,
            id == null ? Integer.toString(i) : cells[id],
            vector(cells, columns.get("pos"), raw, number),
            vector(cells, columns.getOrDefault("velo", columns.get("vel")), raw, number));
      }
    }
  }

  private static String nextLine(BufferedReader text, RawTracks raw, long number)
      throws IOException {
    String line = text.readLine();
    if (line == null) {
      throw raw.fault(number, "is missing; the file ends within a frame");
    }
    return line;
  }

  /** The first column of each property, and under "" their number. */
  private static Map<String, Integer> columns(String properties, RawTracks raw, long number) {
    String[] words = properties.split(":", -1);
    Map<String, Integer> columns = new HashMap<>();
    int column = 0;
    for (int i = 0; i + 2 < words.length; i += 3) {
      int width = words[i + 2].matches("[1-9]") ? Integer.parseInt(words[i + 2]) : 0;
      if (width == 0 || (width != 3 && words[i].matches("pos|velo?"))) {
        throw raw.fault(
            number, "gives the property " + words[i] + " the width '" + words[i + 2] + "'");
      }
      columns.put(words[i], column);
      column += width;
    }
    if (!columns.containsKey("pos")) {
      throw raw.fault(number, "has no Properties with pos:R:3");
    }
    columns.put("", column);
    return columns;
  }

  private static Vec vector(String[] cells, @Nullable Integer first, RawTracks raw, long number) {
    return first == null
        ? TrackRow.UNKNOWN
        : new Vec(
            raw.parse(cells[first], number),
            raw.parse(cells[first + 1], number),
            raw.parse(cells[first + 2], number));
  }

  /** The side of each periodic axis, and 0 for the others. */
  private static Vec period(Map<String, String> keys, RawTracks raw, long number) {
    String[] cell = BLANKS.split(keys.getOrDefault("Lattice", "").strip(), -1);
    String[] flags = BLANKS.split(keys.getOrDefault("pbc", "T T T").strip(), -1);
    double[] sides = new double[3];
    Arrays.setAll(
        sides,
        axis ->
            cell.length == 9 && flags.length == 3 && flags[axis].startsWith("T")
                ? raw.parse(cell[4 * axis], number)
                : 0);
    return new Vec(sides[0], sides[1], sides[2]);
  }
}
