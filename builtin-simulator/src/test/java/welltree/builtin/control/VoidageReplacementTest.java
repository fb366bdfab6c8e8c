package welltree.builtin.control;

import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static welltree.builtin.fixtures.TinyFlood.FLOOD;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;
import static welltree.builtin.fixtures.TinyFlood.YEAR;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.builtin.fixtures.TinyFlood;

/** Injection that follows a producer on pressure, which in turn follows the injection. */
class VoidageReplacementTest {
  private final TinyFlood flood;

  VoidageReplacementTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  private static final String ON_GROUP = FLOOD + "WCONINJE|I1 WATER OPEN GRUP 2* 300 /|/|";

  @ParameterizedTest
  @ValueSource(strings = {"1", "0.99", "1.01"})
  void itKeepsThePressure(String share) throws Exception {
    flood.withGas().assertAgreesWithFlow(ON_GROUP + replacing(share) + YEAR + MONTHS);
  }

  @Test
  void soItDoesAroundAProducerWhoseConnectionsHardlyResist() throws Exception {
    flood
        .withGas()
        .assertAgreesWithFlow(
            ON_GROUP
                + "WPIMULT|P1 20 /|/|WELTARG|P1 BHP 192 /|/|"
                + replacing("1")
                + YEAR
                + MONTHS);
  }

  @Test
  void soItDoesOnTheOilWaterKernel() throws Exception {
    assumeFalse(TinyFlood.isFlowRecent(), "Flow 2025.10 aborts on VREP without gas");
    flood.assertAgreesWithFlow(ON_GROUP + replacing("1") + YEAR + YEAR);
  }

  private static String replacing(String share) {
    return "GCONINJE|G WATER VREP 3* " + share + " /|/|";
  }
}
