package welltree.bridge.model;

import static java.util.Comparator.comparingInt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import welltree.bridge.grid.Axis;
import welltree.bridge.grid.Corners;
import welltree.bridge.grid.Grid;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.DeckWell;
import welltree.bridge.wells.Perforations;
import welltree.engine.field.Zone;
import welltree.engine.simulation.ScheduledWell;

/** Which of a well's connections lie in which of its zones. */
public final class WellZones {
  private final Grid grid;
  private final List<Zone> zones;
  private final List<Connection> along;

  /** By cell, the equal interval that holds the middle of its connection. */
  private final Map<Integer, Integer> intervals = new HashMap<>();

  public WellZones(Reservoir reservoir, ScheduledWell well, List<Zone> zones) {
    this.grid = reservoir.grid();
    this.zones = zones;
    along =
        reservoir
            .well(well.name())
            .filter(known -> known.hasTrajectory() && known.isKeptBy(well))
            .map(WellZones::onTrajectory)
            .orElseGet(() -> reservoir.connections(well))
            .stream()
            .filter(connection -> grid.isActive(cellOf(connection)))
            .toList();
    double[] middles = new double[along.size()];
    for (int at = 0; at < middles.length; at++) {
      middles[at] =
          at == 0
              ? halfLength(0)
              : middles[at - 1] + corners(at).centre().minus(corners(at - 1).centre()).length();
    }
    for (int at = 0; at < middles.length; at++) {
      double length = middles[middles.length - 1] + halfLength(middles.length - 1);
      intervals.put(
          cellOf(along.get(at)),
          Math.min(zones.size() - 1, (int) (zones.size() * middles[at] / length)));
    }
  }

  /**
   * Those in active cells that the well is drilled with or that the deck opens later, from the heel
   * on.
   */
  public List<Connection> connections() {
    return along;
  }

  /** Counted from 0; empty for a connection that lies in none. */
  public OptionalInt zoneOf(Connection connection) {
    return IntStream.range(0, zones.size())
        .filter(
            zone ->
                zones.get(zone).layers().isEmpty()
                    ? Objects.equals(intervals.get(cellOf(connection)), zone)
                    : zones.get(zone).layers().contains(connection.k()))
        .findFirst();
  }

  /**
   * The connection that perforating a layer would make, in the manner of the nearest that the well
   * has. Empty unless the well is vertical and the cell active.
   */
  public Optional<Connection> perforating(int layer) {
    boolean vertical =
        along.stream()
            .allMatch(it -> it.direction() == Axis.Z && it.column().equals(along.get(0).column()));
    return along.stream()
        .filter(unused -> vertical)
        .min(comparingInt(it -> Math.abs(it.k() - layer)))
        .map(
            nearest ->
                nearest.k() == layer
                    ? nearest
                    : nearest.rebuiltAt(nearest.column(), layer, nearest.diameter()))
        .filter(connection -> grid.isActive(cellOf(connection)));
  }

  private static List<Connection> onTrajectory(DeckWell well) {
    return well.periods().get(well.periods().size() - 1).state().perforations().all().stream()
        .map(Perforations.Perforation::connection)
        .toList();
  }

  private double halfLength(int at) {
    return along.get(at).direction().extent(corners(at)) / 2;
  }

  private Corners corners(int at) {
    return grid.corners(cellOf(along.get(at)));
  }

  private int cellOf(Connection connection) {
    return connection.cellIn(grid.dimensions());
  }
}
