package welltree.files.init;

import java.util.Optional;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.DeckWell;
import welltree.engine.field.Footprint;
import welltree.engine.field.Siting;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Vector;
import welltree.engine.study.PathViolations;
import welltree.engine.units.UnitSystem;
import welltree.files.text.DeckUnits;

/** Finds the straight paths that come nearest to a deck's deviated wells. */
final class PathProposal {
  /** Ends are written to this part of the deck's unit of length. */
  private static final double PARTS = 100;

  private final Reservoir reservoir;
  private final Footprint grid;

  PathProposal(Reservoir reservoir) {
    this.reservoir = reservoir;
    grid =
        reservoir.wells().stream().anyMatch(DeckWell::deviated)
            ? reservoir.grid().footprintWithShapes()
            : reservoir.footprint();
  }

  Footprint footprint() {
    return grid;
  }

  /** Empty for a vertical well, and where the deck does not say where a well is completed. */
  Optional<WellPath> of(DeckWell well) {
    return well.trajectory()
        .section(reservoir.units())
        .or(() -> well.section(reservoir.grid()))
        .filter(unused -> well.deviated())
        .flatMap(line -> grid.path(rounded(line.start()), rounded(line.end())));
  }

  /** Why a search should not move a well along its path; empty if it may. */
  Optional<String> whyNotMovable(DeckWell well, WellPath path) {
    if (well.multiSegment()) {
      return Optional.of("would lose its segments");
    }
    if (well.hasTrajectory()) {
      return Optional.of("would lose the bends and intervals of its WELTRAJ and COMPTRAJ");
    }
    boolean crosses =
        reservoir.wells().stream()
            .filter(other -> !other.name().equals(well.name()))
            .flatMap(
                other ->
                    Stream.concat(
                        other.connections().stream().map(Connection::column),
                        of(other).stream().flatMap(own -> own.columns().stream())))
            .anyMatch(path.columns()::contains);
    return crosses
        ? Optional.of("shares a column with another well")
        : PathViolations.ofShape(path, Siting.ANY_LENGTH)
            .or(() -> PathViolations.ofPlace(path, grid));
  }

  /** The key of a study file. */
  static String text(WellPath path, UnitSystem system) {
    DeckUnits units = new DeckUnits(system);
    return "path: {heel: " + units.point(path.heel()) + ", toe: " + units.point(path.toe()) + "}";
  }

  private Vector rounded(Vector point) {
    return point.rounded(PARTS, reservoir.units().length());
  }
}
