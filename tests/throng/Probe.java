package throng;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Asks FFmpeg what is in a video. */
public final class Probe {
  private Probe() {}

  /**
   * "codec,width,height,frame rate,frames decoded", and any complaint. Skips the test without
   * ffprobe.
   */
  public static String video(Path file) throws IOException {
    Process probe;
    try {
      probe =
          new ProcessBuilder(
                  "ffprobe",
                  "-v",
                  "error",
                  "-count_frames",
                  "-of",
                  "csv=p=0",
                  "-show_entries",
                  "stream=codec_name,width,height,r_frame_rate,nb_read_frames",
                  file.toString())
              .redirectErrorStream(true)
              .start();
    } catch (IOException missing) {
      return abort("ffprobe is not installed");
    }
    return new String(probe.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
  }
}
