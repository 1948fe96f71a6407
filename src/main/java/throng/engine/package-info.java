/** What a model is written against: agents, parameters, measures, random numbers, checkpoints. */
@NullMarked
package throng.engine;

import org.jspecify.annotations.NullMarked;
