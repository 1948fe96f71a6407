package throng.gis;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Writes shapefiles into a folder, byte by byte. */
record Shapefiles(Path folder) {
  static final byte[] NULL_SHAPE = new byte[4];
  private static final int NAME_BYTES = 30;

  /** 100 m to the east from x = 1000. */
  static byte[] line(int type, double y) {
    int heightsOrMeasures = type == 3 ? 0 : 32;
    ByteBuffer shape = ByteBuffer.allocate(80 + heightsOrMeasures).order(LITTLE_ENDIAN);
    shape.putInt(type).position(36).putInt(1).putInt(2).putInt(0);
    shape.putDouble(1000).putDouble(y).putDouble(1100).putDouble(y);
    while (shape.hasRemaining()) {
      shape.putDouble(Double.NaN);
    }
    return shape.array();
  }

  Path shp(String name, byte[]... shapes) throws IOException {
    int length = 100 + Arrays.stream(shapes).mapToInt(shape -> 8 + shape.length).sum();
    ByteBuffer file = ByteBuffer.allocate(length).order(BIG_ENDIAN);
    file.putInt(0, 9994).putInt(24, length / 2).put(32, (byte) 3).position(100);
    for (int i = 0; i < shapes.length; i++) {
      file.putInt(i + 1).putInt(shapes[i].length / 2).put(shapes[i]);
    }
    return Files.write(folder.resolve(name), file.array());
  }

  /** One column, NAME. Each row starts with its deletion mark, a blank or a star. */
  Path dbf(String name, Charset charset, int language, String... rows) throws IOException {
    ByteBuffer file = ByteBuffer.allocate(65 + rows.length * (1 + NAME_BYTES)).order(LITTLE_ENDIAN);
    file.put(new byte[] {3, 120, 1, 1}).putInt(rows.length);
    file.putShort((short) 65).putShort((short) (1 + NAME_BYTES)).put(29, (byte) language);
    file.put(32, "NAME".getBytes(US_ASCII)).put(43, (byte) 'C').put(48, (byte) NAME_BYTES);
    file.position(64).put((byte) '\r');
    for (String row : rows) {
      file.put((row + " ".repeat(NAME_BYTES)).getBytes(charset), 0, 1 + NAME_BYTES);
    }
    return Files.write(folder.resolve(name), file.array());
  }
}
