/** JFreeChart charts, shared by the console and by a run's pictures. */
@NullMarked
package throng.charts;

import org.jspecify.annotations.NullMarked;
