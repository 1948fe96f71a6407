package throng.engine;

import java.io.IOException;
import java.util.function.IntFunction;

/** References to agents: the name of each one's population, and its number in {@link Referents}. */
record AgentColumn() implements Column {
  @Override
  public void write(
      ArraySink out, String name, int count, IntFunction<Object> values, Referents referents)
      throws IOException {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = referents.numberOf((Agent<?>) values.apply(i), name);
    }
    Labels.write(
        out, name + ".population", count, i -> ((Agent<?>) values.apply(i)).population.name());
    out.ints(name + ".id", count, i -> numbers[i]);
  }

  @Override
  public IntFunction<Object> read(Archive in, String name, int count, Referents referents)
      throws IOException {
    String[] populations = Labels.read(in, name + ".population", count);
    int[] numbers = (int[]) in.take(name + ".id", Archive.Kind.INT, count);
    return i -> referents.agent(populations[i], numbers[i]);
  }

  @Override
  public boolean holdsAgents() {
    return true;
  }
}
