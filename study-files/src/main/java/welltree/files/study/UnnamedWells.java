package welltree.files.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.DeckWell;
import welltree.engine.design.Area;
import welltree.engine.design.Capacity;
import welltree.engine.design.Constraints;
import welltree.engine.design.Land;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.field.Well;
import welltree.engine.simulation.Schedule;

/** The deck's wells that go on flowing although the study does not name them. */
final class UnnamedWells {
  private UnnamedWells() {}

  static List<DeckWell> of(Reservoir reservoir, Schedule schedule, List<Well> named) {
    Set<String> names = named.stream().map(Well::name).collect(Collectors.toSet());
    return reservoir.wells().stream()
        .filter(well -> !names.contains(well.name()))
        .filter(
            well ->
                schedule.keepsDeck()
                    || (schedule.start() == Schedule.Start.END_OF_HISTORY
                        && reservoir.isDrilled(well.name(), schedule)))
        .toList();
  }

  /**
   * Each such well, and each deviated one that the study leaves as it is, with the columns that are
   * too close to it, but for those of pinned wells and of the deck's own.
   */
  static List<Land.OldWell> surroundings(
      Reservoir reservoir, Schedule schedule, List<Well> named, Constraints constraints) {
    Footprint grid = reservoir.footprint();
    Set<Column> pinned =
        named.stream().flatMap(UnnamedWells::fixedColumns).collect(Collectors.toSet());
    Map<String, List<Column>> centres = new LinkedHashMap<>();
    of(reservoir, schedule, named)
        .forEach(well -> centres.put(well.name(), columnsOf(well).toList()));
    // The search itself keeps its distance from the first column of a well that the study names.
    named.stream()
        .filter(well -> !well.followsPath() && named.stream().anyMatch(Well::movable))
        .flatMap(well -> reservoir.well(well.name()).stream())
        .forEach(well -> centres.put(well.name(), columnsOf(well).skip(1).toList()));
    boolean movesPaths = named.stream().anyMatch(well -> well.movable() && well.followsPath());
    Function<Column, Stream<Area>> around =
        centre -> {
          // A path may pass through any part of a column, and not just through its centre.
          double margin =
              movesPaths && constraints.minSpacing() > 0 ? halfDiagonal(centre, grid) : 0;
          Constraints spacing =
              new Constraints(
                  constraints.minSpacing() + margin, List.of(), Map.of(), Capacity.NONE, Land.ANY);
          return cover(
              centre,
              column -> spacing.crowding(centre, column, grid) > 0 && !pinned.contains(column),
              grid)
              .stream();
        };
    return centres.entrySet().stream()
        .map(
            well ->
                new Land.OldWell(well.getKey(), well.getValue().stream().flatMap(around).toList()))
        .filter(well -> !well.surroundings().isEmpty())
        .toList();
  }

  private static double halfDiagonal(Column centre, Footprint grid) {
    return grid.columns()
        .filter(other -> centre.cellsTo(other) < 2)
        .mapToDouble(other -> grid.metresBetween(centre, other) / 2)
        .max()
        .orElse(0);
  }

  private static Stream<Column> fixedColumns(Well well) {
    return !well.movable() || well.siting().startsAsInDeck()
        ? well.siting().start().columns().stream()
        : Stream.empty();
  }

  static Stream<Column> columnsOf(DeckWell well) {
    return Stream.concat(
            Stream.of(well.column()), well.connections().stream().map(Connection::column))
        .distinct();
  }

  /** The widest circle of barred columns, and then singly those left where cells are not square. */
  private static List<Area> cover(Column centre, Predicate<Column> barred, Footprint grid) {
    double nearestFree =
        grid.columns()
            .filter(barred.negate())
            .mapToDouble(centre::cellsTo)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    Map<Boolean, List<Column>> inCircle =
        grid.columns()
            .filter(barred)
            .collect(Collectors.partitioningBy(column -> centre.cellsTo(column) < nearestFree));
    List<Area> areas = new ArrayList<>();
    inCircle.getOrDefault(true, List.of()).stream()
        .mapToDouble(centre::cellsTo)
        .max()
        .ifPresent(radius -> areas.add(new Area(centre, radius)));
    inCircle.getOrDefault(false, List.of()).forEach(column -> areas.add(new Area(column, 0)));
    return areas;
  }
}
