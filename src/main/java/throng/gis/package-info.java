/** Street maps: readers, projection to ground meters, the street network and its occupancy. */
@NullMarked
package throng.gis;

import org.jspecify.annotations.NullMarked;
