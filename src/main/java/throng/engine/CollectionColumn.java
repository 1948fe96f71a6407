package throng.engine;

import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Lists, sets, deques and maps, stored like arrays of their items. An optional is a list of at most
 * one. They are read as mutable, in the kind of container that they had.
 *
 * @param kinds those that fit the declared type; the first stands in for any that is not listed
 */
record CollectionColumn(Column items, List<Container> kinds) implements Column {
  private static final Column KIND = Column.of(Container.class).orElseThrow();

  /** The names are part of the checkpoint format. */
  @SuppressWarnings({"ImmutableEnumChecker", "JdkObsolete"})
  enum Container {
    OPTIONAL(Optional::empty),
    LIST(ArrayList::new),
    DEQUE(ArrayDeque::new),
    LINKED_LIST(LinkedList::new),
    LINKED_SET(LinkedHashSet::new),
    HASH_SET(HashSet::new),
    SORTED_SET(TreeSet::new),
    LINKED_MAP(LinkedHashMap::new),
    HASH_MAP(HashMap::new),
    SORTED_MAP(TreeMap::new),
    CONCURRENT_MAP(ConcurrentHashMap::new);

    final Supplier<Object> empty;
    final Class<?> type;

    Container(Supplier<Object> empty) {
      this.empty = empty;
      type = empty.get().getClass();
    }
  }

  private record Entry(Object key, Object value) {}

  static Optional<Column> of(Type declared, List<Class<?>> enclosing) {
    Class<?> raw = Column.rawClass(declared);
    boolean isMap = Map.class.isAssignableFrom(raw);
    List<Container> kinds =
        Arrays.stream(Container.values())
            .filter(kind -> raw.isAssignableFrom(kind.type))
            .filter(kind -> raw != List.class || kind == Container.LIST)
            .toList();
    if (!(declared instanceof ParameterizedType generic) || kinds.isEmpty()) {
      return Optional.empty();
    }
    List<Column> parts = new ArrayList<>();
    for (Type argument : generic.getActualTypeArguments()) {
      Column.of(argument, enclosing).ifPresent(parts::add);
    }
    if (parts.size() < generic.getActualTypeArguments().length) {
      return Optional.empty();
    }
    Column item = isMap ? new RecordColumn(Entry.class, parts) : parts.get(0);
    return Optional.of(
        new CollectionColumn(new ArrayColumn(Object.class, item, ArrayColumn.ITEM), kinds));
  }

  @Override
  public void write(
      ArraySink out, String name, int count, IntFunction<Object> values, Referents referents)
      throws IOException {
    if (kinds.size() > 1) {
      KIND.write(out, name + ".kind", count, i -> kindOf(values.apply(i)), referents);
    }
    items.write(out, name, count, i -> itemsOf(values.apply(i), name, referents), referents);
  }

  private Container kindOf(Object value) {
    Class<?> like =
        value instanceof EnumSet
            ? TreeSet.class
            : value instanceof EnumMap ? TreeMap.class : value.getClass();
    return kinds.stream()
        .filter(kind -> kind.type == like)
        .findFirst()
        .orElse(
            value instanceof Set && kinds.contains(Container.LINKED_SET)
                ? Container.LINKED_SET
                : kinds.get(0));
  }

  private static Object[] itemsOf(Object value, String name, Referents referents) {
    if (value instanceof Optional<?> maybe) {
      return maybe.stream().toArray();
    }
    if (value instanceof PriorityQueue
        || (value instanceof SortedSet<?> set && set.comparator() != null)
        || (value instanceof SortedMap<?, ?> map && map.comparator() != null)) {
      throw new UnsavableStateException(
          name
              + " keeps its items in an order that cannot be restored; use a list, or a TreeSet or"
              + " TreeMap without a comparator");
    }
    Object[] items =
        value instanceof Map<?, ?> map
            ? map.entrySet().stream().map(e -> new Entry(e.getKey(), e.getValue())).toArray()
            : ((Collection<?>) value).toArray();
    if (referents.isForComparing() && hasNoOrder(value)) {
      Arrays.sort(items, Comparator.comparing(CollectionColumn::sortKey));
    }
    return items;
  }

  /** The order of hashed items can differ between two equal states. */
  private static boolean hasNoOrder(Object value) {
    return (value instanceof Set || value instanceof Map)
        && !(value instanceof LinkedHashSet || value instanceof LinkedHashMap);
  }

  private static String sortKey(Object item) {
    Object key = item instanceof Entry entry ? entry.key() : item;
    return key instanceof Agent<?> agent ? Referents.describe(agent) : String.valueOf(key);
  }

  @Override
  public IntFunction<Object> read(Archive in, String name, int count, Referents referents)
      throws IOException {
    IntFunction<Object> kind =
        kinds.size() > 1 ? KIND.read(in, name + ".kind", count, referents) : i -> kinds.get(0);
    IntFunction<Object> arrays = items.read(in, name, count, referents);
    return i -> filled(((Container) kind.apply(i)).empty.get(), (Object[]) arrays.apply(i));
  }

  @SuppressWarnings("unchecked")
  private static Object filled(Object container, Object[] items) {
    if (container instanceof Optional) {
      return Arrays.stream(items).findFirst();
    }
    for (Object item : items) {
      if (item instanceof Entry entry) {
        ((Map<Object, Object>) container).put(entry.key(), entry.value());
      } else {
        ((Collection<Object>) container).add(item);
      }
    }
    return container;
  }

  @Override
  public boolean holdsAgents() {
    return items.holdsAgents();
  }

  @Override
  @SuppressWarnings("unchecked")
  public boolean refill(Object existing, Object value) {
    try {
      if (existing instanceof Map<?, ?> map) {
        map.clear();
        ((Map<Object, Object>) map).putAll((Map<?, ?>) value);
      } else if (existing instanceof Collection<?> collection) {
        collection.clear();
        ((Collection<Object>) collection).addAll((Collection<?>) value);
      }
      return !(existing instanceof Optional);
    } catch (UnsupportedOperationException immutable) {
      return false;
    }
  }
}
