package throng.engine;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** Streams named arrays in the layout that {@link Archive} reads. */
final class ArchiveWriter {
  private final CRC32 checksum = new CRC32();
  private final DataOutputStream out;

  ArchiveWriter(OutputStream stream) {
    out =
        new DataOutputStream(
            new BufferedOutputStream(new CheckedOutputStream(stream, checksum), 1 << 13));
  }

  /** Must be followed by exactly {@code length} values of that kind. */
  void begin(String name, Archive.Kind kind, int length) throws IOException {
    out.writeByte(kind.code);
    out.writeUTF(name);
    out.writeInt(length);
  }

  void value(Archive.Kind kind, Object value) throws IOException {
    switch (kind) {
      case INT -> out.writeInt((Integer) value);
      case LONG -> out.writeLong((Long) value);
      case DOUBLE -> out.writeDouble((Double) value);
      case TEXT -> {
        byte[] bytes = ((String) value).getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
      }
    }
  }

  void ints(String name, int length, IntUnaryOperator values) throws IOException {
    begin(name, Archive.Kind.INT, length);
    for (int i = 0; i < length; i++) {
      out.writeInt(values.applyAsInt(i));
    }
  }

  void doubles(String name, int length, IntToDoubleFunction values) throws IOException {
    begin(name, Archive.Kind.DOUBLE, length);
    for (int i = 0; i < length; i++) {
      out.writeDouble(values.applyAsDouble(i));
    }
  }

  void doubles(String name, double[] values) throws IOException {
    doubles(name, values.length, i -> values[i]);
  }

  void number(String name, long value) throws IOException {
    begin(name, Archive.Kind.LONG, 1);
    out.writeLong(value);
  }

  void texts(String name, List<String> values) throws IOException {
    begin(name, Archive.Kind.TEXT, values.size());
    for (String value : values) {
      value(Archive.Kind.TEXT, value);
    }
  }

  void text(String name, String value) throws IOException {
    texts(name, List.of(value));
  }

  void finish() throws IOException {
    out.writeByte(Archive.END);
    out.flush();
    out.writeInt((int) checksum.getValue());
    out.flush();
  }
}
