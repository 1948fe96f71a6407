package throng.experiment.tracks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import throng.engine.BadInputException;
import throng.space.Vec;

/** Reads tracks from a table with a header, as trackers and spreadsheets save it. */
final class TrackTable {
  private static final int LONGEST_TITLE = 50;

  /** Some trackers repeat the header in other words, and then give the units. */
  private static final int SUBHEADERS = 3;

  private static final Pattern WITH_UNIT =
      Pattern.compile(
          "(.+?)[\\s_]*[(\\[/_"
              + " ]\\s*(km|c?m|mm|[uµμ]m|microns?|ft|px|pixels?|ms|s|sec|seconds|min|h)\\s*[)\\]]?");

  /** What a spreadsheet writes below the ids, in a row that is no position. */
  private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "mean", "average");

  private static final Map<String, Double> SECONDS = Map.of("ms", 0.001, "min", 60.0, "h", 3600.0);

  /** What a column can be, with its usual names in order of preference. */
  private enum Field {
    ID(
        "trackid track trajectory particle individual animalid agentid personid id individualid"
            + " animal agent person fish bird identity"),
    FRAME("frame frameid framenumber framenr frameno step"),
    TIME("time t timestamp positiont seconds"),
    X("x posx positionx xpos xposition centroidx"),
    Y("y posy positiony ypos yposition centroidy"),
    Z("z posz positionz zpos zposition centroidz"),
    VX("vx"),
    VY("vy"),
    VZ("vz");

    private final String names;

    Field(String names) {
      this.names = names;
    }
  }

  private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
  private final List<String> units = new ArrayList<>();
  private final RawTracks raw;
  private final char delimiter;
  private final boolean isStep;
  private double seconds;

  private TrackTable(String header, char delimiter, RawTracks raw) {
    this.raw = raw;
    this.delimiter = delimiter;
    List<String> names = new ArrayList<>();
    for (String cell : cellsOf(header.toLowerCase(Locale.ROOT))) {
      Matcher withUnit = WITH_UNIT.matcher(cell.strip());
      boolean hasUnit = cell.length() < 100 && withUnit.matches();
      names.add((hasUnit ? withUnit.group(1) : cell).replaceAll("[^a-z]", ""));
      units.add(hasUnit ? withUnit.group(2) : "");
    }
    for (Field field : Field.values()) {
      Arrays.stream(field.names.split(" "))
          .map(names::indexOf)
          .filter(index -> index >= 0)
          .findFirst()
          .ifPresent(index -> columns.put(field, index));
    }
    isStep = columns.getOrDefault(Field.FRAME, -1) == names.indexOf("step");
  }

  private CSVFormat format() {
    return CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setTrim(true).get();
  }

  /** None for a line that is no row with this delimiter. */
  private List<String> cellsOf(String line) {
    try (CSVParser parser = CSVParser.parse(line, format())) {
      return parser.stream().flatMap(CSVRecord::stream).toList();
    } catch (IOException | UncheckedIOException otherDelimiter) {
      return List.of();
    }
  }

  static void read(BufferedReader text, List<String> head, RawTracks raw) throws IOException {
    for (int line = 0; line < Math.min(LONGEST_TITLE, head.size()); line++) {
      text.readLine();
      for (char delimiter : ",;\t| ".toCharArray()) {
        TrackTable table = new TrackTable(head.get(line), delimiter, raw);
        if (table.has(Field.X) && table.has(Field.Y)) {
          raw.isFromRun = head.get(line).startsWith("step,time,id,x,y,");
          table.readRows(text, line + 1);
          return;
        }
      }
    }
    throw new BadInputException(
        "The tracks "
            + raw.file
            + " have no header with the columns id, time or frame, x and y, and are neither"
            + " extended XYZ nor Jülich text; add such a header.");
  }

  private boolean has(Field field) {
    return columns.containsKey(field);
  }

  private String unitOf(Field field) {
    return units.get(columns.getOrDefault(field, 0));
  }

  private void readRows(BufferedReader text, int headerLine) throws IOException {
    if (!has(Field.ID) || !(has(Field.FRAME) || has(Field.TIME))) {
      throw raw.fault(
          headerLine,
          "has no column " + (has(Field.ID) ? "time or frame" : "id") + "; name one so");
    }
    // Only in our own files is a step beside a time sure to count frames.
    if (has(Field.TIME) && isStep && !raw.isFromRun) {
      columns.remove(Field.FRAME);
    }
    raw.hasFrameNumbers = has(Field.FRAME);
    CSVParser parser = format().parse(text);
    try {
      for (CSVRecord row : parser) {
        long line = headerLine + parser.getCurrentLineNumber();
        if (isSubheader(row)) {
          noteUnits(row);
        } else if (TOTALS.contains(cell(row, Field.ID).toLowerCase(Locale.ROOT))) {
          raw.skipped++;
        } else if (!row.get(0).startsWith("#") && !row.stream().allMatch(String::isEmpty)) {
          if (raw.count == 0) {
            settleUnits(headerLine);
          }
          add(row, line);
        }
      }
    } catch (UncheckedIOException broken) {
      throw broken.getCause();
    }
  }

  private boolean isSubheader(CSVRecord row) {
    return raw.count == 0
        && row.getRecordNumber() <= SUBHEADERS
        && cell(row, Field.X).chars().noneMatch(Character::isDigit);
  }

  private void noteUnits(CSVRecord row) {
    for (int column = 0; column < Math.min(row.size(), units.size()); column++) {
      Matcher withUnit = WITH_UNIT.matcher("unit " + row.get(column).toLowerCase(Locale.ROOT));
      if (row.get(column).length() < 100 && withUnit.matches()) {
        units.set(column, withUnit.group(2));
      }
    }
  }

  private void settleUnits(int headerLine) {
    if (Stream.of(Field.X, Field.Y, Field.Z)
            .filter(this::has)
            .map(this::unitOf)
            .filter(unit -> !unit.isEmpty())
            .distinct()
            .count()
        > 1) {
      throw raw.fault(headerLine, "gives the axes different units; convert them to one");
    }
    raw.metersPerUnit = RawTracks.metersIn(unitOf(Field.X));
    seconds = has(Field.TIME) ? SECONDS.getOrDefault(unitOf(Field.TIME), 1.0) : Double.NaN;
    raw.secondsPerMoment = has(Field.FRAME) ? Double.NaN : seconds;
  }

  private void add(CSVRecord row, long line) throws IOException {
    if (row.size() > units.size()
        && row.stream().skip(units.size()).anyMatch(cell -> !cell.isEmpty())) {
      throw raw.fault(
          line,
          "has more cells than the header; with decimal commas, separate cells by semicolons");
    }
    double moment = value(row, has(Field.FRAME) ? Field.FRAME : Field.TIME, line);
    if (has(Field.FRAME) && has(Field.TIME)) {
      raw.noteTime(moment, seconds * value(row, Field.TIME, line));
    }
    Vec position =
        new Vec(
            value(row, Field.X, line),
            value(row, Field.Y, line),
            cell(row, Field.Z).isEmpty() ? 0 : value(row, Field.Z, line));
    Vec velocity =
        has(Field.VX) && has(Field.VY)
            ? new Vec(
                value(row, Field.VX, line), value(row, Field.VY, line), value(row, Field.VZ, line))
            : TrackRow.UNKNOWN;
    raw.add(moment, cell(row, Field.ID), position, velocity);
  }

  private double value(CSVRecord row, Field field, long line) {
    return has(field) ? raw.parse(cell(row, field), line) : 0;
  }

  private String cell(CSVRecord row, Field field) {
    int column = columns.getOrDefault(field, Integer.MAX_VALUE);
    return column < row.size() ? row.get(column) : "";
  }
}
