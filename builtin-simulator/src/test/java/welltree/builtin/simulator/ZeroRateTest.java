package welltree.builtin.simulator;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fixtures.TestDeck;
import welltree.builtin.fixtures.TestSchedules;
import welltree.engine.simulation.Production;

/** One rule says what a rate of zero does. EQLOPTS sends a deck to the black-oil kernel. */
@ParameterizedClass
@ValueSource(strings = {"", "EQLOPTS\n THPRES /\n"})
class ZeroRateTest {
  private static final String SWOF = "SWOF\n 0.2 0 0.9 0\n 0.3 0 0.6 0\n 0.8 0.5 0 0\n 1 1 0 0 /\n";

  @Parameter String runspec = "";
  @TempDir Path folder;

  private final TestDeck deck = new TestDeck(12, 10, 4).saturationTables(SWOF);

  /** The right value is Flow's. */
  @ParameterizedTest
  @ValueSource(strings = {"0 3*", "1* 0 2*"})
  void aLimitOfZeroOnAPhaseThatDoesNotFlowHoldsNothingBack(String limits) throws Exception {
    assertThat(firstProducer("ORAT 100 " + limits + " 150 /|P2 OPEN ORAT 20 4* 150 /|/").oil())
        .isCloseTo(31_572, withinPercentage(0.5));
  }

  @Test
  void suchAWellStillKeepsItsGroupsLimit() throws Exception {
    assertThat(firstProducer("ORAT 100 0 3* 150 /|/|GCONPROD|FIELD ORAT 40 3* RATE /|/").oil())
        .isCloseTo(40 * 360, withinPercentage(0.5));
  }

  @Test
  void zeroForTheControllingRateStopsAWellThatHasOnlyWater() throws Exception {
    deck.solution("EQUIL\n 2000 200 1900 0 4* 0 /\n");

    assertThat(firstProducer("ORAT 1 4* 150 /|/").water()).isPositive();
    assertThat(firstProducer("ORAT 0 4* 150 /|/").water()).isZero();
  }

  private Production.WellTotals firstProducer(String control) throws Exception {
    String keywords =
        "WCONINJE|I1 WATER OPEN RATE 100 1* 300 /|/|WCONPROD|P1 OPEN " + control + "|TSTEP|12*30 /";
    Reservoir reservoir =
        deck.runspec(runspec).schedule(TestSchedules.afterWells(keywords)).in(folder);
    return requireNonNull(
        BuiltinSimulator.of(reservoir)
            .simulate(TestSchedules.asInDeck(reservoir, 0))
            .production()
            .wells()
            .get("P1"));
  }
}
