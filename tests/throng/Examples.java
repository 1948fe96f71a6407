package throng;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import throng.engine.Model;

/** Builds the manual's examples as a user would, and runs Throng in a process of its own. */
public final class Examples {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  private Examples() {}

  /** Compiles a page's first Java block into {@code folder}, and registers it as a service. */
  public static void build(
      String page, String imports, String className, Class<?> service, Path folder)
      throws IOException {
    String code = Files.readString(Path.of(page)).split("```java\n", -1)[1].split("```", -1)[0];
    compile(imports + code, className, service, folder);
  }

  /** Compiles one class into {@code folder}, and registers it as a service. */
  public static void compile(String code, String className, Class<?> service, Path folder)
      throws IOException {
    Path source =
        Files.writeString(folder.resolve(className.replaceFirst(".*\\.", "") + ".java"), code);
    compile(List.of(source), folder);
    register(className, service, folder);
  }

  /** Compiles source files into {@code folder}. */
  public static void compile(List<Path> sources, Path folder) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none", "-encoding", "UTF-8", "-d", folder.toString(), "-cp", CLASS_PATH));
    sources.forEach(source -> arguments.add(source.toString()));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();
  }

  /** Makes models of a class that was compiled into {@code folder}, in this process. */
  public static Supplier<Model> factory(String className, Path folder) throws Exception {
    Constructor<?> constructor =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, Model.class.getClassLoader())
            .loadClass(className)
            .getConstructor();
    return () -> {
      try {
        return (Model) constructor.newInstance();
      } catch (ReflectiveOperationException failure) {
        throw new AssertionError(failure);
      }
    };
  }

  static void register(String className, Class<?> service, Path folder) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/services")).resolve(service.getName()),
        className);
  }

  /** A JVM in {@code folder}, which is on its class path too. */
  public static ProcessBuilder java(Path folder, String mainClass, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Duser.language=" + Locale.getDefault().getLanguage(),
            "-cp",
            CLASS_PATH + File.pathSeparator + folder,
            mainClass));
    command.addAll(arguments);
    return new ProcessBuilder(command).directory(folder.toFile());
  }

  /** What the command prints; it must exit with {@code code}. */
  public static String throng(Path folder, int code, String command)
      throws IOException, InterruptedException {
    return throng(folder, code, List.of(command.split(" ")));
  }

  static String throng(Path folder, int code, List<String> arguments)
      throws IOException, InterruptedException {
    Process process = java(folder, "throng.cli.Main", arguments).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as("%s: %s", arguments, output).isEqualTo(code);
    return output;
  }
}
