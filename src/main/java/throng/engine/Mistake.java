package throng.engine;

/** What the engine can see going wrong in a model at no cost. Each text takes a class's name. */
enum Mistake {
  MASON_RANDOM(
      "%s draws from state.random in a synchronous phase, so the results depend on the threads;"
          + " use the agent's own random()."),
  MODEL_RANDOM(
      "%s draws from the model's random() in a synchronous phase, so the results depend on the"
          + " threads; use the agent's own random()."),
  CHANGES_ANOTHER(
      "%s moves or turns another agent in a synchronous phase, so the results depend on the"
          + " threads; let each agent move itself, or use a phase with inOrder()."),
  WRITES_TO_FIELD(
      "%s sets a location on the field in a synchronous phase, which is not safe on several"
          + " threads; use moveTo()."),
  HEADING_LENGTH(
      "%s is given a heading whose length is not 1, which changes its speed and its weight in"
          + " sums; use unit() or unitOr()."),
  OLD_NEIGHBORS(
      "%s uses Neighbors that a later query has overwritten; finish with one query of a"
          + " population before the next."),
  SECOND_MOVE(
      "%s calls moveBy() twice while its position waits for the end of the phase, so only the last"
          + " call counts; add the displacements up, and move once.");

  private final String text;

  Mistake(String text) {
    this.text = text;
  }

  /** A rule may rely on the last move replacing the first, and still be sound. */
  boolean failsTheCheck() {
    return this != SECOND_MOVE;
  }

  String sentence(Class<?> culprit) {
    String name = culprit.getName();
    return text.replace("%s", name.substring(name.lastIndexOf('.') + 1).replace('$', '.'));
  }
}
