package throng.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sim.util.Properties;

/** MASON's {@code Properties}, answered from a list instead of from bean methods. */
@SuppressWarnings("serial")
abstract class ListedProperties extends Properties {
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

  final void add(Line line) {
    lines.add(line);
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
