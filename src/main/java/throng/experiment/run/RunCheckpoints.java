package throng.experiment.run;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import throng.engine.AtomicFiles;
import throng.engine.BadInputException;
import throng.engine.Checkpoints;
import throng.engine.Model;
import throng.experiment.RunListener;
import throng.experiment.io.RunFiles;

/**
 * The checkpoints in a run's folder: {@code step-N.checkpoint} while it goes on, and {@code
 * final.checkpoint}, which is always the newest, when it has stopped. The newest two are kept.
 */
public record RunCheckpoints(Path folder) {
  private static final Pattern NUMBERED = Pattern.compile("step-\\d{1,18}\\.checkpoint");
  private static final int KEPT = 2;

  /** A checkpoint and the model in it. */
  public record Opened(Path file, Model model) {}

  public List<Path> newestFirst() throws IOException {
    List<Path> all = new ArrayList<>();
    if (Files.exists(folder.resolve(RunFiles.CHECKPOINT))) {
      all.add(folder.resolve(RunFiles.CHECKPOINT));
    }
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(RunCheckpoints::isNumbered)
          .sorted(Comparator.comparingLong(RunCheckpoints::stepOf).reversed())
          .forEach(all::add);
    }
    return all;
  }

  private static boolean isNumbered(Path file) {
    return NUMBERED.matcher(file.getFileName().toString()).matches();
  }

  private static long stepOf(Path numbered) {
    return Long.parseLong(numbered.getFileName().toString().replaceAll("\\D", ""));
  }

  private Path numbered(Model model) {
    return folder.resolve("step-" + model.step() + ".checkpoint");
  }

  /** Passes over damaged ones, saying so. There must be at least one. */
  public Opened openNewest(RunListener listener) throws IOException {
    List<Path> files = newestFirst();
    List<BadInputException> refusals = new ArrayList<>();
    for (Path file : files) {
      try {
        Opened opened = new Opened(file, Checkpoints.read(file));
        for (Path damaged : files.subList(0, refusals.size())) {
          listener.warning(
              "The checkpoint "
                  + damaged
                  + " is damaged, so the run falls back to "
                  + file.getFileName()
                  + ".");
        }
        return opened;
      } catch (BadInputException refused) {
        if (Checkpoints.isWhole(refused)) {
          throw refused;
        }
        refusals.add(refused);
      }
    }
    throw refusals.get(0);
  }

  /** Makes the checkpoint from which the run goes on an ordinary one, and the newest. */
  void continueFrom(Opened opened) throws IOException {
    for (Path damaged : newestFirst()) {
      if (damaged.equals(opened.file())) {
        break;
      }
      Files.delete(damaged);
    }
    if (!isNumbered(opened.file())) {
      Files.move(opened.file(), numbered(opened.model()), ATOMIC_MOVE);
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path partial :
          files
              .filter(file -> file.toString().endsWith(".checkpoint" + AtomicFiles.PARTIAL))
              .toList()) {
        Files.delete(partial);
      }
    }
  }

  void save(Model model) throws IOException {
    Checkpoints.write(model, numbered(model));
    deleteOldOnes();
  }

  void saveFinal(Model model) throws IOException {
    Checkpoints.write(model, folder.resolve(RunFiles.CHECKPOINT));
    // Its twin would push out the only earlier state.
    Files.deleteIfExists(numbered(model));
    deleteOldOnes();
  }

  private void deleteOldOnes() throws IOException {
    for (Path old : newestFirst().stream().skip(KEPT).toList()) {
      Files.delete(old);
    }
  }
}
