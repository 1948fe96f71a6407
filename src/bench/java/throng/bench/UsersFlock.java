package throng.bench;

import sim.engine.SimState;
import throng.engine.About;
import throng.engine.Activation;
import throng.engine.Agent;
import throng.engine.Model;
import throng.engine.Neighbors;
import throng.engine.Population;
import throng.space.Space;
import throng.space.Vec;

/** The flock of {@link FlockCases}, as a user would write it on Throng. */
@About(name = "flock", title = "Flock", summary = "The public flocking benchmark.")
@SuppressWarnings("serial")
final class UsersFlock extends Model {
  private final transient FlockCases.Size size;
  private final Activation order;
  private final Population<Bird> birds = population("birds", Bird::new).withHeadings(() -> 1);

  UsersFlock(long seed, FlockCases.Size size, Activation order) {
    super(seed);
    this.size = size;
    this.order = order;
    birds.withReach(size::sight);
  }

  @Override
  protected Space setUp() {
    return Space.periodic(2, size.side());
  }

  @Override
  protected void populate() {
    for (int i = 0; i < size.birds(); i++) {
      birds.add(random().pointIn(space()), random().direction(2));
    }
  }

  @Override
  protected void advance() {
    birds.step(order);
  }

  static final class Bird extends Agent<UsersFlock> {
    @Override
    public void step(SimState state) {
      Vec crowding = neighborsWithin(FlockCases.TOO_CLOSE).sumOfOffsets();
      Neighbors<?> near = neighborsWithin(model().size.sight());
      Vec steering =
          near.sumOfOffsets()
              .times(FlockCases.COHESION)
              .minus(crowding.times(FlockCases.SEPARATION))
              .plus(near.sumOfHeadings().times(FlockCases.MATCHING));
      setHeading(heading().plus(steering.over(Math.max(1, near.count()))).unitOr(heading()));
      moveBy(velocity());
    }
  }
}
