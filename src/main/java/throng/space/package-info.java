/** Vectors, boxes and cell lists: where agents are and who is near whom. */
@NullMarked
package throng.space;

import org.jspecify.annotations.NullMarked;
