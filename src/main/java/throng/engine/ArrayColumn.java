package throng.engine;

import java.io.IOException;
import java.lang.reflect.Array;
import java.util.function.IntFunction;

/**
 * Arrays: their lengths, then all their elements end to end.
 *
 * @param suffix is added to the name of the elements
 */
record ArrayColumn(Class<?> elementType, Column element, String suffix) implements Column {
  static final String ITEM = ".item";
  private static final String LENGTH = ".length";

  static Column of(Class<?> elementType, Column element) {
    if (elementType == String.class || elementType.isEnum()) {
      // The format gives these elements the array's own name, so their nulls need another.
      Column texts = ValueColumn.of(elementType).orElseThrow();
      return new ArrayColumn(
          elementType, new NullableColumn(texts, ITEM + NullableColumn.NULLS), "");
    }
    return new ArrayColumn(elementType, element, elementType.isPrimitive() ? "" : ITEM);
  }

  @Override
  public void write(
      ArraySink out, String name, int count, IntFunction<Object> values, Referents referents)
      throws IOException {
    Object[] arrays = new Object[count];
    int total = 0;
    for (int i = 0; i < count; i++) {
      arrays[i] = values.apply(i);
      total = Math.addExact(total, Array.getLength(arrays[i]));
    }
    out.ints(name + LENGTH, count, i -> Array.getLength(arrays[i]));
    if (elementType == double.class) {
      // Most large states are of this kind, and reflection would be ten times as slow.
      out.begin(name, Archive.Kind.DOUBLE, total);
      for (Object array : arrays) {
        for (double value : (double[]) array) {
          out.putDouble(value);
        }
      }
      return;
    }
    Object all = Array.newInstance(elementType, total);
    int next = 0;
    for (Object array : arrays) {
      System.arraycopy(array, 0, all, next, Array.getLength(array));
      next += Array.getLength(array);
    }
    element.write(out, name + suffix, total, k -> Array.get(all, k), referents);
  }

  @Override
  public IntFunction<Object> read(Archive in, String name, int count, Referents referents)
      throws IOException {
    int[] lengths = (int[]) in.take(name + LENGTH, Archive.Kind.INT, count);
    int[] starts = new int[count + 1];
    for (int i = 0; i < count; i++) {
      if (lengths[i] < 0) {
        throw new Archive.Mismatch(name + " has a negative length");
      }
      starts[i + 1] = Math.addExact(starts[i], lengths[i]);
    }
    IntFunction<Object> elements = element.read(in, name + suffix, starts[count], referents);
    Object empty = Array.newInstance(elementType, 0);
    return i -> {
      Object array = lengths[i] == 0 ? empty : Array.newInstance(elementType, lengths[i]);
      for (int k = 0; k < lengths[i]; k++) {
        Array.set(array, k, elements.apply(starts[i] + k));
      }
      return array;
    };
  }

  @Override
  public boolean holdsAgents() {
    return element.holdsAgents();
  }

  @Override
  public boolean refill(Object existing, Object value) {
    int length = Array.getLength(value);
    if (Array.getLength(existing) != length) {
      return false;
    }
    System.arraycopy(value, 0, existing, 0, length);
    return true;
  }
}
