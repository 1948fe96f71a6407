package throng.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import throng.Examples;

/** Runs Throng in processes of its own, and leaves none behind. */
final class Processes implements AutoCloseable {
  private final Path folder;
  private final List<Process> started = new ArrayList<>();
  final Map<String, String> environment = new HashMap<>();

  /** They work in that folder, which is on their class path too. */
  Processes(Path folder) {
    this.folder = folder;
  }

  Process start(Object... command) throws IOException {
    return start(Examples.java(folder, "throng.cli.Main", Outcome.arguments(command)));
  }

  Process start(ProcessBuilder builder) throws IOException {
    builder.environment().putAll(environment);
    started.add(
        builder
            .redirectOutput(log("out", started.size()).toFile())
            .redirectError(log("err", started.size()).toFile())
            .start());
    return started.get(started.size() - 1);
  }

  private Path log(String stream, int number) {
    return folder.resolve(stream + "-" + number + ".log");
  }

  Outcome end(Process process) throws Exception {
    int code = process.waitFor();
    int number = started.indexOf(process);
    return new Outcome(
        code, Files.readString(log("out", number)), Files.readString(log("err", number)));
  }

  Outcome run(Object... command) throws Exception {
    return end(start(command));
  }

  @Override
  public void close() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }
}
