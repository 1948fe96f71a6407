package throng.views;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * A file or a table that is made when a run stops; see {@link OutputProvider}. Its contents must
 * only read the model.
 *
 * <p>A file is replaced atomically. Its name must be a plain one, without a folder, that no other
 * file of the run has.
 */
public abstract sealed class Output {
  private static final Pattern PLAIN_NAME = Pattern.compile("[^./\\\\][^/\\\\]*");

  private BooleanSupplier condition = () -> true;

  /** Writes a text. */
  @FunctionalInterface
  public interface Text {
    /** Writes the whole content, and leaves {@code out} open. */
    void writeTo(Writer out) throws IOException;
  }

  private Output() {}

  /** Returns a text file, which is written in UTF-8. */
  public static Output text(String fileName, Text content) {
    return new TextFile(plain(fileName), content);
  }

  /**
   * Returns a PNG file, which the report shows under a heading. It is left out by {@code
   * --no-pictures}, and when a run is interrupted.
   *
   * @param image such as {@link View#picture()}
   */
  public static Output picture(String fileName, String heading, Supplier<BufferedImage> image) {
    return new Picture(plain(fileName), heading, image);
  }

  /**
   * Returns a table in the report. Its cells are shown as text, never as HTML.
   *
   * @param note a line under the table, such as a credit; may be empty
   */
  public static Output table(
      String heading, List<String> columns, Supplier<List<List<String>>> rows, String note) {
    return new Table(heading, List.copyOf(columns), rows, note);
  }

  private static String plain(String fileName) {
    if (!PLAIN_NAME.matcher(fileName).matches()) {
      throw new IllegalArgumentException(
          "An output cannot be named '"
              + fileName
              + "'; give a plain file name, without a folder.");
    }
    return fileName;
  }

  /** Leaves this output out unless the condition holds when the run stops. Returns this output. */
  public final Output onlyIf(BooleanSupplier wanted) {
    condition = wanted;
    return this;
  }

  /**
   * Returns whether the condition of {@link #onlyIf} holds now.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public final boolean isWanted() {
    return condition.getAsBoolean();
  }

  /**
   * What {@link #text} returns.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public static final class TextFile extends Output {
    public final String fileName;
    public final Text content;

    private TextFile(String fileName, Text content) {
      this.fileName = fileName;
      this.content = content;
    }
  }

  /**
   * What {@link #picture} returns.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public static final class Picture extends Output {
    public final String fileName;
    public final String heading;
    public final Supplier<BufferedImage> image;

    private Picture(String fileName, String heading, Supplier<BufferedImage> image) {
      this.fileName = fileName;
      this.heading = heading;
      this.image = image;
    }
  }

  /**
   * What {@link #table} returns.
   *
   * @hidden
   */
  @API(status = INTERNAL)
  public static final class Table extends Output {
    public final String heading;
    public final List<String> columns;
    public final Supplier<List<List<String>>> rows;
    public final String note;

    private Table(
        String heading, List<String> columns, Supplier<List<List<String>>> rows, String note) {
      this.heading = heading;
      this.columns = columns;
      this.rows = rows;
      this.note = note;
    }
  }
}
