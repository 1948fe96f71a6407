package throng.console;

import static org.assertj.core.api.Assertions.assertThat;
import static throng.console.ConsoleDriver.act;
import static throng.console.ConsoleDriver.all;
import static throng.console.ConsoleDriver.ask;
import static throng.console.ConsoleDriver.await;
import static throng.console.ConsoleDriver.choose;
import static throng.console.ConsoleDriver.click;
import static throng.console.ConsoleDriver.find;
import static throng.console.ConsoleDriver.named;
import static throng.console.ConsoleDriver.type;

import com.google.gson.JsonParser;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JSlider;
import javax.swing.SwingUtilities;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import throng.Probe;
import throng.cli.Main;
import throng.engine.Change;
import throng.engine.Measure;
import throng.engine.Model;
import throng.engine.NumberParameter;
import throng.engine.Parameter;
import throng.space.Vec;

@Tag("slow")
class TeachingLabTest {
  @TempDir Path folder;

  /** The state hash that a {@code throng} command ends with. */
  private String hashOf(List<String> command) {
    List<String> arguments = new ArrayList<>(command);
    arguments.addAll(
        List.of(
            "--json",
            "--no-pictures",
            "--out",
            folder.resolve("run" + folder.toFile().list().length).toString()));
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    assertThat(
            Main.execute(
                new PrintWriter(out), new PrintWriter(err), arguments.toArray(String[]::new)))
        .as(err.toString())
        .isZero();
    return JsonParser.parseString(out.toString()).getAsJsonObject().get("state-hash").getAsString();
  }

  private String hashOfCopiedCommand() throws Exception {
    String line =
        (String) Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
    assertThat(line).startsWith("throng run ");
    return hashOf(List.of(line.substring("throng ".length()).split(" ")));
  }

  private Path saveThrough(String button, String name) {
    Path file = folder.resolve(name);
    click(button);
    choose(file);
    await(name, () -> Files.exists(file));
    return file;
  }

  @ParameterizedTest
  @MethodSource("throng.ManualTest#ourModels")
  void everyModelPlaysSlidesRewindsSavesAndReopens(String name) throws Exception {
    try (ConsoleDriver user = new ConsoleDriver(name)) {
      user.play(6);
      List<Parameter<?>> sliding =
          user.model().parameters().stream()
              .filter(
                  p -> p.isLive() && p instanceof NumberParameter n && !Double.isNaN(n.sliderMax()))
              .toList();
      // All that can be set in swarm chemistry is fixed at the start.
      assertThat(sliding.isEmpty()).isEqualTo(name.equals("swarm-chemistry"));
      List<Long> slidAt = sliding.isEmpty() ? List.of() : List.of(user.model().step());
      if (!sliding.isEmpty()) {
        JSlider slider = named(JSlider.class, sliding.get(0).name() + " slider");
        act(() -> slider.setValue(slider.getValue() + slider.getMaximum() / 10));
      }
      assertThat(user.model().changes()).hasSameSizeAs(slidAt);
      user.play(6);
      long end = user.model().step();
      String future = user.model().stateHash();

      user.rewind(2);
      assertThat(user.model().step()).isLessThanOrEqualTo(2);
      assertThat(user.model().changes()).isEmpty();
      user.stepTo(end);
      assertThat(user.model().stateHash()).isEqualTo(future);
      assertThat(user.model().changes()).extracting(Change::step).isEqualTo(slidAt);

      Model saved = user.model();
      Path file = saveThrough("Save As...", "a.checkpoint");
      click("Open...");
      choose(file);
      await("the opened model", () -> user.gui.model() != saved);
      user.play(3);
      click("Copy as Command");
      assertThat(hashOfCopiedCommand()).isEqualTo(user.model().stateHash());
      JEditorPane page = find(JEditorPane.class, found -> true);
      assertThat(ask(() -> page.getText())).contains("What to notice", "What to try", "References");
    }
  }

  @Test
  void aPastedRecipeKeepsItsLines() {
    try (ConsoleDriver user = new ConsoleDriver("swarm-chemistry")) {
      type("recipe", "2 Nuclei\n7 50 2 4 0.5 0.25 10 0 0.5");
      ConsoleDriver.click("Restart");
      await("the new swarm", () -> user.gui.model().populations().get(0).count() == 7);
      assertThat(user.model().measures()).extracting(Measure::name).endsWith("kind-radius-1");
    }
  }

