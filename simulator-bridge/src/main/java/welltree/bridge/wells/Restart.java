package welltree.bridge.wells;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.simulation.Production;

/**
 * The state of another run, from which a deck with RESTART goes on.
 *
 * @param totals the field's volumes until then, and the time since the deck's START
 * @param wellTotals each well's volumes until then; null if the file does not tell
 * @param meanPressure of the active cells, in Pa
 * @param wells the records with which a schedule would have defined and run the wells and groups of
 *     that time
 * @param unfollowed what the run had then, and no such record tells
 * @param aquifers the analytic ones, by number
 * @param solution reads the file's arrays of numbers by name, in the deck's units. Those of cells
 *     have the active ones
 */
public record Restart(
    Production.Totals totals,
    @Nullable Map<String, Production.WellTotals> wellTotals,
    double meanPressure,
    List<DeckRecord> wells,
    List<String> unfollowed,
    Map<Integer, AquiferState> aquifers,
    Supplier<Map<String, double[]>> solution) {

  /**
   * An analytic aquifer, in SI.
   *
   * @param initialPressure at its datum, at the deck's START
   * @param influx the surface volume that it has given since
   */
  public record AquiferState(double initialPressure, double influx) {}

  public Restart {
    wells = List.copyOf(wells);
    unfollowed = List.copyOf(unfollowed);
    aquifers = Map.copyOf(aquifers);
  }
}
