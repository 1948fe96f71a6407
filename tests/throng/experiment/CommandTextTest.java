package throng.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          noise=0.5           | noise=0.5
          center=A & B        | "center=A & B"
          center="Old" Town   | "center=""Old"" Town"
          map=%HOME%\\a.shp   | "map="^%"HOME"^%"\\a.shp"
          map=C:\\my maps\\   | "map=C:\\my maps\\\\"
          """)
  void anArgumentIsQuotedForCmd(String word, String quoted) {
    assertThat(CommandText.quoted(word, true)).isEqualTo(quoted);
  }
}
