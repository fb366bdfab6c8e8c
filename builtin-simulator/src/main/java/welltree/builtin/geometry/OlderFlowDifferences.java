package welltree.builtin.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Section;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;

/** Where Flow 2022.10 reads a grid otherwise than later releases, ECLIPSE and this simulator do. */
public final class OlderFlowDifferences {
  /** The first release that is known to agree. */
  private static final String AGREES_SINCE = "2024.10";

  private OlderFlowDifferences() {}

  /**
   * A warning for each thing in the deck that the installed Flow misreads.
   *
   * @param release such as "2022.10". It is asked for only where it matters, as Flow is slow to
   *     tell.
   */
  public static List<String> of(Reservoir reservoir, Supplier<Optional<String>> release) {
    List<String> differences = in(reservoir);
    String version = differences.isEmpty() ? "" : release.get().orElse("");
    if (!version.matches("\\d{4}\\.\\d\\d.*") || version.compareTo(AGREES_SINCE) >= 0) {
      return List.of();
    }
    String consequence =
        ". Its values may differ from those of the built-in simulator and of later releases. Use Flow "
            + AGREES_SINCE
            + " or later for this deck.";
    return differences.stream().map(what -> "Flow " + version + " " + what + consequence).toList();
  }

  private static List<String> in(Reservoir reservoir) {
    List<String> differences = new ArrayList<>();
    Grid grid = reservoir.grid();
    Pinchouts pinchouts = new Pinchouts(reservoir);
    IntStream.range(0, grid.dimensions().cells())
        .filter(cell -> grid.isActive(cell) && pinchouts.differsInOlderFlow(cell))
        .findFirst()
        .ifPresent(
            cell ->
                differences.add(
                    "joins layers across gaps and inactive cells by other rules for PINCH and MINPV, as below cell "
                        + grid.dimensions().describe(cell)));
    grid.properties()
        .multipliersOfEditSection()
        .forEach(name -> differences.add("may not multiply by " + name + " in the EDIT section"));
    List<DeckRecord> faults = GridRecords.of(reservoir.deck(), "MULTFLT", Section.EDIT);
    if (faults.stream().map(record -> record.text(1)).distinct().count() < faults.size()) {
      differences.add(
          "multiplies by every MULTFLT of a fault in the EDIT section, not only the last");
    }
    return differences;
  }
}
