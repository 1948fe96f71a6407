package throng.experiment;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import throng.engine.BadInputException;
import throng.engine.Model;
import throng.views.Video;
import throng.views.View;

/** Films a run at its view's own pace, or faster where that would make too long a film. */
final class RunVideo implements Closeable {
  private static final int MOST_FRAMES = 20 * Video.FRAMES_PER_SECOND;

  /** For a run whose length nobody knows. */
  private static final int SPEED_UP = 10;

  private final Model model;
  private final View view;
  private final Video video;
  private final long interval;
  private final int width;

  /** Takes the first frame. */
  RunVideo(Path file, Model model, View view) throws IOException {
    this.model = model;
    this.view = view;
    long steps = model.length().steps() - model.step();
    long natural = Video.stepsPerFrame(view);
    interval =
        model.hasKnownEnd()
            ? Math.max(natural, (steps + MOST_FRAMES - 1) / MOST_FRAMES)
            : SPEED_UP * natural;
    width = Video.isGif(file) ? 480 : 640;
    video = new Video(file);
    video.add(view.picture(width, 1));
  }

  /**
   * Refuses a file that could not be written, unless its folder is {@code out}, which is yet to be
   * made.
   */
  static void requireWritable(Path file, @Nullable Path out) {
    Video.requireKnownFormat(file);
    if (Files.exists(file)) {
      throw new BadInputException(
          "The video " + file + " exists already; give another name, or delete it first.");
    }
    Path folder = file.toAbsolutePath().normalize().resolveSibling("");
    boolean ours = out != null && out.toAbsolutePath().normalize().startsWith(folder);
    if (!ours && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
      throw new BadInputException(
          "The video "
              + file
              + " is not in a folder that can be written; create the folder, or give another.");
    }
  }

  void observe() throws IOException {
    if (model.step() % interval == 0) {
      video.add(view.picture(width, 1));
    }
  }

  @Override
  public void close() throws IOException {
    video.close();
  }
}
