package throng.engine;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sim.field.grid.DoubleGrid2D;
import sim.field.grid.DoubleGrid3D;
import sim.field.grid.IntGrid2D;
import sim.field.grid.IntGrid3D;
import sim.field.network.Network;

/**
 * Notices the writes in a synchronous phase that threads could race over: those to the model's
 * fields, saved or not, to static fields, and to the fields of an agent that is not being stepped.
 * The model must run on one thread.
 */
final class ModelWatch {
  /** How far it looks into objects of the model's own classes. */
  private static final int DEPTH = 3;

  /** Hears of each write. */
  interface Listener {
    void modelChanged(Population<?> stepped, String field);

    void agentChanged(Population<?> owner, String field);
  }

  private final Model model;
  private final Listener listener;
  private Map<String, Integer> before = Map.of();
  private final Map<Population<?>, AgentPrints> agents = new LinkedHashMap<>();

  /** The fingerprints of a population's fields, by agent and then by field. */
  private static final class AgentPrints {
    final Map<String, Function<Object, Object>> fields = new LinkedHashMap<>();
    final int[][] prints;

    AgentPrints(Population<?> population) {
      Class<?> type = population.agentClass();
      SavedFields.of(type).entries.forEach(entry -> fields.put(entry.name(), entry::get));
      for (Field field : SavedFields.transientOf(type)) {
        fields.put(field.getName(), agent -> Reflection.call(() -> field.get(agent)));
      }
      prints = population.agents.stream().map(this::of).toArray(int[][]::new);
    }

    int[] of(Agent<?> agent) {
      int[] found = new int[fields.size()];
      int next = 0;
      for (Function<Object, Object> field : fields.values()) {
        found[next++] = fingerprintOf(field.apply(agent));
      }
      return found;
    }
  }

  ModelWatch(Model model, Listener listener) {
    this.model = model;
    this.listener = listener;
  }

  void beforePhase(Population<?> population) {
    before = fingerprints(population);
    agents.clear();
    for (Population<?> any : model.populations) {
      if (any.count() > 0) {
        agents.put(any, new AgentPrints(any));
      }
    }
  }

  /** An agent's fields may change only during its own turn. */
  <A extends Agent<?>> Consumer<A> around(Consumer<? super A> rule) {
    return agent -> {
      AgentPrints known = Objects.requireNonNull(agents.get(agent.population));
      requireUntouched(agent, known);
      rule.accept(agent);
      known.prints[agent.index] = known.of(agent);
    };
  }

  private void requireUntouched(Agent<?> agent, AgentPrints known) {
    int changed = Arrays.mismatch(known.prints[agent.index], known.of(agent));
    if (changed >= 0) {
      listener.agentChanged(agent.population, List.copyOf(known.fields.keySet()).get(changed));
    }
  }

  void afterPhase(Population<?> population) {
    fingerprints(population)
        .forEach(
            (field, fingerprint) -> {
              if (before.containsKey(field) && !fingerprint.equals(before.get(field))) {
                listener.modelChanged(population, field);
              }
            });
    agents.forEach(
        (owner, known) ->
            owner
                .agents
                .subList(0, known.prints.length)
                .forEach(agent -> requireUntouched(agent, known)));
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
  static int fingerprintOf(@Nullable Object value) {
    if (value instanceof Number number) {
      return 31 * Double.hashCode(number.doubleValue()) + number.intValue();
    } else if (value instanceof AtomicBoolean || value instanceof CharSequence) {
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
