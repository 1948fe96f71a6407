package throng.engine;

import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.AbstractMap.SimpleEntry;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sim.util.Indexed;
import throng.space.Vec;

/** Any value in one short line, for an inspector. */
final class ValueText {
  private static final int MOST_ITEMS = 6;

  /** It also ends the description of something that holds itself. */
  private static final int DEEPEST = 3;

  private ValueText() {}

  static String of(@Nullable Object value) {
    String text = of(value, 0);
    // A label would run a text that begins with a tag as HTML.
    return text.startsWith("<") ? " " + text : text;
  }

  private static String of(@Nullable Object value, int depth) {
    if (value == null) {
      return "none";
    } else if (value instanceof Double || value instanceof Float) {
      return number(((Number) value).doubleValue(), depth == 0 ? 7 : 4);
    } else if (value instanceof Enum<?> constant) {
      return Names.of(constant);
    } else if (value instanceof Optional<?> optional) {
      return of(optional.orElse(null), depth);
    } else if (value instanceof Vec v) {
      List<Double> axes = v.z() == 0 ? List.of(v.x(), v.y()) : List.of(v.x(), v.y(), v.z());
      return "(" + items(axes.stream(), axes.size(), 0) + ")";
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return of(entry.getKey(), depth) + ": " + of(entry.getValue(), depth);
    } else if (value instanceof Map<?, ?> map) {
      return "{" + items(map.entrySet().stream(), map.size(), depth) + "}";
    } else if (value instanceof Collection<?> all) {
      return "[" + items(all.stream(), all.size(), depth) + "]";
    } else if (value instanceof Indexed bag) {
      return "["
          + items(IntStream.range(0, bag.size()).mapToObj(bag::getValue), bag.size(), depth)
          + "]";
    } else if (value.getClass().isArray()) {
      int size = Array.getLength(value);
      return "["
          + items(IntStream.range(0, size).mapToObj(i -> Array.get(value, i)), size, depth)
          + "]";
    }
    return other(value, depth);
  }

  private static String other(Object value, int depth) {
    Class<?> type = value.getClass();
    // The toString that the compiler writes for a record is final.
    if (type.isRecord()
        && Modifier.isFinal(Reflection.call(() -> type.getMethod("toString")).getModifiers())) {
      List<RecordComponent> parts = List.of(type.getRecordComponents());
      if (parts.stream().allMatch(part -> part.getAccessor().trySetAccessible())) {
        Stream<?> named =
            parts.stream()
                .map(
                    part ->
                        new SimpleEntry<>(
                            part.getName(),
                            Reflection.call(() -> part.getAccessor().invoke(value))));
        return "(" + items(named, parts.size(), depth) + ")";
      }
    }
    String text = value.toString();
    return text.startsWith(type.getName() + "@") ? type.getSimpleName() : text;
  }

  private static String items(Stream<?> items, int count, int depth) {
    if (depth >= DEEPEST && count > 0) {
      return "...";
    }
    String first =
        items
            .limit(count > MOST_ITEMS ? MOST_ITEMS / 2 : MOST_ITEMS)
            .map(item -> of(item, depth + 1))
            .collect(Collectors.joining(", "));
    return count > MOST_ITEMS ? first + ", ... " + count + " in all" : first;
  }

  private static String number(double value, int digits) {
    if (Double.isNaN(value)) {
      return "undefined";
    } else if (Double.isInfinite(value)) {
      return value > 0 ? "infinite" : "-infinite";
    }
    // No digit before the point is given up, since the number may be an id.
    return Numbers.exact(
        Math.abs(value) >= BigDecimal.TEN.pow(digits - 1).doubleValue()
            ? Math.rint(value)
            : new BigDecimal(value, new MathContext(digits)).doubleValue());
  }
}
