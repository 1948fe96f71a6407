/** Runs without a display: scenarios, resuming, and the files of a run's folder. */
@NullMarked
package throng.experiment;

import org.jspecify.annotations.NullMarked;
