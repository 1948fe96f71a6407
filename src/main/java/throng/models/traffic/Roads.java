package throng.models.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import throng.models.traffic.layout.Footprint.CarSize;

/** The lane groups, junctions and crosswalks of a layout, tied together and ready for cars. */
final class Roads {
  final List<LaneGroup> groups = new ArrayList<>();
  final List<Lane> lanes = new ArrayList<>();
  final List<Connector> connectors = new ArrayList<>();
  final List<Crosswalk> crosswalks;
  final List<Junction> junctions = new ArrayList<>();

  /** The lanes of each road, from the curb inward. */
  final List<List<Lane>> byRoad = new ArrayList<>();

  Roads(Layout layout, CarSize size) {
    layout.lanes().forEach(this::addLane);
    layout.crossings().forEach(this::addConnector);
    groups.addAll(lanes);
    groups.addAll(connectors);
    crosswalks = layout.zebras().stream().map(Crosswalk::new).toList();

    Conflicts conflicts = new Conflicts(size);
    lanes.forEach(lane -> conflicts.findAtFork(lane.branches));
    Map<Integer, List<Connector>> byJunction = new TreeMap<>();
    for (Connector connector : connectors) {
      byJunction.computeIfAbsent(connector.plan.junction(), j -> new ArrayList<>()).add(connector);
    }
    for (List<Connector> ofJunction : byJunction.values()) {
      conflicts.findAtJunction(ofJunction, crosswalks);
      junctions.add(new Junction(ofJunction));
    }
  }

  private void addLane(Layout.Lane plan) {
    if (plan.road() == byRoad.size()) {
      byRoad.add(new ArrayList<>());
    }
    Lane lane = new Lane(lanes.size(), plan, byRoad.get(plan.road()));
    lane.abreast.add(lane);
    lanes.add(lane);
    if (plan.forksFrom() != Layout.NONE) {
      lane.trunk = lanes.get(plan.forksFrom());
      lane.trunk.branches.add(lane);
      lane.isFed = true;
    }
  }

  private void addConnector(Layout.Crossing plan) {
    Connector connector =
        new Connector(
            lanes.size() + connectors.size(), plan, lanes.get(plan.from()), lanes.get(plan.to()));
    connectors.add(connector);
    connector.from.connectors.add(connector);
    connector.to.abreast.forEach(lane -> lane.isFed = true);
  }

  /** Forgets all cars. */
  void clear() {
    groups.forEach(group -> group.cars.clear());
    lanes.forEach(lane -> lane.expected = 0);
    connectors.forEach(connector -> connector.passesBeforeLine = 0);
  }

  /** The groups that lead from a lane through these roads, without a change of lane. */
  int[] route(Lane first, int[] laterRoads) {
    int[] route = new int[1 + 2 * laterRoads.length];
    Lane lane = first;
    route[0] = lane.index;
    for (int i = 0; i < laterRoads.length; i++) {
      Connector connector = lane.connectorTo(laterRoads[i]);
      lane = connector.to;
      route[2 * i + 1] = connector.index;
      route[2 * i + 2] = lane.index;
    }
    return route;
  }
}
