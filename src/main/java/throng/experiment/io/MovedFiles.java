package throng.experiment.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import throng.engine.InputFile;
import throng.experiment.Scenario;
import throng.experiment.StoredInputs;
import throng.experiment.Sweep;

/** Finds the input files of a scenario that was moved together with them. */
final class MovedFiles {
  private MovedFiles() {}

  /**
   * Replaces the name of each missing file that has no copy by that of a file with its recorded
   * hash.
   */
  static Scenario follow(Scenario scenario, Path folder) {
    Scenario followed = scenario;
    for (Map.Entry<String, String> input : scenario.inputs().entrySet()) {
      String name = scenario.parameters().get(input.getKey());
      boolean copied =
          scenario
              .stored()
              .filter(
                  copies -> Files.isDirectory(copies.folder()) && copies.hashes().containsKey(name))
              .isPresent();
      if (name != null && !copied && !Files.exists(Path.of(name))) {
        Path moved = search(Path.of(name), input.getValue(), folder.toAbsolutePath().normalize());
        if (moved != null) {
          followed =
              followed
                  .with(Map.of(input.getKey(), moved.toString()), folder)
                  .withInputs(scenario.inputs());
        }
      }
    }
    return followed;
  }

  /** The same for the files that a sweep varies, and for its checkpoint. */
  static Sweep follow(Sweep sweep, Path folder) {
    StoredInputs stored = sweep.scenario().stored().orElse(null);
    if (stored == null || Files.isDirectory(stored.folder())) {
      return sweep;
    }
    Map<String, String> moved = new HashMap<>();
    stored
        .hashes()
        .forEach(
            (name, hash) -> {
              Path found =
                  Files.exists(Path.of(name))
                      ? null
                      : search(Path.of(name), hash, folder.toAbsolutePath().normalize());
              if (found != null) {
                moved.put(name, found.toString());
              }
            });
    UnaryOperator<String> now = name -> moved.getOrDefault(name, name);
    Sweep followed =
        sweep
            .withSize(sweep.size().withItems(now))
            .withGrownFrom(sweep.grownFrom().stream().map(size -> size.withItems(now)).toList());
    String from = moved.get(String.valueOf(sweep.from()));
    return from == null ? followed : followed.withFrom(Path.of(from));
  }

  /** Tries every end of the old path in the scenario's folder, and in each folder above it. */
  private static @Nullable Path search(Path old, String hash, Path folder) {
    try {
      for (Path base = folder; base != null; base = base.getParent()) {
        for (int first = old.getNameCount() - 1; first >= 0; first--) {
          InputFile file =
              InputFile.read(base.resolve(old.subpath(first, old.getNameCount())).toString());
          if (file != null && file.matches(hash)) {
            return file.path();
          }
        }
      }
      return null;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
