package welltree.builtin.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Section;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;

/** Where a release of Flow is known to read a grid otherwise than this simulator does. */
public final class FlowDifferences {
  /** The first release that is known to follow today's rules. */
  private static final String NEWER = "2024.10";

  private FlowDifferences() {}

  /**
   * A warning for each thing in the deck that the installed Flow reads otherwise.
   *
   * @param release such as "2022.10". It is asked for only where it matters, as Flow is slow to
   *     tell.
   */
  public static List<String> of(Reservoir reservoir, Supplier<Optional<String>> release) {
    Pinchouts pinchouts = new Pinchouts(reservoir);
    Optional<double[]> permeability = reservoir.grid().properties().values("PERMZ");
    IntPredicate permeable = cell -> permeability.map(values -> values[cell] > 0).orElse(false);
    List<String> older = inOlder(reservoir, cell -> pinchouts.differsInOlderFlow(cell, permeable));
    List<String> newer = inNewer(reservoir, cell -> pinchouts.differsInNewerFlow(cell, permeable));
    String version = older.isEmpty() && newer.isEmpty() ? "" : release.get().orElse("");
    if (!version.matches("\\d{4}\\.\\d\\d.*")) {
      return List.of();
    }
    boolean isOlder = version.compareTo(NEWER) < 0;
    String advice =
        isOlder
            ? "Use Flow " + NEWER + " or later for this deck."
            : "Give those cells a PERMZ of 0, or default item 4.";
    return (isOlder ? older : newer)
        .stream()
            .map(
                what ->
                    "Flow %s %s. Its values may differ from the built-in simulator's. %s"
                        .formatted(version, what, advice))
            .toList();
  }

  private static List<String> inOlder(Reservoir reservoir, IntPredicate joinsOtherwise) {
    List<String> differences = new ArrayList<>();
    firstCell(reservoir.grid(), joinsOtherwise)
        .ifPresent(
            cell ->
                differences.add(
                    "joins layers across gaps and inactive cells by other rules for PINCH and MINPV, as below cell "
                        + cell));
    for (String name : reservoir.grid().properties().multipliersOfEditSection()) {
      differences.add("may not multiply by " + name + " in the EDIT section");
    }
    List<DeckRecord> faults = CheckedRecords.of(reservoir.deck(), "MULTFLT", Section.EDIT);
    if (faults.stream().map(record -> record.text(1)).distinct().count() < faults.size()) {
      differences.add(
          "multiplies by every MULTFLT of a fault in the EDIT section, not only the last");
    }
    return differences;
  }

  private static List<String> inNewer(Reservoir reservoir, IntPredicate joinsOtherwise) {
    return firstCell(reservoir.grid(), joinsOtherwise)
        .map(
            cell ->
                "does not join layers across cells without thickness where item 4 of PINCH is ALL, as below cell "
                    + cell)
        .stream()
        .toList();
  }

  private static Optional<String> firstCell(Grid grid, IntPredicate differs) {
    return IntStream.range(0, grid.dimensions().cells())
        .filter(grid::isActive)
        .filter(differs)
        .mapToObj(grid.dimensions()::describe)
        .findFirst();
  }
}
