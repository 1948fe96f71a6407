package throng.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import throng.engine.Model;
import throng.experiment.Scenarios;
import throng.views.View;
import throng.views.Views;

class ClipTest {
  @Test
  void aCrowdedSceneEndsEarlyRatherThanExceedItsBytes() throws IOException {
    Model model = Scenarios.find("vicsek/bands").withSeed(1).start();
    View view = Views.of(model);
    Clip clip = new Clip(50_000);
    for (int step = 0; step < Clip.FRAMES; step++) {
      clip.add(view, step);
    }
    assertThat(clip.frames().stream().mapToInt(jpeg -> jpeg.length).sum())
        .isBetween(25_000, 50_000);
    assertThat(clip.lastStep()).isEqualTo(clip.frames().size() - 1);
  }
}
