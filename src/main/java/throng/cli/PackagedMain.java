package throng.cli;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import throng.experiment.ResultsFolder;

/**
 * The start of the folder that {@code mvn -Pdist package} makes. It adds what the launchers of
 * jpackage lack: {@code JAVA_OPTS}, and a place for the results of a double click.
 *
 * @hidden
 */
@API(status = INTERNAL)
public final class PackagedMain {
  private PackagedMain() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> options = new ArrayList<>();
    if (args.length == 0 && System.getProperty(ResultsFolder.PROPERTY) == null) {
      // After a double click the working directory is /, or the program's own read-only folder.
      String results = Path.of(System.getProperty("user.home"), "Throng", "results").toString();
      System.setProperty(ResultsFolder.PROPERTY, results);
      options.add("-D" + ResultsFolder.PROPERTY + "=" + results);
    }
    String wanted = System.getenv().getOrDefault("JAVA_OPTS", "").strip();
    if (wanted.isEmpty()) {
      Main.main(args);
    } else {
      options.addAll(List.of(wanted.split("\\s+")));
      System.exit(runInAnotherJvm(options, args));
    }
  }

  /** Options such as the size of the heap cannot be given to a running JVM. */
  private static int runInAnotherJvm(List<String> options, String[] args)
      throws IOException, InterruptedException {
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    // From the windowed launcher, java.exe would open a console.
    String java = windows && args.length == 0 ? "javaw" : "java";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", java).toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(args));
    Process child = new ProcessBuilder(command).inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> letSave(child)));
    return child.waitFor();
  }

  /** Passes SIGTERM on. Windows could only kill the child, which gets Ctrl-C by itself there. */
  private static void letSave(Process child) {
    if (child.supportsNormalTermination()) {
      child.destroy();
    }
    child.onExit().join();
  }
}
