package throng.engine;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Values whose type is not declared, such as the nodes of a network: the name of each one's type,
 * and then a column for each type. The names are those of {@link SavedTypes}.
 */
record MixedColumn() implements Column {
  private static final String TYPE = ".type";

  @Override
  public void write(
      ArraySink out, String name, int count, IntFunction<Object> values, Referents referents)
      throws IOException {
    String[] types = new String[count];
    for (int i = 0; i < count; i++) {
      Object value = values.apply(i);
      types[i] =
          referents
              .types()
              .nameOf(value)
              .orElseThrow(
                  () ->
                      new UnsavableStateException(
                          name
                              + " holds a "
                              + value.getClass().getName()
                              + "; use agents, numbers, strings, or records that are declared"
                              + " inside the model's or an agent's class"));
    }
    for (String type : Labels.write(out, name + TYPE, count, i -> types[i])) {
      int[] places = placesOf(type, types);
      referents
          .types()
          .column(type)
          .write(out, name + "." + type, places.length, k -> values.apply(places[k]), referents);
    }
  }

  @Override
  public IntFunction<Object> read(Archive in, String name, int count, Referents referents)
      throws IOException {
    String[] types = Labels.read(in, name + TYPE, count);
    Object[] values = new Object[count];
    for (String type : Arrays.stream(types).distinct().toList()) {
      int[] places = placesOf(type, types);
      IntFunction<Object> ofType =
          referents.types().column(type).read(in, name + "." + type, places.length, referents);
      for (int k = 0; k < places.length; k++) {
        values[places[k]] = ofType.apply(k);
      }
    }
    return i -> values[i];
  }

  private static int[] placesOf(String type, String[] types) {
    return IntStream.range(0, types.length).filter(i -> types[i].equals(type)).toArray();
  }

  @Override
  public boolean holdsAgents() {
    return true;
  }
}
