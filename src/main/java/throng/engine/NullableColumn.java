package throng.engine;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Objects that may be null: the places of the nulls, if there are any, and then the others. */
record NullableColumn(Column present, String suffix) implements Column {
  static final String NULLS = ".null";

  NullableColumn(Column present) {
    this(present, NULLS);
  }

  @Override
  public void write(
      ArraySink out, String name, int count, IntFunction<Object> values, Referents referents)
      throws IOException {
    int[] nulls = IntStream.range(0, count).filter(i -> values.apply(i) == null).toArray();
    if (nulls.length == 0) {
      present.write(out, name, count, values, referents);
      return;
    }
    out.ints(name + suffix, nulls.length, k -> nulls[k]);
    int[] others = IntStream.range(0, count).filter(i -> values.apply(i) != null).toArray();
    present.write(out, name, others.length, k -> values.apply(others[k]), referents);
  }

  @Override
  @SuppressWarnings("NullAway") // The values go into fields by reflection.
  public IntFunction<Object> read(Archive in, String name, int count, Referents referents)
      throws IOException {
    int[] nulls = in.has(name + suffix) ? in.ints(name + suffix) : new int[0];
    IntFunction<Object> others = present.read(in, name, count - nulls.length, referents);
    return i -> {
      int found = Arrays.binarySearch(nulls, i);
      int nullsBefore = -found - 1;
      return found >= 0 ? null : others.apply(i - nullsBefore);
    };
  }

  @Override
  public boolean holdsAgents() {
    return present.holdsAgents();
  }

  @Override
  public boolean refill(Object existing, Object value) {
    return existing != null && value != null && present.refill(existing, value);
  }
}
