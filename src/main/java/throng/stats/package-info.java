/** Order parameters and clusters: pure functions of positions and motions. */
@NullMarked
package throng.stats;

import org.jspecify.annotations.NullMarked;
