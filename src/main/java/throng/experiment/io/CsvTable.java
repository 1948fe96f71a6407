package throng.experiment.io;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import throng.engine.Numbers;

/** Writes rows that are maps from column to cell, so that header and rows cannot disagree. */
public final class CsvTable {
  private static final CSVFormat CSV = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  private final Writer out;
  private boolean hasHeader;

  public CsvTable(Writer out) {
    this.out = out;
  }

  /** An undefined number leaves its cell empty. */
  public void add(Map<String, Object> cells) throws IOException {
    if (!hasHeader) {
      CSV.printRecord(out, cells.keySet().toArray());
      hasHeader = true;
    }
    CSV.printRecord(out, cells.values().stream().map(CsvTable::text).toArray());
  }

  private static String text(Object cell) {
    if (cell instanceof Double number) {
      return Double.isFinite(number) ? Numbers.exact(number) : "";
    }
    return cell.toString();
  }

  /** Adds a cell, with the prefix if its name is taken: a model may use one name twice. */
  public static void put(Map<String, Object> cells, String name, String prefix, Object value) {
    cells.put(cells.containsKey(name) ? prefix + name : name, value);
  }
}
