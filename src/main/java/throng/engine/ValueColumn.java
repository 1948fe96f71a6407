package throng.engine;

import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import throng.engine.Archive.Kind;

/** A primitive or its wrapper, a string, or an enum by its name. */
record ValueColumn(Kind kind, UnaryOperator<Object> encode, UnaryOperator<Object> decode)
    implements Column {
  private static final UnaryOperator<Object> SAME = UnaryOperator.identity();
  private static final Map<Class<?>, ValueColumn> PLAIN =
      Map.of(
          Double.class, new ValueColumn(Kind.DOUBLE, SAME, SAME),
          Float.class,
              new ValueColumn(
                  Kind.DOUBLE, v -> ((Float) v).doubleValue(), v -> ((Double) v).floatValue()),
          Long.class, new ValueColumn(Kind.LONG, SAME, SAME),
          Integer.class, new ValueColumn(Kind.INT, SAME, SAME),
          Short.class,
              new ValueColumn(Kind.INT, v -> (int) (Short) v, v -> ((Integer) v).shortValue()),
          Byte.class,
              new ValueColumn(Kind.INT, v -> (int) (Byte) v, v -> ((Integer) v).byteValue()),
          Character.class,
              new ValueColumn(Kind.INT, v -> (int) (Character) v, v -> (char) (int) (Integer) v),
          Boolean.class, new ValueColumn(Kind.INT, v -> (Boolean) v ? 1 : 0, v -> (Integer) v != 0),
          String.class, new ValueColumn(Kind.TEXT, SAME, SAME));

  static Set<Class<?>> types() {
    return PLAIN.keySet();
  }

  static Optional<Column> of(Class<?> type) {
    return type.isEnum()
        ? Optional.of(
            new ValueColumn(Kind.TEXT, v -> Names.of((Enum<?>) v), v -> constant(type, v)))
        : Optional.ofNullable(PLAIN.get(MethodType.methodType(type).wrap().returnType()));
  }

  private static Object constant(Class<?> type, Object name) {
    for (Object constant : type.getEnumConstants()) {
      if (Names.of((Enum<?>) constant).equals(name)) {
        return constant;
      }
    }
    throw new IllegalArgumentException(type.getSimpleName() + " has no constant " + name);
  }

  @Override
  public void write(
      ArraySink out, String name, int count, IntFunction<Object> values, Referents referents)
      throws IOException {
    out.begin(name, kind, count);
    for (int i = 0; i < count; i++) {
      out.value(kind, encode.apply(values.apply(i)));
    }
  }

  @Override
  public IntFunction<Object> read(Archive in, String name, int count, Referents referents)
      throws IOException {
    Object array = in.take(name, kind, count);
    return i -> decode.apply(Array.get(array, i));
  }
}
