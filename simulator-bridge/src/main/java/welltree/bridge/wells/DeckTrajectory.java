package welltree.bridge.wells;

import static java.util.Comparator.comparingDouble;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.CellCrossing;
import welltree.bridge.grid.Grid;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Vector;
import welltree.engine.units.UnitSystem;

/** A well's records in WELTRAJ and COMPTRAJ, and what they say of its main branch. */
public record DeckTrajectory(List<DeckRecord> records) {

  public DeckTrajectory {
    records = List.copyOf(records);
  }

  static DeckTrajectory of(WellState well) {
    return new DeckTrajectory(
        well.tubing().stream()
            .filter(DeckWell.Segments::isTrajectory)
            .flatMap(part -> part.records().stream())
            .toList());
  }

  /** Whether a record of COMPTRAJ is one whose connections {@link #connections} finds. */
  static boolean isOnMainBranch(DeckRecord interval) {
    return interval.word(5, "MD").equals("MD") && interval.integer(2, 1) == 1;
  }

  /** Those of a record of COMPTRAJ, in the order in which the well reaches their cells. */
  List<Connection> connections(DeckRecord interval, Grid grid, UnitSystem units) {
    double top = interval.number(3, 0);
    double bottom = interval.number(4, 0);
    double diameter =
        interval.number(10, 0) > 0
            ? interval.number(10) * units.length()
            : Connection.DEFAULT_DIAMETER;
    double skin = interval.number(12, 0);
    List<DeckRecord> stations = stations();
    if (stations.isEmpty()) {
      return List.of();
    }
    List<Vector> points =
        Stream.of(
                Stream.of(at(top, stations)),
                stations.stream()
                    .filter(it -> measuredDepth(it) > top && measuredDepth(it) < bottom)
                    .map(DeckTrajectory::point),
                Stream.of(at(bottom, stations)))
            .flatMap(part -> part)
            .map(point -> grid.mapAxes().toGrid(point.times(units.length())))
            .toList();
    Map<Integer, Vector> ways = new LinkedHashMap<>();
    for (int at = 1; at < points.size(); at++) {
      Line leg = new Line(points.get(at - 1), points.get(at));
      for (CellCrossing crossing : grid.crossings(leg)) {
        ways.merge(
            crossing.cell(),
            leg.end().minus(leg.start()).unit().times(crossing.length()),
            Vector::plus);
      }
    }
    return ways.entrySet().stream()
        .flatMap(
            way ->
                PathConnections.connection(
                    grid, way.getKey(), List.of(Vector.ZERO, way.getValue()), diameter, skin, true)
                    .stream())
        .toList();
  }

  private List<DeckRecord> stations() {
    return of("WELTRAJ").sorted(comparingDouble(DeckTrajectory::measuredDepth)).toList();
  }

  /** That of its first interval, in metres. */
  Optional<Double> diameter(UnitSystem units) {
    return of("COMPTRAJ")
        .findFirst()
        .map(interval -> interval.number(10, 0) * units.length())
        .filter(diameter -> diameter > 0);
  }

  /** That of its first interval. */
  Optional<Double> skin() {
    return of("COMPTRAJ").findFirst().map(interval -> interval.number(12, 0));
  }

  /** On the map, from the top of its first interval to the bottom of its last. */
  public Optional<Line> section(UnitSystem units) {
    List<DeckRecord> stations = stations();
    List<DeckRecord> intervals = of("COMPTRAJ").toList();
    if (stations.isEmpty()
        || intervals.isEmpty()
        || intervals.stream().anyMatch(interval -> !interval.word(5, "MD").equals("MD"))) {
      return Optional.empty();
    }
    double top = intervals.stream().mapToDouble(it -> it.number(3, 0)).min().orElseThrow();
    double bottom = intervals.stream().mapToDouble(it -> it.number(4, 0)).max().orElseThrow();
    return Optional.of(
        new Line(
            at(top, stations).times(units.length()), at(bottom, stations).times(units.length())));
  }

  /** In the deck's units. A depth beyond the stations is taken to the nearest. */
  private static Vector at(double measuredDepth, List<DeckRecord> stations) {
    DeckRecord above = stations.get(0);
    for (DeckRecord below : stations) {
      if (measuredDepth(below) >= measuredDepth) {
        double span = measuredDepth(below) - measuredDepth(above);
        double share = span == 0 ? 0 : (measuredDepth - measuredDepth(above)) / span;
        return point(above).towards(point(below), share);
      }
      above = below;
    }
    return point(above);
  }

  private Stream<DeckRecord> of(String keyword) {
    return records.stream().filter(it -> it.keyword().equals(keyword) && it.integer(2, 1) == 1);
  }

  private static Vector point(DeckRecord station) {
    return new Vector(station.number(3, 0), station.number(4, 0), station.number(5, 0));
  }

  private static double measuredDepth(DeckRecord station) {
    return station.number(6, 0);
  }
}
