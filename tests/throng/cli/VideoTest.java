package throng.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static throng.cli.Outcome.throng;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import throng.Probe;

class VideoTest {
  private static final String RUN = "run vicsek count=30 --seed 1 --steps 10 --no-pictures --json";

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource({"a/film.mp4, 'h264,640,698,25/1,6'", "film.GIF, 'gif,480,538,25/1,6'"})
  void ffmpegReadsEveryFrameAndFilmingChangesNothing(String name, String expected)
      throws IOException {
    Outcome filmed = throng(RUN, "--video", temp.resolve(name), "--out", temp.resolve("a"));
    assertThat(filmed.science()).isEqualTo(throng(RUN, "--out", temp.resolve("b")).science());
    assertThat(Probe.video(temp.resolve(name))).isEqualTo(expected);
  }

  @Test
  void aVideoThatCannotBeWrittenIsRefusedFirst() throws IOException {
    Path out = temp.resolve("a");
    throng(RUN, "--video", temp.resolve("film.avi"), "--out", out).assertRefused(".mp4 or .gif");
    throng(RUN, "--video", temp.resolve("no/film.gif"), "--out", out)
        .assertRefused("create the folder");
    throng(RUN, "--video", Files.createFile(temp.resolve("old.gif")), "--out", out)
        .assertRefused("exists already");
    assertThat(out).doesNotExist();
  }
}
