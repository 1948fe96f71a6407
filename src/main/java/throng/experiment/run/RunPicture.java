package throng.experiment.run;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import throng.engine.Checkpoints;
import throng.engine.Model;
import throng.engine.Population;
import throng.experiment.Framing;
import throng.experiment.io.RunFiles;
import throng.views.Output;
import throng.views.View;

/** The view of a run, and which step its picture shows. */
final class RunPicture {
  /** A step is kept if it has this many times the agents of the one that was kept before. */
  private static final double BUSIER = 1.15;

  final View view;

  private final Model model;
  private final Framing framing;
  private byte[] busyStep = {};
  private long agentsThen;

  RunPicture(Model model, Framing framing) {
    this.model = model;
    this.framing = framing;
    view = framing.viewOf(model);
  }

  /** To be called after each step. */
  void observe() throws IOException {
    view.observe();
    if (view.showsBusyMoment() && agents() > BUSIER * agentsThen) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Checkpoints.write(model, bytes);
      busyStep = bytes.toByteArray();
      agentsThen = agents();
    }
  }

  private long agents() {
    return model.populations().stream().mapToLong(Population::count).sum();
  }

  /** A finished run that is resumed takes no step, and so keeps the picture that it has. */
  Output output(Path folder) {
    if (!view.showsBusyMoment() || agents() > 0) {
      return Output.picture(RunFiles.VIEW, "The last step", view::picture);
    }
    Path earlier = folder.resolve(RunFiles.VIEW);
    return Output.picture(
        RunFiles.VIEW,
        "A busy moment",
        () ->
            busyStep.length > 0
                ? framing
                    .viewOf(Checkpoints.read(new ByteArrayInputStream(busyStep), "a busy step"))
                    .picture()
                : Files.exists(earlier) ? read(earlier) : view.picture());
  }

  private static BufferedImage read(Path picture) {
    try {
      return ImageIO.read(picture.toFile());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
