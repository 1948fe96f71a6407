/** Reads a figure's recipe, and draws and checks its results. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.experiment.figure;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
