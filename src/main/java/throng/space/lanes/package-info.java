/** Neighbor sums with one body in each SIMD lane, through the JDK's Vector API. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.space.lanes;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
