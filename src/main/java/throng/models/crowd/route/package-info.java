/** Travel times to the exits, what can be reached, and where the queues are. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.models.crowd.route;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
