/** Clips lines to a window, joins them into a graph and indexes its segments. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.gis.graph;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
