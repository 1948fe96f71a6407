package throng.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The warnings of one run, each once. Agents may add to them on any thread. */
final class Warnings {
  private static final String IN_VAIN = " has no effect with these settings, so it is ignored.";

  private final CopyOnWriteArrayList<String> sentences = new CopyOnWriteArrayList<>();
  private final Set<Noticed> noticed = ConcurrentHashMap.newKeySet();

  /** Whether whoever steps the model reads its warnings. MASON's own loops do not. */
  boolean areRead;

  /** A mistake of the agents of one population. */
  record Noticed(Mistake mistake, Population<?> population) {
    String sentence() {
      return mistake.sentence(population.agentClass());
    }
  }

  void add(String sentence) {
    sentences.addIfAbsent(sentence);
  }

  void add(Mistake mistake, Population<?> population) {
    Noticed found = new Noticed(mistake, population);
    if (!noticed.contains(found) && noticed.add(found)) {
      add(found.sentence());
      if (!areRead) {
        System.err.println("Warning: " + found.sentence());
      }
    }
  }

  /** Leaves out those of which the model has warned in its own words. */
  void addParametersSetInVain(List<Parameter<?>> parameters) {
    List<String> wordsSoFar = List.of(String.join(" ", sentences).split("[^\\w-]+"));
    for (Parameter<?> parameter : parameters) {
      if (parameter.isSetInVain() && !wordsSoFar.contains(parameter.name())) {
        add("The parameter " + parameter.name() + IN_VAIN);
      }
    }
  }

  /** A planned change of a parameter may give the others their effect. */
  void dropParametersSetInVain() {
    sentences.removeIf(sentence -> sentence.endsWith(IN_VAIN));
  }

  List<String> all() {
    return List.copyOf(sentences);
  }

  /** Those that fail a check. */
  List<Noticed> mistakes() {
    return noticed.stream()
        .filter(found -> found.mistake.failsTheCheck())
        .sorted(Comparator.comparing(Noticed::sentence))
        .toList();
  }

  void clear() {
    sentences.clear();
    noticed.clear();
  }
}
