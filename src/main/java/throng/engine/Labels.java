package throng.engine;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Many texts of which few differ: each distinct one once, and then every text's number. */
final class Labels {
  private static final String NAMES = ".names";

  private Labels() {}

  /** Returns the distinct texts. */
  static List<String> write(ArraySink out, String name, int count, IntFunction<String> texts)
      throws IOException {
    List<String> distinct = IntStream.range(0, count).mapToObj(texts).distinct().sorted().toList();
    out.texts(name + NAMES, distinct);
    out.ints(name, count, i -> distinct.indexOf(texts.apply(i)));
    return distinct;
  }

  static String[] read(Archive in, String name, int count) throws IOException {
    String[] distinct = in.texts(name + NAMES);
    return Arrays.stream((int[]) in.take(name, Archive.Kind.INT, count))
        .mapToObj(number -> distinct[number])
        .toArray(String[]::new);
  }
}
