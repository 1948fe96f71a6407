/** JFreeChart charts, shared by the console and by a run's pictures. Not API. */
@NullMarked
package throng.charts;

import org.jspecify.annotations.NullMarked;
