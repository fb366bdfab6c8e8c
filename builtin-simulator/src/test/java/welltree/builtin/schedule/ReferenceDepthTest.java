package welltree.builtin.schedule;

import static welltree.builtin.fixtures.TinyFlood.FLOOD;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;
import static welltree.builtin.fixtures.TinyFlood.YEAR;
import static welltree.builtin.fixtures.TinyFlood.assumeRecentFlow;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.builtin.fixtures.TinyFlood;

/** Where a well's bottom-hole pressure holds. */
class ReferenceDepthTest {
  private final TinyFlood flood;

  ReferenceDepthTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  @Test
  void aNegativeDepthAsksForTheDefaultAgain() throws Exception {
    assumeRecentFlow("takes a later negative depth as it stands");
    flood.assertAgreesWithFlow(FLOOD + at("1800") + MONTHS + at("-1") + YEAR);
  }

  @Test
  void aDepthThatIsLeftOutStays() throws Exception {
    assumeRecentFlow("forgets it");
    flood.assertAgreesWithFlow(FLOOD + at("1800") + MONTHS + at("1*") + YEAR);
  }

  private static String at(String depth) {
    return "WELSPECS|P1 G 6 5 " + depth + " OIL /|/|";
  }
}
