/** The commands. They parse and print; the work is done elsewhere. */
@NullMarked
package throng.cli;

import org.jspecify.annotations.NullMarked;
