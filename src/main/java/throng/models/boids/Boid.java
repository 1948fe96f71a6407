package throng.models.boids;

import java.util.List;
import java.util.stream.Stream;
import sim.engine.SimState;
import throng.engine.Agent;
import throng.engine.Neighbors;
import throng.engine.Sensing;
import throng.models.boids.Boids.AlignRule;
import throng.models.boids.Boids.AvoidRule;
import throng.models.boids.Boids.Rule;
import throng.space.FieldOfView;
import throng.space.Vec;
import throng.space.VecSum;

/** A boid. Each of its four rules gives a vector that is capped at length 1, not normalized. */
@SuppressWarnings("serial")
final class Boid extends Agent<Boids> implements Sensing {
  @Override
  public void step(SimState state) {
    Boids model = model();
    Vec goal =
        center()
            .times(model.center.weight().get())
            .plus(avoid().times(model.avoid.weight().get()))
            .plus(align().times(model.align.weight().get()))
            .plus(toCarrot().capped(1).times(model.carrotWeight.get()))
            .unit();
    double agility = model.agility.get();
    Vec next = heading().times(1 - agility).plus(goal.times(agility)).unitOr(heading());
    setHeading(next);
    moveBy(next.times(model.timeStep.get()));
  }

  /** Toward the mean position of the boids in sight. */
  private Vec center() {
    return sumInSight(model().center, false).mean().capped(1);
  }

  /** Away from the mean position of the boids in sight, and of the carrot if that is too. */
  private Vec avoid() {
    Rule rule = model().avoid;
    VecSum offsets = sumInSight(rule, false);
    double distance = toCarrot().length();
    if (distance <= rule.radius().get()
        && new FieldOfView(rule.angle().get()).sees(heading(), toCarrot(), distance)) {
      offsets.add(toCarrot());
    }
    Vec w = offsets.mean().times(-1);
    boolean inverse = model().avoidRule.is(AvoidRule.INVERSE) && w.lengthSquared() > 0;
    return w.times(inverse ? rule.radius().get() / w.lengthSquared() : 1).capped(1);
  }

  /** Along the mean heading of the boids in sight. */
  private Vec align() {
    VecSum headings = sumInSight(model().align, true);
    boolean slip = model().alignRule.is(AlignRule.BOOK) && headings.count() > 0;
    return headings.mean().minus(position().times(slip ? 1 : 0)).capped(1);
  }

  private Vec toCarrot() {
    return model().carrot().minus(position());
  }

  /** The offsets, or else the headings, of the boids that a rule sees. */
  private VecSum sumInSight(Rule rule, boolean headings) {
    Neighbors<?> near = neighborsUpTo(rule.radius().get());
    FieldOfView view = new FieldOfView(rule.angle().get());
    Vec v = heading();
    VecSum sum = new VecSum();
    for (int k = 0; k < near.count(); k++) {
      Vec d = near.offset(k);
      if (!view.sees(v, d, d.length())) {
        continue;
      }
      if (headings) {
        sum.add(near.heading(k));
      } else {
        sum.add(d);
      }
    }
    return sum;
  }

  @Override
  public List<Zone> zones() {
    return Stream.of(model().avoid, model().align, model().center)
        .map(rule -> new Zone(rule.name(), rule.radius().get(), rule.angle().get()))
        .toList();
  }
}
