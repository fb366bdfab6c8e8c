package welltree.bridge.wells;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.engine.simulation.Production;

/**
 * The state of another run, from which a deck with RESTART goes on.
 *
 * @param totals the field's volumes until then, and the time since the deck's START
 * @param wellTotals each well's volumes until then; null if the file does not tell
 * @param meanPressure of the active cells, in Pa
 * @param wells the records with which a schedule would have defined and run the wells of that time
 */
public record Restart(
    Production.Totals totals,
    @Nullable Map<String, Production.WellTotals> wellTotals,
    double meanPressure,
    List<DeckRecord> wells) {
  public Restart {
    wells = List.copyOf(wells);
  }
}
