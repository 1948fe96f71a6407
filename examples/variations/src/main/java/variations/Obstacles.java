package variations;

import sim.engine.SimState;
import throng.engine.*;
import throng.models.vicsek.*;
import throng.space.Vec;
import throng.views.*;

/** Vicsek's particles with one more term: they turn away from obstacles. */
@About(name = "obstacles", title = "Obstacles", summary = "Obstacles scatter a Vicsek flock.")
public final class Obstacles extends Vicsek implements OwnView {
  final IntParameter number = integer("obstacles", 12, "", "How many there are.").atLeast(0);
  final RealParameter range = real("range", 0.6, "length", "Their radius.").positive().live();
  final RealParameter push = real("push", 2, "", "Their weight beside alignment.").atLeast(0);
  final Population<Post> posts = population("posts", Post::new);

  public Obstacles() {
    changeDefaultOf("noise", 0.1);
    flock().madeBy(Avoider::new);
  }

  @Override
  protected void populate() {
    super.populate();
    for (int i = 0; i < number.get(); i++) {
      posts.add(random().pointIn(space()), Vec.ZERO);
    }
  }

  @Override
  public View view() {
    AgentLayer discs = new AgentLayer(posts).asDiscs(range::get).coloredBy(row -> Colors.FAINT);
    Footer footer = new Footer(this).withScaleBar("").with(Key.headings());
    return Views.empty(this).add(discs).add(new AgentLayer(flock())).add(footer);
  }

  final class Avoider extends Particle {
    @Override
    protected Vec alignment(Vec others) {
      Vec h = super.alignment(others);
      Vec toPosts = neighborsWithin(range.get(), posts).sumOfDirections();
      return h.minus(toPosts.times(push.get() * h.length()));
    }
  }

  static final class Post extends Agent<Obstacles> {
    @Override
    public void step(SimState state) {}
  }
}
