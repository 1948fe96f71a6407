package throng;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import throng.engine.BadInputException;
import throng.engine.Randomness;

/**
 * Damages a sound file in many seeded ways. A reader must take each or refuse it with one sentence.
 * {@code -Dthrong.fuzzTries=N} goes on for longer.
 */
public final class Fuzzer {
  private static final int TRIES = Integer.getInteger("throng.fuzzTries", 120);
  private static final long MOST_BYTES_ALLOCATED = 2L << 30;

  /** Far more than any of them takes: it only turns a hang into a failure. */
  private static final Duration HANG = Duration.ofSeconds(120);

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-1",
          "1e308",
          "-1e308",
          "1e-320",
          "1e999999999",
          "1e-999999999",
          "NaN",
          "inf",
          "Infinity",
          "2147483647",
          "2147483648",
          "9223372036854775807",
          "9".repeat(400),
          "0,5",
          "1e9",
          "1e-9",
          "",
          "90",
          "180");
  private static final List<String> PIECES =
      List.of(
          "\"",
          "'",
          ",",
          ";",
          ":",
          "=",
          "\n",
          "\0",
          "#",
          " ",
          "-",
          "null",
          "[]",
          "{}",
          "()",
          "\\",
          "%s",
          "&x;",
          "[".repeat(20_000),
          "(".repeat(20_000),
          "{\"a\":".repeat(20_000),
          "{a=".repeat(20_000),
          "a.".repeat(20_000),
          "<a>".repeat(20_000),
          " ".repeat(20_000),
          "1".repeat(20_000));

  /** Reads a file, as far as a command would before it starts to work. */
  public interface Reader {
    void read(Path file) throws Exception;
  }

  private Fuzzer() {}

  /** The file must be sound, and is so again afterwards. */
  public static void fuzz(Path file, Reader reader) throws Exception {
    reader.read(file);
    String sound = Files.readString(file, ISO_8859_1);
    List<String> faults = new ArrayList<>();
    for (int seed = 0; seed < TRIES; seed++) {
      Random random = new Random(new Randomness(seed).bits());
      String damaged = damage(sound, random);
      damaged = random.nextInt(3) == 0 && !damaged.isEmpty() ? damage(damaged, random) : damaged;
      Files.writeString(file, damaged, ISO_8859_1);
      try {
        assertTimeoutPreemptively(HANG, () -> readOrRefuse(file, reader));
      } catch (Exception | Error fault) {
        faults.add(describe(seed, sound, damaged, fault));
      }
    }
    Files.writeString(file, sound, ISO_8859_1);
    assertThat(faults).as(file.getFileName().toString()).isEmpty();
  }

  private static void readOrRefuse(Path file, Reader reader) throws Exception {
    try {
      reader.read(file);
    } catch (BadInputException refusal) {
      assertThat(refusal.getMessage()).doesNotContain("Exception", "java.");
    }
    assertThat(
            ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes())
        .isLessThan(MOST_BYTES_ALLOCATED);
  }

  private static String damage(String text, Random random) {
    int from = random.nextInt(text.length());
    int to = Math.min(text.length(), from + 1 + random.nextInt(random.nextBoolean() ? 4 : 60));
    StringBuilder damaged = new StringBuilder(text);
    Matcher number = NUMBER.matcher(text);
    int kind = random.nextInt(10);
    if (kind >= 6 && number.find(from)) {
      return damaged.replace(number.start(), number.end(), pick(NUMBERS, random)).toString();
    }
    return (switch (kind) {
          case 0 -> damaged.delete(from, to);
          case 1 -> damaged.delete(from, text.length());
          case 2 -> damaged.insert(random.nextInt(text.length()), text.substring(from, to));
          case 3 -> damaged.insert(from, pick(PIECES, random));
          case 4 ->
              damaged.replace(
                  from,
                  Math.min(text.length(), from + 4),
                  pick(List.of("\0\0\0\0", "\177\377\377\177", "\377\377\377\377"), random));
          default -> damaged.replace(from, from + 1, Character.toString(random.nextInt(256)));
        })
        .toString();
  }

  private static String pick(List<String> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  private static String describe(int seed, String sound, String damaged, Throwable fault) {
    int at = Math.max(0, Arrays.mismatch(sound.toCharArray(), damaged.toCharArray()) - 25);
    Throwable traced =
        fault instanceof AssertionError && fault.getCause() != null ? fault.getCause() : fault;
    return "%nseed %d, near <%.70s>: %.200s at %s"
        .formatted(
            seed,
            damaged.substring(at).replaceAll("\\p{Cntrl}", "~"),
            fault.toString().replaceAll("\\s+", " "),
            Arrays.stream(traced.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("throng"))
                .limit(2)
                .toList());
  }
}
