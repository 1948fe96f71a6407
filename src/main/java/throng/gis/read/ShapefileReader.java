package throng.gis.read;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import throng.gis.crs.Vertex;
import throng.gis.read.Feature.Kind;

/** Reads a .shp, with the .dbf, .cpg and .prj beside it where they exist. It needs no .shx. */
final class ShapefileReader implements FeatureReader {
  private static final int FILE_CODE = 9994;
  private static final int HEADER_BYTES = 100;
  private static final int FILE_LENGTH_AT = 24;
  private static final int RECORD_HEADER_BYTES = 8;
  private static final int PART_COUNT_AT = 36;
  private static final int PARTS_AT = 44;
  private static final int POINT_BYTES = 16;
  private static final int TYPE_AT = 32;

  private final SidecarFiles files;

  ShapefileReader(SidecarFiles files) {
    this.files = files;
  }

  /** Judges by the header of a .shp. */
  static boolean announcesLines(InputStream in) throws IOException {
    return isPolyline(take(in, HEADER_BYTES).order(LITTLE_ENDIAN).getInt(TYPE_AT));
  }

  /** The types with Z and M are the plain ones plus 10 and 20, and append to the same layout. */
  private static boolean isPolyline(int type) {
    return type == 3 || type == 13 || type == 23;
  }

  @Override
  public String crs() throws IOException {
    return files.text("prj");
  }

  @Override
  public Statements read(Consumer<Feature> consumer) throws IOException {
    Optional<String> dbf = files.find("dbf");
    if (dbf.isEmpty()) {
      readShapes(null, consumer);
    } else {
      try (InputStream in = new BufferedInputStream(files.container().open(dbf.get()))) {
        DbfTable table = new DbfTable(in, files.text("cpg"));
        readShapes(table, consumer);
        table.requireEnd();
      }
    }
    return new Statements(crs(), "");
  }

  private void readShapes(@Nullable DbfTable table, Consumer<Feature> consumer) throws IOException {
    try (InputStream in = new BufferedInputStream(files.container().open(files.name()))) {
      ByteBuffer header = take(in, HEADER_BYTES);
      if (header.getInt(0) != FILE_CODE) {
        throw new BrokenFileException("it does not begin like a shapefile");
      }
      long left = bytesOfWords(header.getInt(FILE_LENGTH_AT)) - HEADER_BYTES;
      for (int number = 1; left > 0; number++) {
        long length = bytesOfWords(take(in, RECORD_HEADER_BYTES).getInt(Integer.BYTES));
        left -= RECORD_HEADER_BYTES + length;
        if (length < Integer.BYTES || length > Integer.MAX_VALUE || left < 0) {
          throw damaged(number);
        }
        ByteBuffer shape = take(in, (int) length).order(LITTLE_ENDIAN);
        Optional<Map<String, String>> row = table == null ? Optional.of(Map.of()) : table.next();
        if (row.isPresent()) {
          consumer.accept(feature(shape, number, row.get()));
        }
      }
    }
  }

  private static Feature feature(ByteBuffer shape, int number, Map<String, String> attributes)
      throws BrokenFileException {
    int type = shape.getInt(0);
    Kind otherwise =
        switch (type) {
          case 0, 3, 13, 23 -> Kind.EMPTY;
          case 1, 11, 21, 8, 18, 28 -> Kind.POINT;
          case 5, 15, 25 -> Kind.POLYGON;
          default -> Kind.UNKNOWN;
        };
    return new Feature(
        isPolyline(type) ? lines(shape, number) : List.of(), otherwise, attributes, List.of());
  }

  private static List<List<Vertex>> lines(ByteBuffer shape, int number) throws BrokenFileException {
    if (shape.limit() < PARTS_AT) {
      throw damaged(number);
    }
    int parts = shape.getInt(PART_COUNT_AT);
    int points = shape.getInt(PART_COUNT_AT + Integer.BYTES);
    long pointsAt = PARTS_AT + (long) Integer.BYTES * parts;
    if (parts < 0 || points < 0 || pointsAt + (long) POINT_BYTES * points > shape.limit()) {
      throw damaged(number);
    }
    List<List<Vertex>> lines = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      int first = shape.getInt(PARTS_AT + Integer.BYTES * part);
      int end = part + 1 < parts ? shape.getInt(PARTS_AT + Integer.BYTES * (part + 1)) : points;
      if (first < 0 || first > end || end > points) {
        throw damaged(number);
      }
      List<Vertex> line = new ArrayList<>();
      for (int point = first; point < end; point++) {
        int at = (int) pointsAt + POINT_BYTES * point;
        line.add(new Vertex(shape.getDouble(at), shape.getDouble(at + Double.BYTES)));
      }
      lines.add(line);
    }
    return lines;
  }

  private static BrokenFileException damaged(int number) {
    return new BrokenFileException("shape " + number + " is damaged");
  }

  private static long bytesOfWords(int words) {
    return 2 * Integer.toUnsignedLong(words);
  }

  private static ByteBuffer take(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new BrokenFileException("it ends too early");
    }
    return ByteBuffer.wrap(bytes);
  }
}
