/** Vicsek particles held on a real street network. */
@NullMarked
package throng.models.streets;

import org.jspecify.annotations.NullMarked;
