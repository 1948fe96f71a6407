package throng;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import throng.engine.RunLength;
import throng.engine.Spelling;
import throng.engine.Status;
import throng.experiment.Figure;
import throng.experiment.Goal;
import throng.experiment.MapReport;
import throng.experiment.RunOptions;
import throng.experiment.RunSettings;
import throng.experiment.Sweep;
import throng.experiment.SweepOutcome;
import throng.experiment.Sweeps;
import throng.experiment.TrackOptions;
import throng.experiment.TrackReport;
import throng.models.crowd.CrowdModel;
import throng.views.FloorViews;
import throng.views.Layer;

/** What 0.1.0 offered in another place still gives the same. */
@SuppressWarnings("deprecation")
class ForwardersTest {
  @Test
  void definitionsAreFound() {
    assertThat(Sweep.find("streets/best-mix")).isEqualTo(Sweeps.find("streets/best-mix"));
    assertThat(Figure.names()).contains("lanes");
    assertThat(Figure.find("lanes", true).quick()).isTrue();
  }

  @Test
  void reportsAreWritten(@TempDir Path folder) throws IOException {
    Path tracks =
        Files.writeString(
            folder.resolve("a.csv"), "id,time,x,y\n1,0,0,0\n2,0,1,0\n1,1,0,1\n2,1,1,1\n");
    assertThat(
            TrackReport.write(tracks, TrackOptions.DEFAULT, folder.resolve("tracks"), false)
                .results())
        .containsEntry("polarization", 1.0);
    assertThat(
            MapReport.write(TestData.GRID.toString(), Map.of("crs", "local"), folder.resolve("map"))
                .survey()
                .components())
        .isEqualTo(1);
    Sweep sweep =
        Sweep.of(Trials.scenario("vicsek count=5").with(RunSettings.of(new RunLength(3, 0))))
            .withGoal(new Goal("binder", true));
    SweepOutcome outcome =
        Sweeps.run(sweep, RunOptions.DEFAULT.withOut(folder.resolve("sweep")).withPictures(false));
    assertThat(outcome.verdict()).startsWith("The highest binder");
    assertThat(outcome.table(outcome.points(), outcome.headlines(), true).get(0))
        .containsExactly("point", "n", "binder", "polarization");
  }

  @Test
  void floorsAreDrawnAndNamesSpelled() {
    CrowdModel room = (CrowdModel) Trials.started("panic count=5", 1);
    assertThat(FloorViews.density(room).layers()).extracting(Layer::title).contains("Mean density");
    assertThat(FloorViews.pressure(room).layers())
        .extracting(Layer::title)
        .contains("Mean pressure");
    assertThat(Spelling.of(Status.GRIDLOCK) + Spelling.of(2.0) + Spelling.rounded(1 / 3.0))
        .isEqualTo("gridlock20.3333");
  }
}
