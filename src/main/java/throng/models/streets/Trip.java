package throng.models.streets;

import throng.engine.Saved;
import throng.gis.Routes;
import throng.space.Vec;

/** Where a particle is going. On arrival it sets out for another destination. */
final class Trip {
  /** Within this many meters of its destination, by the streets, a particle has arrived. */
  private static final double ARRIVAL = 5;

  /** It aims at the point of its route that lies this many meters, and one step, ahead. */
  private static final double LOOK_AHEAD = 6;

  /** Its place among the model's destinations; -1 without trips. */
  @Saved int destination = -1;

  @Saved long departure;
  @Saved double remaining;

  // What the last step achieved, for the measures.
  @Saved double progress;
  @Saved long completedIn;

  /** Heads for any destination but the last; {@code draw} is uniform in [0, 1). */
  void begin(Streets model, Runner runner, long step, double draw) {
    int choices = model.destinations.length;
    destination =
        destination < 0
            ? (int) (draw * choices)
            : (destination + 1 + (int) (draw * (choices - 1))) % choices;
    departure = step;
    remaining = route(model).distanceFrom(runner.link, runner.position());
  }

  /** Notes how much nearer the last step has brought it, and returns whether it has arrived. */
  boolean update(Streets model, Runner runner) {
    double now = route(model).distanceFrom(runner.link, runner.position());
    // Beside a piece of road that leads nowhere, nothing is gained or lost.
    progress = Double.isFinite(now) && Double.isFinite(remaining) ? remaining - now : 0;
    remaining = Double.isFinite(now) ? now : remaining;
    completedIn = now <= ARRIVAL ? model.step() - departure : 0;
    return now <= ARRIVAL;
  }

  /** The unit vector toward the route ahead; zero where no way leads to the destination. */
  Vec direction(Streets model, Runner runner, double speed) {
    Routes.Tree route = route(model);
    Vec at = runner.position();
    return Double.isFinite(route.distanceFrom(runner.link, at))
        ? route.pointAhead(runner.link, at, LOOK_AHEAD + speed).minus(at).unit()
        : Vec.ZERO;
  }

  private Routes.Tree route(Streets model) {
    return model.routes().to(model.destinations[destination]);
  }
}
