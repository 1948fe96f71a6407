package throng.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static throng.cli.Outcome.throng;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.experiment.io.HtmlPage;

@Tag("slow")
class PagesInChromiumTest {
  private static final String FRAME = "document.getElementById('clip').toDataURL()";
  private static final String MARK = "document.querySelector('.mark').offsetLeft";
  private static final String VIDEO_PLAYS =
      "document.querySelector('video').getVideoPlaybackQuality().totalVideoFrames > 3"
          + " && document.querySelector('video').currentTime > 0.1";

  private static Browser browser;

  @TempDir Path temp;

  @BeforeAll
  static void start(@TempDir Path profile) throws Exception {
    browser = new Browser(profile);
  }

  @AfterAll
  static void stop() throws InterruptedException {
    if (browser != null) {
      browser.close();
    }
  }

  /** Alone in a folder, as after it was sent by mail. */
  private Path explorable(Object what, String design) throws Exception {
    Path study = temp.resolve("study");
    throng(
            "sweep",
            what,
            design,
            "--steps 20 --burn-in 0 --seed 1 --explorable --json --out",
            study)
        .json();
    return Files.move(study.resolve("explorable.html"), temp.resolve("sent.html"));
  }

  /** The five frames of a clip of 20 steps. */
  private static Set<String> framesPlayed() throws Exception {
    browser.await("shownFrame >= 0");
    Set<String> seen = new HashSet<>();
    Browser.await(
        "frames to advance",
        () -> seen.add(browser.value(FRAME).getAsString()) && seen.size() == 5);
    return seen;
  }

  @Test
  void clicksSwitchTheClipAndMoveTheMarkAndFramesAdvance() throws Exception {
    browser.open(explorable("vicsek", "--vary noise=0.1,0.5,0.9 --vary count=20,40"), 1366, 768);
    assertThat(browser.text("#sliders")).contains("noise = 0.1", "count = 20");
    Set<String> first = framesPlayed();
    int left = browser.value(MARK).getAsInt();

    browser.click("input", 0.98, 0.5);
    assertThat(browser.text("#sliders")).contains("noise = 0.9", "count = 20");
    assertThat(browser.text("#caption")).startsWith("Run 5,");
    assertThat(browser.value(MARK).getAsInt()).isGreaterThan(left + 200);
    assertThat(framesPlayed()).doesNotContainAnyElementsOf(first);

    browser.click("#play", 0.5, 0.5);
    String paused = browser.value(FRAME).getAsString();
    Thread.sleep(200);
    assertThat(browser.value(FRAME).getAsString()).isEqualTo(paused);

    browser.click("#charts div", 0.55, 0.5);
    assertThat(browser.text("#sliders")).contains("noise = 0.5");
  }

  @Test
  void aSampleFitsAPhoneAndTextStaysText() throws Exception {
    String text = "</script><script>document.title = 1</script>";
    Path file =
        Files.writeString(
            temp.resolve("mine.toml"),
            "model = 'vicsek'\ndescription = '" + text + "'\ncount = 20");
    browser.open(explorable(file, "--vary noise=0:1 --vary radius=0.5:2 --sample 3"), 360, 740);
    assertThat(browser.text("h1")).endsWith("(mine.toml)");
    assertThat(browser.text("h1 + p")).isEqualTo(text);
    assertThat(browser.value("document.documentElement.scrollWidth").getAsInt()).isEqualTo(360);
    Set<String> runs = new HashSet<>();
    for (double place : new double[] {0.02, 0.5, 0.98}) {
      browser.click("input", place, 0.5);
      runs.add(browser.text("#caption"));
    }
    assertThat(runs).hasSize(3);
    assertThat(framesPlayed()).hasSize(5);
  }

  @Test
  void aRunsReportPlaysItsVideo() throws Exception {
    Path video = temp.resolve("a #1.mp4");
    Path run = temp.resolve("run");
    throng("run vicsek count=20 --steps 20 --no-pictures --json --video", video, "--out", run)
        .json();
    new HtmlPage("Large").linkedVideo(video, run).write(run.resolve("linked.html"));
    browser.open(run.resolve("linked.html"), 1366, 768);
    browser.await(VIDEO_PLAYS);

    Files.delete(video);
    browser.open(run.resolve("report.html"), 1366, 768);
    browser.await(VIDEO_PLAYS);
    assertThat(browser.value("document.querySelector('video').videoWidth").getAsInt())
        .isEqualTo(640);
  }
}
