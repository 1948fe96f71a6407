/** Plans, computes, stores and merges the runs of a sweep. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.experiment.sweep;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
