/** Coordinate systems, and the projection to meters on the ground. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.gis.crs;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
