package welltree.bridge.wells;

import java.util.Map;
import welltree.engine.simulation.Production;

/**
 * The state of another run, from which a deck with RESTART goes on.
 *
 * @param totals the field's volumes until then, and the time since the deck's START
 * @param meanPressure of the active cells, in Pa
 * @param openConnections the number that each well of that time has, by the well's name
 */
public record Restart(
    Production.Totals totals, double meanPressure, Map<String, Integer> openConnections) {
  public Restart {
    openConnections = Map.copyOf(openConnections);
  }

  public boolean hasWell(String name) {
    return openConnections.containsKey(name);
  }
}
