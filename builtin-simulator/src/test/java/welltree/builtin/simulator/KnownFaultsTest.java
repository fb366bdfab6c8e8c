package welltree.builtin.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fixtures.TestSchedules;
import welltree.builtin.fixtures.TinyFlood;
import welltree.engine.simulation.Production;

/** Tiny floods with one change each. The right values are Flow's, on the untouched deck. */
class KnownFaultsTest {
  @ParameterizedTest
  @CsvSource({
    "completion-number-inactive, P1, 23021",
    "cskin-given-factor, P1, 31899",
    "gas-breakthrough-late, P1, 27391",
    "group-guide-rate-no-phase, P1, 41527",
    "group-guide-rate-no-phase, P2, 30473",
    "history-bhp-stays, P1, 107321",
    "multregp-twice, P1, 39835",
    "multregt-default-region, P1, 1729",
    "negative-reference-depth, P1, 73245",
    "reference-depth-not-recomputed, P1, 485793",
    "rocktab-by-pvtnum, P1, 15365",
    "voidage-overinjects, P1, 50986",
    "wag-injector-lost, P1, 58927",
    "wtest-reopens-wet-connections, P1, 36655",
    "wtest-reopens-wet-connections, P2, 56341"
  })
  void wellGivesFlowsOil(String deck, String well, double oil) throws Exception {
    Reservoir reservoir =
        Reservoir.read(Path.of(getClass().getResource("/faults/" + deck + ".DATA").toURI()));

    Production found = TinyFlood.builtin(reservoir, TestSchedules.asInDeck(reservoir, 0));

    assertThat(found.wells().get(well).oil()).isCloseTo(oil, withinPercentage(3));
  }
}
