/** The MASON console with Throng's views, controls and charts. */
@NullMarked
package throng.console;

import org.jspecify.annotations.NullMarked;
