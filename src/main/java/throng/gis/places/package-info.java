/** Finds the center of a window by street name or through a geocoder. */
@API(status = API.Status.INTERNAL)
@NullMarked
package throng.gis.places;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