  @Test
  void aCostlyMeasureIsChartedOnceItIsTypedIn() {
    try (ConsoleDriver user = new ConsoleDriver("vicsek")) {
      type("measure", "Band-Strength");
      ConsoleDriver.click("Restart");
      await("the new measure", () -> user.gui.model().measures().size() == 2);
      user.play(30);
      CombinedDomainXYPlot charts =
          (CombinedDomainXYPlot)
              ConsoleDriver.find(ChartPanel.class, panel -> true).getChart().getPlot();
      XYPlot bands = (XYPlot) charts.getSubplots().get(1);
      assertThat(bands.getRangeAxis().getLabel()).isEqualTo("band-strength");
      await("its samples", () -> bands.getDataset().getItemCount(0) >= 3);
    }
  }

  @Test
  void aChangeAfterARewindGivesUpTheOldFuture() {
    try (ConsoleDriver user = new ConsoleDriver("vicsek")) {
      user.play(10);
      type("noise", "0.9");
      user.play(10);
      long end = user.model().step();
      user.rewind(3);
      long at = user.model().step();
      type("speed", "0.2");
      await("the shorter timeline", () -> user.gui.timeline().furthest() == at);
      user.stepTo(end);
      assertThat(user.model().changes()).containsExactly(new Change.Setting(at, "speed", "0.2"));
      user.rewind(end - 1);
      assertThat(user.model().stateHash()).isEqualTo(user.hashWithoutConsole());
    }
  }

  @Test
  void aScenarioFileRepeatsWhatIsOnScreenAndTheCommandFallsBackToOne() throws Exception {
    try (ConsoleDriver user = new ConsoleDriver("vicsek/ordered count=1")) {
      user.play(4);
      ConsoleDriver.mouse(
          user.pixelOf(user.model().populations().get(0).agents().get(0).position()),
          user.pixelOf(new Vec(1, 1)));
      assertThat(hashOf(List.of("run", saveThrough("Save as Scenario...", "a.toml").toString())))
          .isEqualTo(user.model().stateHash());
      user.play(4);
      Path needed = saveThrough("Copy as Command", "b.toml");
      assertThat(ConsoleDriver.message()).startsWith("Copied: throng run");
      assertThat(hashOf(List.of("run", needed.toString()))).isEqualTo(user.model().stateHash());
    }
  }

  @Test
  void theThreeWindowsFitTheScreenSideBySide() {
    try (ConsoleDriver user = new ConsoleDriver("vicsek")) {
      user.play(1);
      Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
      // The window system places them in its own time.
      await(
          "three windows side by side",
          () -> {
            List<Rectangle> windows =
                all(JFrame.class, frame -> true).stream().map(JFrame::getBounds).toList();
            return windows.size() == 3
                && windows.stream()
                    .allMatch(
                        window ->
                            screen.contains(window)
                                && windows.stream().filter(window::intersects).count() == 1);
          });
    }
  }

  @Test
  void anyMeasureCanBeChartedAndSavedFromTheStart() throws Exception {
    try (ConsoleDriver user = new ConsoleDriver("boids")) {
      user.play(5);
      click("Measures...");
      click("nearest-distance");
      List<String> rows = Files.readAllLines(saveThrough("Save CSV...", "chart.csv"));
      assertThat(rows).first().isEqualTo("time,polarization,carrot-distance,nearest-distance");
      assertThat(rows)
          .hasSize((int) user.model().step() + 2)
          .element(4)
          .asString()
          .startsWith("0.3,");
      assertThat(rows).last().asString().endsWith("," + user.model().measures().get(2).now());
    }
  }

  @Test
  void snapshotsAndMoviesAreWrittenWithEveryLayerOn() throws Exception {
    try (ConsoleDriver user = new ConsoleDriver("vicsek")) {
      click("Trails");
      click("Density and momentum");
      user.play(4);
      ViewDisplay display = find(ViewDisplay.class, found -> true);
      for (String name : List.of("a.png", "a.pdf")) {
        SwingUtilities.invokeLater(display.snapshotButton::doClick);
        choose(folder.resolve(name));
        await(name, () -> folder.resolve(name).toFile().length() > 0);
      }
      assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth())
          .isEqualTo(display.insideDisplay.getWidth());
      assertThat(Files.readString(folder.resolve("a.pdf"), StandardCharsets.ISO_8859_1))
          .startsWith("%PDF")
          .contains("%%EOF")
          .hasSizeGreaterThan(10_000);

      SwingUtilities.invokeLater(display.movieButton::doClick);
      choose(folder.resolve("a.mp4"));
      await("the recording", () -> Files.exists(folder.resolve("a.mp4.partial")));
      user.stepTo(user.model().step() + 6);
      act(display.movieButton::doClick);
      assertThat(Probe.video(folder.resolve("a.mp4"))).matches("h264,\\d+,\\d+,25/1,4");
    }
  }
}
