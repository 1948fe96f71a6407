/** Reads recorded tracks and measures them. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.experiment.tracks;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
