package throng.engine;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** Streams named arrays in the layout that {@link Archive} reads. */
final class ArchiveWriter implements ArraySink {
  private final CRC32 checksum = new CRC32();
  private final DataOutputStream out;

  ArchiveWriter(OutputStream stream) {
    out =
        new DataOutputStream(
            new BufferedOutputStream(new CheckedOutputStream(stream, checksum), 1 << 13));
  }

  @Override
  public void begin(String name, Archive.Kind kind, int length) throws IOException {
    out.writeByte(kind.code);
    out.writeUTF(name);
    out.writeInt(length);
  }

  @Override
  public void putInt(int value) throws IOException {
    out.writeInt(value);
  }

  @Override
  public void putLong(long value) throws IOException {
    out.writeLong(value);
  }

  @Override
  public void putDouble(double value) throws IOException {
    out.writeDouble(value);
  }

  @Override
  public void putText(String value) throws IOException {
    byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  void finish() throws IOException {
    out.writeByte(Archive.END);
    out.flush();
    out.writeInt((int) checksum.getValue());
    out.flush();
  }
}
