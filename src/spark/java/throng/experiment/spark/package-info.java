/** Sweeps on Apache Spark. Built only with the Maven profile {@code spark}. */
@NullMarked
package throng.experiment.spark;

import org.jspecify.annotations.NullMarked;
