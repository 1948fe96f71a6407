package throng.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** {@code .ci/check-dist} builds the folder and runs it. */
class PackagedOptionsTest {
  private static final Pattern OPTION =
      Pattern.compile("(-XX:(Inline|CompileCommand)|--add-exports|--enable-native|-Dsun)[^\\s\"]+");

  private static List<String> optionsIn(String file) throws IOException {
    return OPTION
        .matcher(Files.readString(Path.of(file)))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  @Test
  void theFolderWithItsOwnJavaTunesItAsTheLauncherDoes() throws IOException {
    assertThat(optionsIn("config/dist/jpackage.options"))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(optionsIn("throng"));
  }
}
