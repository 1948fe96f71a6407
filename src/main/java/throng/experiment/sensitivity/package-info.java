/** Chooses the points of a sensitivity analysis, and estimates its indices. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.experiment.sensitivity;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
