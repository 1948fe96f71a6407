package throng.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import sim.util.Propertied;
import sim.util.Properties;

/**
 * MASON's {@code Properties}, answered from a list instead of from bean methods.
 *
 * @hidden
 */
@API(status = INTERNAL)
@SuppressWarnings("serial")
public class ListedProperties extends Properties {
  private final transient List<Line> lines = new ArrayList<>();

  /** The domain is MASON's: an {@code Interval} for a slider, or an array of names for a menu. */
  record Line(
      String name,
      String help,
      Class<?> type,
      Supplier<Object> getter,
      @Nullable Consumer<Object> setter,
      @Nullable Object domain) {}

  ListedProperties(Object owner) {
    object = owner;
  }

  /** Returns values that are only shown. MASON can chart those that are numbers. */
  public static Properties readOnly(Object owner, Map<String, Supplier<Object>> values) {
    ListedProperties listed = new ListedProperties(owner);
    values.forEach(
        (name, value) -> {
          // Swing would run a text as HTML if it began with the tag.
          String label = name.startsWith("<") ? " " + name : name;
          Object first = value.get();
          Class<?> type =
              first instanceof Long
                  ? long.class
                  : first instanceof Number ? double.class : String.class;
          listed.add(new Line(label, "", type, () -> shown(value.get(), type), null, null));
        });
    return listed;
  }

  private static Object shown(@Nullable Object value, Class<?> type) {
    if (value instanceof Number number && type != String.class) {
      return type == long.class ? (Object) number.longValue() : (Object) number.doubleValue();
    }
    return ValueText.of(value);
  }

  /**
   * Any object's properties as MASON finds them, but with readable values and distinct names. Those
   * that can come and go, as of a collection, are left as they are.
   */
  public static Properties readable(Object thing) {
    Properties found =
        thing instanceof Propertied own ? own.properties() : Properties.getProperties(thing);
    if (found instanceof ListedProperties || found.isVolatile()) {
      return found;
    }
    ListedProperties listed = new ListedProperties(thing);
    IntStream.range(0, found.numProperties())
        .filter(index -> !found.isHidden(index))
        .forEach(
            index ->
                listed.add(
                    new Line(
                        found.getName(index),
                        Objects.requireNonNullElse(found.getDescription(index), ""),
                        found.getType(index),
                        () -> found.getValue(index),
                        found.isReadWrite(index) ? value -> set(found, index, value) : null,
                        found.getDomain(index))));
    return listed;
  }

  private static void set(Properties target, int index, Object value) {
    Class<?> type = target.getType(index);
    if (!(value instanceof String typed)) {
      target.setValue(index, value);
    } else if (type == double.class || type == Double.class) {
      // MASON reads numbers by the locale, and so takes 2.5 for 25 where the decimal sign is a
      // comma.
      Optional.of(typed.strip())
          .filter(NumberParameter.DECIMAL.asMatchPredicate())
          .ifPresent(number -> target.setValue(index, (Object) Double.valueOf(number)));
    } else {
      target.setValue(index, typed);
    }
  }

  /** A line whose name is taken gets a number. */
  final void add(Line line) {
    String name = line.name();
    for (int number = 2; has(name); number++) {
      name = line.name() + " (" + number + ")";
    }
    lines.add(
        new Line(name, line.help(), line.type(), line.getter(), line.setter(), line.domain()));
  }

  final boolean has(String name) {
    return lines.stream().anyMatch(line -> line.name().equals(name));
  }

  @Override
  public String betterToString(@Nullable Object value) {
    return ValueText.of(value);
  }

  @Override
  public final boolean isVolatile() {
    return false;
  }

  @Override
  public final int numProperties() {
    return lines.size();
  }

  @Override
  public final String getName(int index) {
    return lines.get(index).name();
  }

  @Override
  public final String getDescription(int index) {
    return lines.get(index).help();
  }

  @Override
  public final Class<?> getType(int index) {
    return lines.get(index).type();
  }

  @Override
  public final @Nullable Object getDomain(int index) {
    return lines.get(index).domain();
  }

  @Override
  public final boolean isReadWrite(int index) {
    return lines.get(index).setter() != null;
  }

  @Override
  public final Object getValue(int index) {
    return lines.get(index).getter().get();
  }

  /** MASON's version reads numbers by the locale, and turns a refusal into a stack trace. */
  @Override
  public final Object setValue(int index, String value) {
    return _setValue(index, value);
  }

  @Override
  protected final Object _setValue(int index, Object value) {
    Consumer<Object> setter = lines.get(index).setter();
    if (setter != null) {
      setter.accept(value);
    }
    return getValue(index);
  }
}
