package variations;

import sim.engine.SimState;
import throng.engine.*;
import throng.models.panic.*;
import throng.space.Vec;
import throng.views.*;

/** Escape panic with one more force, which a timed event turns on. */
@About(name = "fire", title = "Fire", summary = "A fire in the room drives people around it.")
public final class Fire extends Panic implements OwnView {
  final RealParameter x = real("fire-x", 10, "m", "Where the fire is.").live();
  final RealParameter y = real("fire-y", 7.5, "m", "Where the fire is.").live();
  final RealParameter reach = real("fire-reach", 1.5, "m", "How far it drives people.").positive();
  final RealParameter ignition = real("ignition", 2, "s", "When it breaks out.").atLeast(0);
  @Saved boolean burning;

  public Fire() {
    people().madeBy(Fleeing::new);
  }

  @Override
  protected void populate() {
    super.populate();
    burning = false;
    schedule.scheduleOnce(clock().stepsIn(ignition.get()), new Ignite());
  }

  record Ignite() implements sim.engine.Steppable {
    @Override
    public void step(SimState state) {
      ((Fire) state).burning = true;
    }
  }

  final class Fleeing extends Person {
    @Override
    public void step(SimState state) {
      super.step(state);
      Vec away = position().minus(new Vec(x.get(), y.get()));
      double heat = burning ? 1 / (1 + StrictMath.exp(5 * (away.length() - reach.get()))) : 0;
      crowd().addAcceleration(this, away.unit().times(30 * heat)); // in m/s²
    }
  }

  @Override
  public View view() {
    return Views.inherited(this).addToScene(Layer.of("Fire", this::drawFire));
  }

  private void drawFire(Canvas canvas) {
    var flames = canvas.ball(new Vec(x.get(), y.get()), burning ? reach.get() : 0);
    canvas.fill(flames, Colors.translucent(Colors.ORANGE, 0.6));
  }
}
