package throng.engine;

import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import throng.engine.Archive.Kind;

/** Turns many values of one Java type, such as one field of every agent, into named arrays. */
sealed interface Column {
  void write(ArchiveWriter out, String name, int count, IntFunction<Object> values)
      throws IOException;

  IntFunction<Object> read(Archive in, String name, int count) throws IOException;

  /** Empty if the type cannot be saved. */
  static Optional<Column> of(Type type) {
    return of(type, List.of());
  }

  private static Optional<Column> of(Type declared, List<Class<?>> enclosing) {
    if (declared instanceof ParameterizedType generic) {
      Type container = generic.getRawType();
      return container.equals(List.class) || container.equals(Optional.class)
          ? of(generic.getActualTypeArguments()[0], enclosing)
              .map(element -> new Several(element, container.equals(Optional.class)))
          : Optional.empty();
    }
    if (!(declared instanceof Class<?> type)) {
      return Optional.empty();
    }
    if (type.isArray()) {
      return Single.of(type.getComponentType())
          .map(element -> new Many(type.getComponentType(), element));
    }
    if (!type.isRecord() || enclosing.contains(type)) {
      return Single.of(type).map(single -> single);
    }
    List<Class<?>> path = new ArrayList<>(enclosing);
    path.add(type);
    List<Column> parts = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      of(component.getGenericType(), path).ifPresent(parts::add);
    }
    return parts.size() == type.getRecordComponents().length
        ? Optional.of(new Compound(type, parts))
        : Optional.empty();
  }

  /** A primitive, a string, or an enum by its name. */
  record Single(Kind kind, UnaryOperator<Object> encode, UnaryOperator<Object> decode)
      implements Column {
    private static final UnaryOperator<Object> SAME = UnaryOperator.identity();
    private static final Map<Class<?>, Single> PLAIN =
        Map.of(
            double.class, new Single(Kind.DOUBLE, SAME, SAME),
            float.class,
                new Single(
                    Kind.DOUBLE, v -> ((Float) v).doubleValue(), v -> ((Double) v).floatValue()),
            long.class, new Single(Kind.LONG, SAME, SAME),
            int.class, new Single(Kind.INT, SAME, SAME),
            short.class,
                new Single(Kind.INT, v -> (int) (Short) v, v -> ((Integer) v).shortValue()),
            byte.class, new Single(Kind.INT, v -> (int) (Byte) v, v -> ((Integer) v).byteValue()),
            char.class,
                new Single(Kind.INT, v -> (int) (Character) v, v -> (char) (int) (Integer) v),
            boolean.class, new Single(Kind.INT, v -> (Boolean) v ? 1 : 0, v -> (Integer) v != 0),
            String.class, new Single(Kind.TEXT, SAME, SAME));

    static Optional<Single> of(Class<?> type) {
      return type.isEnum()
          ? Optional.of(new Single(Kind.TEXT, v -> Names.of((Enum<?>) v), v -> constant(type, v)))
          : Optional.ofNullable(PLAIN.get(type));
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
    public void write(ArchiveWriter out, String name, int count, IntFunction<Object> values)
        throws IOException {
      out.begin(name, kind, count);
      for (int i = 0; i < count; i++) {
        out.value(kind, encode.apply(present(values.apply(i), name)));
      }
    }

    @Override
    public IntFunction<Object> read(Archive in, String name, int count) throws IOException {
      Object array = in.take(name, kind, count);
      return i -> decode.apply(Array.get(array, i));
    }
  }

  /** Arrays: their lengths, then all their elements end to end. */
  record Many(Class<?> elementType, Single element) implements Column {
    @Override
    public void write(ArchiveWriter out, String name, int count, IntFunction<Object> values)
        throws IOException {
      out.ints(name + ".length", count, i -> Array.getLength(present(values.apply(i), name)));
      int total = 0;
      for (int i = 0; i < count; i++) {
        total = Math.addExact(total, Array.getLength(values.apply(i)));
      }
      out.begin(name, element.kind(), total);
      for (int i = 0; i < count; i++) {
        Object array = values.apply(i);
        for (int k = 0, length = Array.getLength(array); k < length; k++) {
          out.value(element.kind(), element.encode().apply(present(Array.get(array, k), name)));
        }
      }
    }

    @Override
    public IntFunction<Object> read(Archive in, String name, int count) throws IOException {
      int[] starts = readStarts(in, name, count);
      IntFunction<Object> elements = element.read(in, name, starts[count]);
      Object empty = Array.newInstance(elementType, 0);
      return i -> {
        int length = starts[i + 1] - starts[i];
        Object array = length == 0 ? empty : Array.newInstance(elementType, length);
        for (int k = 0; k < length; k++) {
          Array.set(array, k, elements.apply(starts[i] + k));
        }
        return array;
      };
    }
  }

  /** Lists, stored like arrays and read as immutable; an optional is a list of at most one. */
  record Several(Column element, boolean optional) implements Column {
    @Override
    public void write(ArchiveWriter out, String name, int count, IntFunction<Object> values)
        throws IOException {
      out.ints(name + ".length", count, i -> asList(present(values.apply(i), name)).size());
      List<Object> elements = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        elements.addAll(asList(values.apply(i)));
      }
      element.write(out, name + ".item", elements.size(), elements::get);
    }

    private static List<?> asList(Object value) {
      return value instanceof Optional<?> maybe ? maybe.stream().toList() : (List<?>) value;
    }

    @Override
    public IntFunction<Object> read(Archive in, String name, int count) throws IOException {
      int[] starts = readStarts(in, name, count);
      IntFunction<Object> elements = element.read(in, name + ".item", starts[count]);
      return i -> {
        Stream<Object> own = IntStream.range(starts[i], starts[i + 1]).mapToObj(elements);
        return optional ? own.findFirst() : own.toList();
      };
    }
  }

  /** Records: one column for each component, under its name. */
  record Compound(Class<?> type, List<Column> parts) implements Column {
    @Override
    public void write(ArchiveWriter out, String name, int count, IntFunction<Object> values)
        throws IOException {
      RecordComponent[] components = type.getRecordComponents();
      for (int k = 0; k < components.length; k++) {
        Method accessor = components[k].getAccessor();
        accessor.setAccessible(true);
        IntFunction<Object> part =
            i -> Reflection.call(() -> accessor.invoke(present(values.apply(i), name)));
        parts.get(k).write(out, name + "." + components[k].getName(), count, part);
      }
    }

    @Override
    public IntFunction<Object> read(Archive in, String name, int count) throws IOException {
      RecordComponent[] components = type.getRecordComponents();
      Class<?>[] types = new Class<?>[components.length];
      List<IntFunction<Object>> columns = new ArrayList<>();
      for (int k = 0; k < components.length; k++) {
        types[k] = components[k].getType();
        columns.add(parts.get(k).read(in, name + "." + components[k].getName(), count));
      }
      Constructor<?> constructor = Reflection.call(() -> type.getDeclaredConstructor(types));
      constructor.setAccessible(true);
      return i ->
          Reflection.call(
              () -> constructor.newInstance(columns.stream().map(c -> c.apply(i)).toArray()));
    }
  }

  /**
   * Where each of {@code count} sequences starts among all their elements, and last their total.
   */
  private static int[] readStarts(Archive in, String name, int count) throws IOException {
    int[] lengths = (int[]) in.take(name + ".length", Kind.INT, count);
    int[] starts = new int[count + 1];
    for (int i = 0; i < count; i++) {
      if (lengths[i] < 0) {
        throw new Archive.Mismatch(name + " has a negative length");
      }
      starts[i + 1] = Math.addExact(starts[i], lengths[i]);
    }
    return starts;
  }

  private static Object present(Object value, String name) {
    if (value == null) {
      throw new UnsavableStateException(name + " is null; give it a value, if only an empty one");
    }
    return value;
  }
}
