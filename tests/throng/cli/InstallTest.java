package throng.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a new user meets first. */
class InstallTest {
  @TempDir Path folder;

  @Test
  void theVersionIsThatOfThePom() throws IOException {
    String version = Files.readString(Path.of("pom.xml")).split("</?version>", 3)[1];
    assertThat(Outcome.throng("--version").out().strip()).isEqualTo("Throng " + version);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
              swe | sweep
              run vicsek/b | vicsek/bands
              run vicsek/bands noi | noise= noise-kind=
              sweep vicsek --vary box | box-size=
          run vicsek --burn | --burn-in
              sweep streets/be | streets/best-mix
              sweep highway speed-l | speed-limit=
              reproduce faster | faster-is-slower
              run streets map = n | ''
          """)
  void tabCompletes(String typed, String offered) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "There is no bash.");
    Path script = Files.writeString(folder.resolve("script"), Outcome.throng("completion").out());
    Process bash =
        new ProcessBuilder(
                "/bin/bash",
                "-c",
                "source \"$0\"; COMP_WORDS=(throng $1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1));"
                    + " COMP_LINE=\"throng $1\"; _throng; echo ${COMPREPLY[*]}",
                script.toString(),
                typed)
            .start();
    assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
        .isEqualTo(offered);
  }
}
