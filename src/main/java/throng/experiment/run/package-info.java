/** Steps one model and fills its folder, so that it can be resumed. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.experiment.run;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
