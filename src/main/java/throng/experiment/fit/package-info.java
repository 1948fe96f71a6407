/** Fits a model to measurements: the statistics, the runs, and the folder. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.experiment.fit;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
