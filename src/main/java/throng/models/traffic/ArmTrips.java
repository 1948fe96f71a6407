package throng.models.traffic;

import java.util.List;
import throng.engine.Randomness;
import throng.models.traffic.Layout.Turn;
import throng.models.traffic.layout.Side;

/** Cars come along the arms of one junction, and turn by given shares. */
final class ArmTrips implements Trips {
  private final Traffic traffic;
  private final List<Lane> arms;

  ArmTrips(Traffic traffic, Roads roads) {
    this.traffic = traffic;
    arms = roads.lanes.stream().filter(lane -> !lane.isFed).toList();
  }

  @Override
  public int drawOrigin(Randomness random) {
    return arms.get(random.below(arms.size())).road;
  }

  @Override
  public int streams() {
    return arms.size();
  }

  @Override
  public List<Lane> startingLanes() {
    return arms;
  }

  @Override
  public int[] drawRoute(Lane arm, Randomness random) {
    if (arm.branches.isEmpty()) {
      Connector only = arm.connectors.get(0);
      return new int[] {arm.index, only.index, only.to.index};
    }
    Turn turn = drawTurn(random);
    Connector way =
        arm.branches.stream()
            .flatMap(branch -> branch.connectors.stream())
            .filter(connector -> connector.plan.turn() == turn)
            .findFirst()
            .orElseThrow();
    return new int[] {arm.index, way.from.index, way.index, way.to.index};
  }

  private Turn drawTurn(Randomness random) {
    double lot = random.uniform();
    if (lot >= traffic.leftShare.get() + traffic.rightShare.get()) {
      return Turn.STRAIGHT;
    }
    boolean left = lot < traffic.leftShare.get();
    return left == traffic.driveOn.is(Side.LEFT) ? Turn.NEAR : Turn.ACROSS;
  }
}
