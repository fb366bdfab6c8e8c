package welltree.builtin.schedule;

import static welltree.builtin.fixtures.TinyFlood.FLOOD;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.builtin.fixtures.TinyFlood;

/** A negative item of WELOPEN is a default. Flow lets it select nothing. */
class NegativeSelectionTest {
  private final TinyFlood flood;

  NegativeSelectionTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  @Test
  void negativeItemsShutTheWellAndNotItsConnections() throws Exception {
    String schedule =
        FLOOD + MONTHS + "WELOPEN|P1 SHUT %s /|/|" + MONTHS + "WELOPEN|P1 OPEN /|/|" + MONTHS;
    flood.assertAgreesWithFlow(schedule.formatted("5*-1"), schedule.formatted(""));
  }
}
