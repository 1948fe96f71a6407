package throng.engine;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import throng.space.Vec;

/**
 * A model that has been through a checkpoint in memory.
 *
 * @param lostFields the transient fields that no longer have their values
 */
record Reopening(Model model, List<String> lostFields) {
  /** The {@code factory} makes the new model if its class is not registered. */
  static Reopening of(Model original, Supplier<? extends Model> factory) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    original.preCheckpoint();
    ModelData.write(original, new ArchiveWriter(bytes));
    original.postCheckpoint();
    Archive archive = new Archive(new ByteArrayInputStream(bytes.toByteArray()));
    Model copy =
        Models.isRegistered(original)
            ? ModelData.read(archive)
            : ModelData.read(archive, (name, seed) -> factory.get());
    copy.awakeFromCheckpoint();

    Set<String> lost = new LinkedHashSet<>();
    addLost(List.of(original), List.of(copy), lost);
    for (int i = 0; i < original.populations.size(); i++) {
      addLost(original.populations.get(i).agents, copy.populations.get(i).agents, lost);
    }
    return new Reopening(copy, List.copyOf(lost));
  }

  private static void addLost(List<?> originals, List<?> copies, Set<String> lost) {
    if (originals.isEmpty()) {
      return;
    }
    for (Field field : SavedFields.declaredBy(originals.get(0).getClass())) {
      if (Modifier.isTransient(field.getModifiers()) && field.trySetAccessible()) {
        for (int i = 0; i < originals.size(); i++) {
          if (!Objects.deepEquals(
              outline(field, originals.get(i)), outline(field, copies.get(i)))) {
            lost.add(field.getDeclaringClass().getSimpleName() + "." + field.getName());
            break;
          }
        }
      }
    }
  }

  /** As much of a value as is the same in an object that was built again. */
  private static Object outline(Field field, Object owner) {
    Object value = Reflection.call(() -> field.get(owner));
    if (value instanceof Collection<?> items) {
      return items.size();
    } else if (value instanceof Map<?, ?> map) {
      return map.size();
    } else if (value instanceof Agent<?> agent) {
      return Referents.describe(agent);
    } else if (value == null || value instanceof Number || value instanceof Vec) {
      return String.valueOf(value);
    }
    Class<?> type = value.getClass();
    boolean plain =
        type.isArray() ? type.getComponentType().isPrimitive() : ValueColumn.of(type).isPresent();
    return plain ? value : type;
  }
}
