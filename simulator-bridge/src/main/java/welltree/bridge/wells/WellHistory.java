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
  private final Operation operation;
  private final Segmentation segments = new Segmentation();
  private final Map<String, DeckRecord> injectedWater = new HashMap<>();
  private Column head;
  private @Nullable Double referenceDepth;
  private String order = "TRACK";

  WellHistory(DeckRecord specification, Grid grid, UnitSystem units) {
    this.specification = specification;
    this.grid = grid;
    this.units = units;
    perforations = new Perforations(grid.dimensions());
    operation = new Operation(units);
    head = new Column(specification.integer(3), specification.integer(4));
  }

  String name() {
    return specification.text(1);
  }

  void accept(String keyword, DeckRecord record) {
    switch (keyword) {
      case "WELSPECS" -> specify(record);
      case "COMPDAT" -> perforations.define(record, head, units);
      case "WELOPEN" -> perforations.openOrShut(record);
      case "WPIMULT" -> perforations.multiply(record);
      case "COMPLUMP" -> perforations.lump(record);
      case "CSKIN" -> perforations.setSkin(record);
      case "COMPORD" -> order = record.word(2, "TRACK");
      case "WTEMP", "WINJTEMP", "WSALT" -> injectedWater.putIfAbsent(keyword, record);
      default -> operation.accept(keyword, record);
    }
  }

  void addSegments(String keyword, List<DeckRecord> records) {
    segments.add(keyword, records);
    if (keyword.equals("WELSEGS")) {
      referenceDepth = records.get(0).number(2) * units.length();
    }
  }

  void settle() {
    perforations.settle();
    operation.settle();
  }

  DeckWell toWell(Groups groups) {
    List<Connection> connections = startingAtHead(perforations.everOpened());
    Optional<Connection> first = connections.stream().findFirst();
    Bore bore =
        new Bore(
            connections.stream().map(Connection::k).distinct().sorted().toList(),
            first.map(Connection::diameter).orElse(Connection.DEFAULT_DIAMETER));
    return new DeckWell(
        name(),
        operation.role(),
        operation.injectsGas(),
        head,
        first.map(Connection::column).orElse(head),
        bore,
        referenceDepth,
        connections,
        segments.toList(),
        injectedWater,
        order,
        specification,
        operation.limits(role -> groups.rateLimit(specification.text(2, Groups.FIELD), role)));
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
