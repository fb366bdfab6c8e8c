package welltree.bridge.summary;

import org.jspecify.annotations.Nullable;
import welltree.engine.simulation.Production.Totals;

/**
 * The end of one time step.
 *
 * @param totals the volumes since the deck's start
 * @param producers how many wells were producing during the step, if the summary tells
 */
record SummaryRow(Totals totals, @Nullable Integer producers) {
  double seconds() {
    return totals.seconds();
  }
}
