package throng.engine;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Records: one column for each component, under its name. */
record RecordColumn(Class<?> type, List<Method> accessors, List<Column> parts) implements Column {
  RecordColumn(Class<?> type, List<Column> parts) {
    this(
        type,
        Stream.of(type.getRecordComponents()).map(RecordComponent::getAccessor).toList(),
        parts);
    accessors.forEach(Method::trySetAccessible);
  }

  /** Empty if a component cannot be saved, or holds a record of the same type. */
  static Optional<Column> of(Class<?> type, List<Class<?>> enclosing) {
    if (enclosing.contains(type)) {
      return Optional.empty();
    }
    List<Class<?>> path = new ArrayList<>(enclosing);
    path.add(type);
    List<Column> parts = new ArrayList<>();
    for (RecordComponent component : type.getRecordComponents()) {
      Column.of(component.getGenericType(), path).ifPresent(parts::add);
    }
    return parts.size() == type.getRecordComponents().length
        ? Optional.of(new RecordColumn(type, parts))
        : Optional.empty();
  }

  @Override
  public void write(
      ArraySink out, String name, int count, IntFunction<Object> values, Referents referents)
      throws IOException {
    Object[] records = IntStream.range(0, count).mapToObj(values).toArray();
    for (int k = 0; k < parts.size(); k++) {
      Method accessor = accessors.get(k);
      IntFunction<Object> part = i -> Reflection.call(() -> accessor.invoke(records[i]));
      parts.get(k).write(out, name + "." + accessor.getName(), count, part, referents);
    }
  }

  @Override
  public IntFunction<Object> read(Archive in, String name, int count, Referents referents)
      throws IOException {
    Class<?>[] types = accessors.stream().map(Method::getReturnType).toArray(Class<?>[]::new);
    List<IntFunction<Object>> columns = new ArrayList<>();
    for (int k = 0; k < parts.size(); k++) {
      columns.add(parts.get(k).read(in, name + "." + accessors.get(k).getName(), count, referents));
    }
    Constructor<?> constructor = Reflection.call(() -> type.getDeclaredConstructor(types));
    constructor.setAccessible(true);
    return i ->
        Reflection.call(
            () -> constructor.newInstance(columns.stream().map(c -> c.apply(i)).toArray()));
  }

  @Override
  public boolean holdsAgents() {
    return parts.stream().anyMatch(Column::holdsAgents);
  }
}
