package variations;

import java.util.List;
import throng.engine.*;
import throng.models.vicsek.*;
import throng.space.Vec;
import throng.views.*;

/** Vicsek's particles with a state of their own, which passes from neighbor to neighbor. */
@About(name = "alarm", title = "Alarm", summary = "An alarm spreads through a flock and turns it.")
public final class Alarm extends Vicsek implements OwnView {
  final RealParameter chance =
      real("contagion", 0.01, "1/step", "The chance to take it from one neighbor.").between(0, 1);
  final Snapshot<Particle, Boolean> wasAlarmed = flock().snapshot(Alarm::isAlarmed);

  public Alarm() {
    flock().madeBy(Bird::new);
    measure("alarmed", "", "Their share.", () -> flock().mean(p -> isAlarmed(p) ? 1 : 0))
        .headline();
  }

  static boolean isAlarmed(Particle particle) {
    return ((Bird) particle).alarmed;
  }

  @Override
  protected void populate() {
    super.populate();
    ((Bird) flock().agents().get(0)).alarmed = true;
  }

  @Override
  public RunLength defaultLength() {
    return new RunLength(100, 0);
  }

  final class Bird extends Particle {
    @Saved boolean alarmed;

    @Override
    protected Vec alignment(Vec others) {
      Neighbors<Particle> near = neighbors();
      for (int k = 0; k < near.count() && !alarmed; k++) {
        alarmed = wasAlarmed.of(near.agent(k)) && random().chance(chance.get());
      }
      return alarmed ? Vec.Y : super.alignment(others);
    }
  }

  @Override
  public View view() {
    AgentLayer birds = new AgentLayer(flock());
    birds.coloredBy(row -> isAlarmed(flock().inRow(row)) ? Colors.VERMILION : Colors.BLUE);
    Key key = Key.swatches(List.of(new Key.Swatch("alarmed", Colors.VERMILION)));
    return Views.empty(this).add(birds).add(new Footer(this).with(key));
  }
}
