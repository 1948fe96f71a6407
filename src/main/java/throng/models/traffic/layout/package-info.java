/** Lays out lanes and crossings, for the built-in scenes and over a street map. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.models.traffic.layout;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
