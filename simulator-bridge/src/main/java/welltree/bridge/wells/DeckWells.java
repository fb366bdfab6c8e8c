package welltree.bridge.wells;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Grid;
import welltree.engine.field.Bore;
import welltree.engine.units.UnitSystem;

/** Sums up each of a deck's wells over the states of its schedule. */
final class DeckWells {
  private DeckWells() {}

  static List<DeckWell> of(
      ScheduleState initial, List<ReportStep> steps, Grid grid, UnitSystem units) {
    Map<String, List<WellPeriod>> periods = new LinkedHashMap<>();
    follow(initial, 0, periods);
    steps.forEach(step -> follow(step.state(), Math.max(0, step.start()), periods));
    List<DeckWell> wells = new ArrayList<>();
    periods.forEach(
        (name, own) -> {
          if (own.get(0).state().specification().source().keyword().equals("WELSPECS")) {
            wells.add(well(name, own, grid, units));
          }
        });
    return List.copyOf(wells);
  }

  /** Begins a period for each well that a step names. */
  private static void follow(
      ScheduleState state, double start, Map<String, List<WellPeriod>> wells) {
    Map<String, List<WellEvent>> events =
        state.events().stream()
            .collect(groupingBy(WellEvent::well, LinkedHashMap::new, Collectors.toList()));
    events.forEach(
        (name, own) -> {
          List<WellPeriod> periods = wells.computeIfAbsent(name, first -> new ArrayList<>());
          List<DeckRecord> workovers =
              own.stream()
                  .filter(WellEvent::changesConnections)
                  .map(WellEvent::cause)
                  .collect(toCollection(ArrayList::new));
          if (!workovers.isEmpty()
              && periods.stream().noneMatch(period -> period.state().perforations().anyOpen())) {
            workovers.clear();
          }
          if (!periods.isEmpty()) {
            WellPeriod last = periods.remove(periods.size() - 1);
            if (last.start() < start) {
              periods.add(new WellPeriod(last.start(), start, last.state(), last.workovers()));
            } else {
              workovers.addAll(0, last.workovers());
            }
          }
          periods.add(new WellPeriod(start, Double.POSITIVE_INFINITY, state.well(name), workovers));
        });
  }

  private static DeckWell well(String name, List<WellPeriod> periods, Grid grid, UnitSystem units) {
    List<WellState> states = periods.stream().map(WellPeriod::state).toList();
    WellState last = states.get(states.size() - 1);
    List<Connection> connections = connections(states, last, grid);
    Optional<Connection> first = connections.stream().findFirst();
    DeckTrajectory path = DeckTrajectory.of(last);
    Map<String, DeckRecord> injectedWater = new HashMap<>();
    for (String keyword : List.of("WTEMP", "WINJTEMP", "WSALT")) {
      states.forEach(
          state ->
              state.last(keyword).ifPresent(record -> injectedWater.putIfAbsent(keyword, record)));
    }
    return new DeckWell(
        name,
        last.specification().head(),
        first.map(Connection::column).orElse(last.specification().head()),
        new Bore(
            connections.stream().map(Connection::k).distinct().sorted().toList(),
            first
                .map(Connection::diameter)
                .or(() -> path.diameter(units))
                .orElse(Connection.DEFAULT_DIAMETER)),
        states.stream()
            .filter(state -> state.segments().isEmpty() == last.segments().isEmpty())
            .flatMap(state -> Stream.ofNullable(state.specification().referenceDepth()))
            .findFirst()
            .orElse(null),
        connections,
        atOnce(last.segments()),
        injectedWater,
        last.get(KeywordHandlers.COMPORD),
        states.get(0).specification().source().with(1, name),
        path,
        periods);
  }

  /**
   * Each as first opened, with the heel's first. A well that is never opened has all it is given.
   */
  private static List<Connection> connections(List<WellState> states, WellState last, Grid grid) {
    Map<Integer, Perforations.Perforation> opened = new TreeMap<>();
    for (WellState state : states) {
      List<Perforations.Perforation> all = state.perforations().all();
      IntStream.range(0, all.size())
          .filter(at -> all.get(at).open())
          .forEach(at -> opened.putIfAbsent(at, all.get(at)));
    }
    List<Perforations.Perforation> all =
        new ArrayList<>(opened.isEmpty() ? last.perforations().all() : opened.values());
    // A trajectory is passed on as it is, and brings its connections itself.
    all.removeIf(perforation -> perforation.source().keyword().equals("COMPTRAJ"));
    Perforations.inOrder(all, last, grid).stream()
        .findFirst()
        .ifPresent(heel -> Collections.rotate(all.subList(0, all.indexOf(heel) + 1), 1));
    return all.stream().map(Perforations.Perforation::connection).toList();
  }

  /**
   * With one COMPSEGS, since Flow wants each to leave no connection without a segment. For a cell
   * that is named again, simulators take the last record. A device stays as it is first set.
   */
  private static List<DeckWell.Segments> atOnce(List<DeckWell.Segments> parts) {
    List<DeckWell.Segments> all = new ArrayList<>();
    List<DeckRecord> connections = new ArrayList<>();
    Map<String, DeckWell.Segments> devices = new LinkedHashMap<>();
    for (DeckWell.Segments part : parts) {
      List<DeckRecord> records = part.records();
      switch (part.keyword()) {
        case "WELSEGS" -> all.add(part);
        case "COMPSEGS" ->
            connections.addAll(records.subList(connections.isEmpty() ? 0 : 1, records.size()));
        default -> devices.putIfAbsent(part.keyword() + records.get(0).text(2), part);
      }
    }
    if (!connections.isEmpty()) {
      all.add(new DeckWell.Segments("COMPSEGS", List.copyOf(connections)));
    }
    all.addAll(devices.values());
    return all;
  }
}
