/** Escape panic, and the social force by which pedestrians push each other. */
@NullMarked
package throng.models.panic;

import org.jspecify.annotations.NullMarked;
