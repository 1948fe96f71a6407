package throng.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import throng.space.Vec;

/**
 * The types that a checkpoint can name where none is declared: plain values, agents, and the
 * records and enums that are nested in a model's classes. A name is looked up here, so no file can
 * have a class loaded.
 */
final class SavedTypes {
  private static final String AGENT = "Agent";

  private final Map<Class<?>, String> names = new HashMap<>();
  private final Map<String, Column> columns = new HashMap<>(Map.of(AGENT, new AgentColumn()));

  SavedTypes(Model model) {
    ValueColumn.types().forEach(this::add);
    MasonColumns.types().forEach(this::add);
    add(Vec.class);
    addNestedIn(model.getClass());
    model.populations.forEach(population -> addNestedIn(population.agentClass()));
  }

  private void addNestedIn(Class<?> owner) {
    for (Class<?> type = owner;
        type != Model.class && type != Agent.class;
        type = type.getSuperclass()) {
      for (Class<?> nested : type.getNestMembers()) {
        if (nested.isRecord() || nested.isEnum()) {
          add(nested);
        }
      }
    }
  }

  private void add(Class<?> type) {
    String name = type.getName().substring(type.getName().lastIndexOf('.') + 1);
    if (!columns.containsKey(name)) {
      Column.of(type)
          .ifPresent(
              column -> {
                names.put(type, name);
                columns.put(name, column);
              });
    }
  }

  /** Empty if the value cannot be saved. */
  Optional<String> nameOf(Object value) {
    Class<?> type =
        value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
    return Optional.ofNullable(value instanceof Agent ? AGENT : names.get(type));
  }

  Column column(String name) {
    Column column = columns.get(name);
    if (column == null) {
      throw new IllegalArgumentException("the model has no type " + name);
    }
    return column;
  }
}
