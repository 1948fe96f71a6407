package throng.experiment;

/** Hears what a run has to tell while it works. */
public interface RunListener {
  RunListener SILENT = new RunListener() {};

  /** One sentence. */
  default void warning(String sentence) {}

  /** Called after every step, so it must be quick. The total is -1 if it is unknown. */
  default void progress(long done, long total) {}

  /** Asked before every step. True ends the run as interrupted, ready to be resumed. */
  default boolean shouldStop() {
    return false;
  }
}
