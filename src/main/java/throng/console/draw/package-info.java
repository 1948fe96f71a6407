/** The canvases on which plans are drawn and the window of a map is chosen. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.console.draw;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
