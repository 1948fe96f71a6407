package throng.engine;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import sim.field.grid.DoubleGrid2D;
import sim.field.grid.DoubleGrid3D;
import sim.field.grid.IntGrid2D;
import sim.field.grid.IntGrid3D;
import sim.field.network.Network;

/**
 * Notices the fields of a model, saved or not, and the static fields of its agents, that change
 * within a synchronous phase.
 */
final class ModelWatch {
  /** How far it looks into objects of the model's own classes. */
  private static final int DEPTH = 3;

  private final Model model;
  private final BiConsumer<Population<?>, String> onChange;
  private Map<String, Integer> before = Map.of();

  /** {@code onChange} is told the population of the phase, and the field's name. */
  ModelWatch(Model model, BiConsumer<Population<?>, String> onChange) {
    this.model = model;
    this.onChange = onChange;
  }

  void beforePhase(Population<?> population) {
    before = fingerprints(population);
  }

  void afterPhase(Population<?> population) {
    fingerprints(population)
        .forEach(
            (field, fingerprint) -> {
              if (before.containsKey(field) && !fingerprint.equals(before.get(field))) {
                onChange.accept(population, field);
              }
            });
  }

  private Map<String, Integer> fingerprints(Population<?> population) {
    Map<String, Integer> found = new LinkedHashMap<>();
    collect(model.getClass(), model, "", DEPTH, found);
    if (population.count() > 0) {
      collect(population.agentClass(), null, "", DEPTH, found);
    }
    model.parameters().forEach(p -> found.put(p.name(), p.text().hashCode()));
    return found;
  }

  /** Without an {@code owner}, only the static fields. */
  private void collect(
      Class<?> type, @Nullable Object owner, String prefix, int depth, Map<String, Integer> found) {
    for (Field field : SavedFields.declaredBy(type)) {
      boolean isStatic = Modifier.isStatic(field.getModifiers());
      if ((owner != null || isStatic) && field.trySetAccessible()) {
        Object value = Reflection.call(() -> field.get(owner));
        String name = prefix + field.getName();
        found.put(name, fingerprintOf(value));
        if (depth > 0 && value != null && isPart(field, value)) {
          collect(value.getClass(), value, name + ".", depth - 1, found);
        }
      }
    }
  }

  /** Throng's own helpers are left alone unless they are saved: their caches are thread-safe. */
  private boolean isPart(Field field, Object value) {
    Class<?> type = value.getClass();
    if (type.isArray()
        || value instanceof Enum
        || value instanceof Agent
        || value instanceof Model) {
      return false;
    }
    return type.getProtectionDomain().equals(Model.class.getProtectionDomain())
        ? field.isAnnotationPresent(Saved.class) && !type.isRecord()
        : type.getProtectionDomain().equals(model.getClass().getProtectionDomain());
  }

  /** A concurrent map is meant for several threads, and is usually a cache. */
  private static int fingerprintOf(@Nullable Object value) {
    if (value instanceof Number
        || value instanceof AtomicBoolean
        || value instanceof CharSequence) {
      return value.toString().hashCode();
    }
    Object content = value instanceof ConcurrentMap ? null : contentOf(value);
    return content == null
        ? System.identityHashCode(value)
        : Arrays.deepHashCode(new Object[] {content});
  }

  /** Null for an object that counts by its identity. */
  private static @Nullable Object contentOf(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items.toArray();
    } else if (value instanceof Map<?, ?> map) {
      return new Object[] {map.keySet().toArray(), map.values().toArray()};
    } else if (value instanceof Network network) {
      return StoredNetwork.of(network);
    } else if (value instanceof DoubleGrid2D grid) {
      return grid.field;
    } else if (value instanceof DoubleGrid3D grid) {
      return grid.field;
    } else if (value instanceof IntGrid2D grid) {
      return grid.field;
    } else if (value instanceof IntGrid3D grid) {
      return grid.field;
    }
    boolean plain = value instanceof Boolean || value instanceof Character;
    return plain || (value != null && value.getClass().isArray()) ? value : null;
  }
}
