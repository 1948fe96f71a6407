package throng.engine;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sim.field.grid.DoubleGrid2D;
import sim.field.grid.DoubleGrid3D;
import sim.field.grid.IntGrid2D;
import sim.field.grid.IntGrid3D;
import sim.field.network.Network;
import sim.util.Bag;
import sim.util.Double2D;
import sim.util.Double3D;
import sim.util.Int2D;
import sim.util.Int3D;

/** MASON's points, number grids, bags and networks, each stored as a simpler value. */
final class MasonColumns {
  private static final Map<Class<?>, Converted<?, ?>> COLUMNS =
      Map.ofEntries(
          point(
              Double2D.class,
              double[].class,
              p -> new double[] {p.x, p.y},
              a -> new Double2D(a[0], a[1])),
          point(
              Double3D.class,
              double[].class,
              p -> new double[] {p.x, p.y, p.z},
              a -> new Double3D(a[0], a[1], a[2])),
          point(Int2D.class, int[].class, p -> new int[] {p.x, p.y}, a -> new Int2D(a[0], a[1])),
          point(
              Int3D.class,
              int[].class,
              p -> new int[] {p.x, p.y, p.z},
              a -> new Int3D(a[0], a[1], a[2])),
          container(
              DoubleGrid2D.class,
              double[][].class,
              grid -> grid.field,
              () -> new DoubleGrid2D(0, 0),
              DoubleGrid2D::setTo),
          container(
              DoubleGrid3D.class,
              double[][][].class,
              grid -> grid.field,
              () -> new DoubleGrid3D(0, 0, 0),
              DoubleGrid3D::setTo),
          container(
              IntGrid2D.class,
              int[][].class,
              grid -> grid.field,
              () -> new IntGrid2D(0, 0),
              IntGrid2D::setTo),
          container(
              IntGrid3D.class,
              int[][][].class,
              grid -> grid.field,
              () -> new IntGrid3D(0, 0, 0),
              IntGrid3D::setTo),
          container(Bag.class, Object[].class, Bag::toArray, Bag::new, MasonColumns::fill),
          container(
              Network.class,
              StoredNetwork.class,
              StoredNetwork::of,
              Network::new,
              (network, stored) -> stored.fill(network)));

  private MasonColumns() {}

  static Set<Class<?>> types() {
    return COLUMNS.keySet();
  }

  static Optional<Column> of(Class<?> type) {
    return Optional.ofNullable(COLUMNS.get(type));
  }

  private static void fill(Bag bag, Object[] items) {
    bag.clear();
    bag.addAll(items);
  }

  private static <T, S> Map.Entry<Class<?>, Converted<?, ?>> point(
      Class<T> type, Class<S> stored, Function<T, S> store, Function<S, T> create) {
    return Map.entry(
        type, new Converted<>(type, stored, Column.of(stored).orElseThrow(), store, create, null));
  }

  private static <T, S> Map.Entry<Class<?>, Converted<?, ?>> container(
      Class<T> type,
      Class<S> stored,
      Function<T, S> store,
      Supplier<T> empty,
      BiConsumer<T, S> fill) {
    Function<S, T> create =
        content -> {
          T container = empty.get();
          fill.accept(container, content);
          return container;
        };
    return Map.entry(
        type, new Converted<>(type, stored, Column.of(stored).orElseThrow(), store, create, fill));
  }

  /** The {@code fill} is null for a type that cannot change. */
  private record Converted<T, S>(
      Class<T> type,
      Class<S> storedType,
      Column stored,
      Function<T, S> store,
      Function<S, T> create,
      @Nullable BiConsumer<T, S> fill)
      implements Column {
    @Override
    public void write(
        ArraySink out, String name, int count, IntFunction<Object> values, Referents referents)
        throws IOException {
      Object[] converted = new Object[count];
      for (int i = 0; i < count; i++) {
        Object value = values.apply(i);
        if (value.getClass() != type) {
          throw new UnsavableStateException(
              name + " holds a subclass of " + type.getSimpleName() + "; use that class itself");
        }
        converted[i] = store.apply(type.cast(value));
      }
      stored.write(out, name, count, i -> converted[i], referents);
    }

    @Override
    public IntFunction<Object> read(Archive in, String name, int count, Referents referents)
        throws IOException {
      IntFunction<Object> contents = stored.read(in, name, count, referents);
      return i -> create.apply(storedType.cast(contents.apply(i)));
    }

    @Override
    public boolean holdsAgents() {
      return stored.holdsAgents();
    }

    @Override
    public boolean refill(Object existing, Object value) {
      if (fill != null) {
        fill.accept(type.cast(existing), store.apply(type.cast(value)));
      }
      return fill != null;
    }
  }
}
