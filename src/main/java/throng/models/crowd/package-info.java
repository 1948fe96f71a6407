/**
 * What the pedestrian models share: floors, routes, the social force and the count of exits. Not
 * API.
 */
@NullMarked
package throng.models.crowd;

import org.jspecify.annotations.NullMarked;
