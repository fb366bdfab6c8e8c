package welltree.builtin.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static welltree.builtin.fixtures.TinyFlood.INJECTOR;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;
import static welltree.builtin.fixtures.TinyFlood.PRODUCE;
import static welltree.builtin.fixtures.TinyFlood.assumeRecentFlow;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.deck.Location;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fixtures.TinyFlood;

/** CSKIN on connections whose factors COMPDAT gives. */
class SkinTest {
  private final TinyFlood flood;

  SkinTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  private static final String DAMAGE = "CSKIN|P1 4* 20 /|/|";

  /** Takes the Kh, the skin, the D-factor, the direction and r₀. */
  @ParameterizedTest
  @ValueSource(strings = {"", "900 2", "0 2", "1* -1 1* X", "1* 1 2* 2"})
  void aGivenFactorFollowsTheSkin(String items) throws Exception {
    assumeRecentFlow("has no CSKIN");
    flood
        .grid("NTG|90*0.5 /|")
        .assertAgreesWithFlow(given(items) + DAMAGE + MONTHS + "CSKIN|P1 2* 3 3 4 /|/|" + MONTHS);
  }

  @Test
  void aStudysScheduleHasTheChangedFactor() throws Exception {
    Reservoir reservoir = flood.read(given("900 2") + DAMAGE + MONTHS);
    double resistance = 2 * Math.PI * 900 * 0.00852702 / 12;
    assertThat(reservoir.well("P1").orElseThrow().connections())
        .extracting(
            open -> open.toRecord("P1", reservoir.units(), new Location(Path.of(""), 1)).number(8))
        .hasSize(3)
        .allSatisfy(
            factor ->
                assertThat(factor)
                    .isCloseTo(12 * resistance / (resistance + 18), withinPercentage(0.01)));
  }

  @Test
  void aSkinThatLeavesNoPositiveFactorIsAnError() {
    assertThatThrownBy(() -> flood.read(given("") + "CSKIN|P1 4* -9 /|/|"))
        .hasMessageContaining("CSKIN: with this skin, the connection in cell (6, 5, 1)");
  }

  private static String given(String items) {
    return INJECTOR + "COMPDAT|P1 2* 1 3 OPEN 1* 12 0.2 " + items + " /|/|" + PRODUCE;
  }
}
