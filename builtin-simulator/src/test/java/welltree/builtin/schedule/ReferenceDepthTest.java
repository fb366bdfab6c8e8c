package welltree.builtin.schedule;

import static welltree.builtin.fixtures.TinyFlood.FLOOD;
import static welltree.builtin.fixtures.TinyFlood.INJECTOR;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;
import static welltree.builtin.fixtures.TinyFlood.PRODUCE;
import static welltree.builtin.fixtures.TinyFlood.YEAR;
import static welltree.builtin.fixtures.TinyFlood.assumeRecentFlow;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

  /** In the keywords, @ adds a higher connection, and # is a WELSPECS without a depth. */
  @ParameterizedTest
  @ValueSource(strings = {"TSTEP|30 /|@#", "TSTEP|30 /|#@", "TSTEP|30 /|@", "@"})
  void theDefaultIsFixedByTheFirstCompdatOrALaterWelspecs(String keywords) throws Exception {
    assumeRecentFlow("keeps the first default");
    String layer = "COMPDAT|P1 2* %1$d %1$d OPEN 2* 0.2 /|/|";
    flood
        .layersOf(40)
        .assertAgreesWithFlow(
            INJECTOR.replace("400", "4000")
                + layer.formatted(3)
                + PRODUCE
                + keywords.replace("@", layer.formatted(1)).replace("#", at("1*"))
                + YEAR);
  }

  private static String at(String depth) {
    return "WELSPECS|P1 G 6 5 " + depth + " OIL /|/|";
  }
}
