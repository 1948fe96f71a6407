package throng.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Reads a sweep's folder as a user's script would. */
record SweepFiles(Path folder) {
  List<Map<String, String>> results() throws IOException {
    return table("results.csv");
  }

  List<Map<String, String>> table(String file) throws IOException {
    try (Reader in = Files.newBufferedReader(folder.resolve(file))) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(in).stream()
          .map(CSVRecord::toMap)
          .toList();
    }
  }

  List<String> column(String name) throws IOException {
    return results().stream().map(row -> row.get(name)).toList();
  }

  List<Path> parts(String ending) throws IOException {
    if (!Files.isDirectory(folder.resolve("parts"))) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder.resolve("parts"))) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  /** The whole lines in all parts. */
  int storedJobs() throws IOException {
    int lines = 0;
    for (Path part : parts(".rows")) {
      lines +=
          (int)
              Files.readString(part, StandardCharsets.ISO_8859_1)
                  .chars()
                  .filter(c -> c == '\n')
                  .count();
    }
    return lines;
  }

  void assertSameTablesAs(Path other) {
    for (String file : List.of("results.csv", "summary.csv")) {
      assertThat(folder.resolve(file)).hasSameBinaryContentAs(other.resolve(file));
    }
  }

  static void assertRowIs(Map<String, String> row, JsonObject summary) {
    assertThat(row).containsEntry("status", summary.get("status").getAsString());
    assertThat(summary.getAsJsonObject("results").asMap())
        .isNotEmpty()
        .allSatisfy(
            (name, value) -> {
              if (value.isJsonNull()) {
                assertThat(row.get(name)).as(name).isEmpty();
              } else {
                assertThat(Double.parseDouble(row.get(name)))
                    .as(name)
                    .isEqualTo(value.getAsDouble());
              }
            });
  }

  /** Returns once the condition holds, which must be while the process lives. */
  static void await(Process process, Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      assertThat(process.isAlive()).as("the process still runs").isTrue();
      Thread.sleep(5);
    }
  }
}
