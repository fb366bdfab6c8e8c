package welltree.builtin.control;

import static welltree.builtin.fixtures.TinyFlood.FLOOD;
import static welltree.builtin.fixtures.TinyFlood.YEAR;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.builtin.fixtures.TinyFlood;

/** Gas that a group uses, imports and sells, and so does not inject. */
class GasSaleTest {
  private final TinyFlood flood;

  GasSaleTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  private static final String CYCLING =
      FLOOD
          + "WCONPROD|P1 OPEN ORAT 100 4* 60 /|/|WCONINJE|I1 GAS OPEN RATE 90000 1* 400 /|/|GCONINJE|G GAS REIN 2* 0.9 /|/|";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GCONSUMP|G 3000 /|/|",
        "GCONSUMP|G 1000 6000 /|/|",
        "GCONSALE|G 4000 /|/|",
        "GCONSUMP|G 1500 /|/|GCONSALE|G 2000 2500 1000 RATE /|/|",
        "WELTARG|I1 GRAT 2000 /|/|GCONPROD|G ORAT 500 /|/|GCONSALE|G 2000 2500 1000 RATE /|/|"
      })
  void theRestIsInjected(String keywords) throws Exception {
    flood.withGas().assertAgreesWithFlow(CYCLING + keywords + YEAR);
  }
}
