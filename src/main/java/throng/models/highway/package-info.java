/** Cars on a one-lane ring road, and the drivers that can be plugged into them. */
@NullMarked
package throng.models.highway;

import org.jspecify.annotations.NullMarked;
