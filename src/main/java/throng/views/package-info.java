/**
 * MASON portrayals of the models, shared by the console and by pictures drawn without a display.
 */
@NullMarked
package throng.views;

import org.jspecify.annotations.NullMarked;
