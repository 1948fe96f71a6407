/** A reader for each format of street files, and what their attributes mean. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.gis.read;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
