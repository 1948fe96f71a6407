package throng.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;

/** What a command printed and returned. */
record Outcome(int code, String out, String err) {
  /** A string is split at spaces; anything else, such as a path, is one argument. */
  static List<String> arguments(Object... parts) {
    List<String> arguments = new ArrayList<>();
    for (Object part : parts) {
      arguments.addAll(
          part instanceof String words
              ? List.of(words.strip().split(" +"))
              : List.of(part.toString()));
    }
    return arguments;
  }

  static Outcome throng(Object... parts) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.execute(
            new PrintWriter(out), new PrintWriter(err), arguments(parts).toArray(String[]::new));
    return new Outcome(code, out.toString(), err.toString());
  }

  /** One argument, whatever spaces the path holds. */
  static Object setting(String name, Object path) {
    return new StringBuilder(name).append('=').append(path);
  }

  JsonObject json() {
    assertThat(code).as(err).isZero();
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** The summary without the one key that differs between equal runs. */
  JsonObject science() {
    JsonObject json = json();
    json.remove("agent-steps-per-second");
    return json;
  }

  void assertRefused(String... causes) {
    assertThat(code).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err.lines()).hasSize(1);
    assertThat(err).contains(causes).doesNotContain("Exception");
  }
}
