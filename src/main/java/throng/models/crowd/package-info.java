/**
 * What the pedestrian models share: floors, ways to the exits, the social force and the count of
 * exits.
 */
@NullMarked
package throng.models.crowd;

import org.jspecify.annotations.NullMarked;
