/** The Vicsek model in a periodic box. */
@NullMarked
package throng.models.vicsek;

import org.jspecify.annotations.NullMarked;
