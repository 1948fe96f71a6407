/** The pictures and output files that the pedestrian models share. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.models.crowd.view;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
