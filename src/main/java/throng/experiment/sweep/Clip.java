package throng.experiment.sweep;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import throng.views.Video;
import throng.views.View;

/**
 * A few seconds of a view as JPEG pictures, in a given number of bytes. Every browser shows these,
 * and at this size our H.264 encoder would turn the agents gray.
 */
final class Clip {
  static final int FRAMES = 60;

  /** A clip has every second frame of a video. */
  private static final int THINNING = 2;

  static final double FRAMES_PER_SECOND = (double) Video.FRAMES_PER_SECOND / THINNING;

  /** The width for which text and lines are sized. */
  private static final int WIDTH = 520;

  private static final double MAX_DENSITY = 1.5;
  private static final int MIN_PIXELS = 140_000;

  /** A crowded scene of this many pixels for each byte of a frame is still clear. */
  private static final int PIXELS_PER_BYTE = 10;

  private static final int BEST_QUALITY = 85;
  private static final int WORST_QUALITY = 25;
  private static final int QUALITY_STEP = 10;

  private final List<byte[]> frames = new ArrayList<>();
  private long bytesLeft;
  private int quality = BEST_QUALITY;
  private double density;
  private long firstStep;
  private long lastStep;
  private boolean full;

  Clip(long bytes) {
    bytesLeft = bytes;
  }

  /** The steps between frames, at a multiple of the view's own pace. */
  static double stepsPerFrame(View view, double speed) {
    return Video.stepsPerFrame(view, THINNING * speed);
  }

  /** Adds a frame, with a lower quality if need be. If even that does not fit, the clip ends. */
  void add(View view, long step) throws IOException {
    if (full) {
      return;
    }
    long share = bytesLeft / (FRAMES - frames.size());
    if (frames.isEmpty()) {
      BufferedImage plain = view.picture(WIDTH, 1);
      double pixels = Math.max(MIN_PIXELS, PIXELS_PER_BYTE * share);
      density = Math.min(MAX_DENSITY, Math.sqrt(pixels / plain.getWidth() / plain.getHeight()));
      firstStep = step;
    }
    BufferedImage picture = view.picture(WIDTH, density);
    byte[] jpeg = compressed(picture);
    // The quality never rises again, as that would flicker.
    while (jpeg.length > share && quality > WORST_QUALITY) {
      quality -= QUALITY_STEP;
      jpeg = compressed(picture);
    }
    if (jpeg.length <= bytesLeft) {
      frames.add(jpeg);
      lastStep = step;
    }
    bytesLeft -= jpeg.length;
    full = bytesLeft <= 0 || frames.size() == FRAMES;
  }

  private byte[] compressed(BufferedImage picture) throws IOException {
    JPEGImageWriteParam settings = new JPEGImageWriteParam(null);
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(quality / 100f);
    settings.setOptimizeHuffmanTables(true);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(picture, null, null), settings);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  List<byte[]> frames() {
    return frames;
  }

  long firstStep() {
    return firstStep;
  }

  long lastStep() {
    return lastStep;
  }
}
