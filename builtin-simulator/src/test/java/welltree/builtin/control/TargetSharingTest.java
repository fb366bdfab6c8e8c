package welltree.builtin.control;

import static welltree.builtin.fixtures.TinyFlood.FOUR_WELLS;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;
import static welltree.builtin.fixtures.TinyFlood.YEAR;
import static welltree.builtin.fixtures.TinyFlood.assumeRecentFlow;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.builtin.fixtures.TinyFlood;

/** How wells share a group's limit. */
class TargetSharingTest {
  private final TinyFlood flood;

  TargetSharingTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  private static final String LIMITED =
      FOUR_WELLS + "WELTARG|'P*' BHP 120 /|/|GCONPROD|FIELD ORAT 100 /|/|";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WEFAC|P1 0.5 /|/|",
        "WEFAC|P1 0.5 /|/|WGRUPCON|'P*' YES 1 OIL /|/|",
        "GEFAC|A 0.5 /|/|"
      })
  void efficiencyWeighsTheGuideRateOfAGroupButNotOfAWell(String keywords) throws Exception {
    assumeRecentFlow("weighs them otherwise");
    flood.assertAgreesWithFlow(LIMITED + keywords + MONTHS);
  }

  @Test
  void aFormulaForOilSharesOutLiquid() throws Exception {
    flood.assertAgreesWithFlow(
        FOUR_WELLS
            + YEAR
            + "WELTARG|'P*' BHP 120 /|/|GUIDERAT|0 OIL 1 0.5 1 1 0 0 YES 0.5 /|GCONPROD|FIELD LRAT 3* 300 /|/|"
            + YEAR);
  }
}
