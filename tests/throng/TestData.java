package throng;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find their files. */
public final class TestData {
  /** Ten by ten streets, 100 m apart, in plain meters. */
  public static final Path GRID = Path.of("tests/resources/test-grid.geojson").toAbsolutePath();

  private TestData() {}

  /** A file of other people's data; the calling test is skipped where it is absent. */
  public static Path outside(String name) {
    Path file = Path.of(System.getProperty("throng.testData", "../shared/data"), name);
    if (!Files.exists(file)) {
      System.out.println("Skipped: " + name + " is not in the folder named by throng.testData.");
    }
    assumeTrue(Files.exists(file), () -> file + " is absent; set -Dthrong.testData");
    return file.toAbsolutePath().normalize();
  }

  /**
   * Writes a copy of {@link #GRID}. A large one is padded with spaces, beyond what a folder would
   * copy.
   */
  public static Path grid(Path file, boolean large) throws IOException {
    return Files.writeString(file, Files.readString(GRID) + " ".repeat(large ? 17 << 20 : 0));
  }
}
