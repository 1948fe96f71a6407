package throng.experiment.io;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import throng.engine.AtomicFiles;

/** Writes pictures atomically. */
public final class PngFiles {
  private PngFiles() {}

  public static void write(BufferedImage image, Path file) throws IOException {
    AtomicFiles.write(file, bytes -> write(image, bytes));
  }

  public static void write(BufferedImage image, OutputStream bytes) throws IOException {
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
  }
}
