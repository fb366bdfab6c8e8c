package welltree.bridge.wells;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Grid;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.units.UnitSystem;

/** All that a schedule has said about one well so far. */
final class WellHistory {
  private final DeckRecord specification;
  private final Grid grid;
  private final UnitSystem units;
  private final Perforations perforations;

  private final Segmentation segments = new Segmentation();
  private final Map<String, DeckRecord> injectedWater = new HashMap<>();
  private final List<DeckRecord> trajectory = new ArrayList<>();
  private final List<WellPeriod> periods = new ArrayList<>();
  private final List<DeckRecord> workovers = new ArrayList<>();
  private WellState state = WellState.UNDEFINED;
  private Column head;
  private @Nullable Double referenceDepth;
  private String order = "TRACK";

  WellHistory(DeckRecord specification, Grid grid, UnitSystem units) {
    this.specification = specification;
    this.grid = grid;
    this.units = units;
    perforations = new Perforations(grid.dimensions());

    head = new Column(specification.integer(3), specification.integer(4));
  }

  String name() {
    return specification.text(1);
  }

  void accept(DeckRecord record) {
    String keyword = record.keyword();
    state = state.after(record);
    if (perforations.wereOpened() && changesConnections(record)) {
      workovers.add(record);
    }
    switch (keyword) {
      case "WELTRAJ", "COMPTRAJ" -> trajectory.add(record);
      case "WSEGVALV", "WSEGSICD", "WSEGAICD" -> segments.add(keyword, List.of(record));
      case "WELSPECS" -> specify(record);
      case "COMPDAT" -> perforations.define(record, head, units);
      case "WELOPEN" -> perforations.openOrShut(record);
      case "WPIMULT" -> perforations.multiply(record);
      case "COMPLUMP" -> perforations.lump(record);
      case "CSKIN" -> perforations.setSkin(record);
      case "COMPORD" -> order = record.word(2, "TRACK");
      case "WTEMP", "WINJTEMP", "WSALT" -> injectedWater.putIfAbsent(keyword, record);
      default -> {}
    }
  }

  private static boolean changesConnections(DeckRecord record) {
    return record.keyword().matches("COMPDAT|COMPTRAJ|WPIMULT|CSKIN|WSEG.*")
        || (record.keyword().equals("WELOPEN") && Perforations.areSelectedBy(record));
  }

  void addSegments(String keyword, List<DeckRecord> records) {
    segments.add(keyword, records);
    if (keyword.equals("WELSEGS")) {
      referenceDepth = records.get(0).number(2) * units.length();
    }
  }

  void settle(double seconds) {
    perforations.settle();
    if (!periods.isEmpty()) {
      WellPeriod last = periods.remove(periods.size() - 1);
      if (last.start() < seconds) {
        periods.add(
            new WellPeriod(
                last.start(), seconds, last.state(), last.connectionsShutBy(), last.workovers()));
      } else {
        workovers.addAll(0, last.workovers());
      }
    }
    periods.add(
        new WellPeriod(
            seconds, Double.POSITIVE_INFINITY, state, perforations.allShutBy(), workovers));
    workovers.clear();
  }

  DeckWell toWell() {
    List<Connection> connections = startingAtHead(perforations.everOpened());
    Optional<Connection> first = connections.stream().findFirst();
    DeckTrajectory path = new DeckTrajectory(trajectory);
    Bore bore =
        new Bore(
            connections.stream().map(Connection::k).distinct().sorted().toList(),
            first
                .map(Connection::diameter)
                .or(() -> path.diameter(units))
                .orElse(Connection.DEFAULT_DIAMETER));
    return new DeckWell(
        name(),
        head,
        first.map(Connection::column).orElse(head),
        bore,
        referenceDepth,
        connections,
        segments.toList(),
        injectedWater,
        order,
        specification,
        path,
        periods);
  }

  private void specify(DeckRecord record) {
    head = new Column(record.integer(3, head.i()), record.integer(4, head.j()));
    if (!grid.footprint().contains(head)) {
      throw record.error(
          "the well's head lies outside the grid of "
              + grid.dimensions()
              + " cells. Correct its indices.");
    }
    if (referenceDepth == null && record.number(5, -1) >= 0) {
      referenceDepth = record.number(5) * units.length();
    }
  }

  /** Puts first the active connection that COMPORD makes the first. */
  private List<Connection> startingAtHead(List<Connection> connections) {
    Comparator<Connection> byDepth =
        comparingDouble(c -> grid.corners(c.cellIn(grid.dimensions())).depth());
    Comparator<Connection> nearest =
        switch (order) {
          case "INPUT" -> comparingInt(connections::indexOf);
          case "DEPTH" -> byDepth;
          default ->
              comparingDouble((Connection c) -> head.cellsTo(c.column())).thenComparing(byDepth);
        };
    List<Connection> ordered = new ArrayList<>(connections);
    connections.stream()
        .filter(connection -> grid.footprint().isActive(connection.column(), connection.k()))
        .min(nearest)
        .ifPresent(first -> Collections.rotate(ordered.subList(0, ordered.indexOf(first) + 1), 1));
    return ordered;
  }
}
