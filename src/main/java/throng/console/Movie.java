package throng.console;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.function.Supplier;
import throng.views.Video;

/** A video that the display is recording. Steps are filmed on the model's thread. */
final class Movie {
  private final File file;
  private final Video video;
  private boolean open = true;

  Movie(File file) throws IOException {
    this.file = file;
    video = new Video(file.toPath());
  }

  synchronized void film(Supplier<BufferedImage> picture) throws IOException {
    if (open) {
      video.add(picture.get());
    }
  }

  /** Returns the file's name. */
  synchronized String finish() throws IOException {
    open = false;
    video.close();
    return file.getName();
  }
}
