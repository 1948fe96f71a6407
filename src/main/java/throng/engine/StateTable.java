package throng.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Named arrays in memory, only to be compared bit for bit. */
final class StateTable implements ArraySink {
  private final List<String> texts = new ArrayList<>();
  private long[] numbers = new long[8];
  private int count;

  @Override
  public void begin(String name, Archive.Kind kind, int length) {
    texts.add(name);
    int needed = Math.addExact(count + 1, kind == Archive.Kind.TEXT ? 0 : length);
    if (numbers.length < needed) {
      numbers = Arrays.copyOf(numbers, Math.max(needed, 2 * count));
    }
    numbers[count++] = length;
  }

  @Override
  public void putInt(int value) {
    numbers[count++] = value;
  }

  @Override
  public void putLong(long value) {
    numbers[count++] = value;
  }

  @Override
  public void putDouble(double value) {
    numbers[count++] = Double.doubleToLongBits(value);
  }

  @Override
  public void putText(String value) {
    texts.add(value);
  }

  int size() {
    return count + texts.size();
  }

  boolean isSameAs(StateTable other) {
    return Arrays.equals(numbers, 0, count, other.numbers, 0, other.count)
        && texts.equals(other.texts);
  }
}
