/** Couzin's zone model, with informed and with unequal individuals. */
@NullMarked
package throng.models.couzin;

import org.jspecify.annotations.NullMarked;
