/** Reynolds' boids around a carrot. */
@NullMarked
package throng.models.boids;

import org.jspecify.annotations.NullMarked;
