package throng.engine;

/** When an agent's new position and motion become visible to the others. */
public enum Update {
  /** All agents read the old state; their changes show together. Runs on several threads. */
  SYNCHRONOUS,
  /** In the order of their ids; each agent sees the changes of those before it. */
  SEQUENTIAL
}
