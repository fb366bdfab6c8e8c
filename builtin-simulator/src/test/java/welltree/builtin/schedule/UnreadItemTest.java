package welltree.builtin.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static welltree.builtin.fixtures.TinyFlood.FLOOD;
import static welltree.builtin.fixtures.TinyFlood.FOUR_WELLS;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fixtures.TestSchedules;
import welltree.builtin.fixtures.TinyFlood;

/** Every item of a schedule is read, harmless or refused. */
class UnreadItemTest {
  private final TinyFlood flood;

  UnreadItemTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "WELSPECS|P1 G 6 5 1* OIL 5* AVG /|/; WELSPECS with AVG in item 12",
        "WELSPECS|P1 G 6 5 1* OIL 6* 2 /|/; WELSPECS with 2 in item 13",
        "WELSPECS|P1 G 6 5 1* OIL 2* HALT /|/; WELSPECS with HALT in item 9",
        "COMPDAT|P1 2* 1 3 OPEN 8* 7 /|/; COMPDAT with 7 in item 15",
        "COMPORD|P1 WINDING /|/; COMPORD with WINDING in item 2",
        "WPIMULT|'*NOBODY' 2 5* 9 /|/; WPIMULT with 9 in item 8",
        "WCONINJE|I1 WATER OPEN RATE 400 4* 0.1 /|/; WCONINJE with 0.1 in item 10",
        "WCONHIST|P1 OPEN ORAT 9 9* 3 /|/; WCONHIST with 3 in item 14",
        "WCONHIST|P1 OPEN BHP 9 /|/; WCONHIST in BHP mode without a pressure",
        "WCONHIST|P1 OPEN RESV 9 /|/|WELTARG|P1 ORAT 5 /|/; WELTARG on a rate of a well whose history",
        "WELTARG|P1 ORAT /|/; WELTARG without a value",
        "WECON|P1 7* P2 /|/; WECON with P2 in item 9",
        "WECON|P1 2* 0.5 2* PLUG /|/; WECON with PLUG in item 7",
        "WEFAC|P1 FUSHARE /|/; WEFAC with FUSHARE in item 2",
        "GCONPROD|G ORAT 9 11* 0.5 /|/; GCONPROD with 0.5 in item 15",
        "GUIDERAT|0 OIL 9* 5 /; GUIDERAT with 5 in item 12",
        "VFPINJ|1 2000 WAT BHP /|10 /|10 /|1 205 /; VFPINJ with BHP in item 4"
      })
  void whatNothingReadsIsRefusedByName(String keywords, String refusal) throws Exception {
    assertThat(flood.refusalOf(FLOOD + keywords + "|" + MONTHS)).contains(refusal, "CASE.DATA:");
  }

  @Test
  void harmlessItemsChangeNothing() throws Exception {
    String spelledOut =
        "WELSPECS|P1 G 6 5 1* OIL 0 STD SHUT YES 0 SEG 0 /|/|WEFAC|P1 1 NO /|/|"
            + "WECON|P1 0 0 0 0 0 NONE NO ' ' RATE 0 CON 0 0 /|/|WCONPROD|P1 OPEN BHP 5* 180 0 0 0 0 /|/|";
    Reservoir plain = flood.read(FLOOD + MONTHS);
    Reservoir other = flood.read(FLOOD + spelledOut + MONTHS);
    assertThat(TinyFlood.builtin(other, TestSchedules.asInDeck(other, 0)).wells())
        .isEqualTo(TinyFlood.builtin(plain, TestSchedules.asInDeck(plain, 0)).wells());
  }

  @Test
  void anInjectionGuideRateWithoutItsKindDoesNotCount() throws Exception {
    flood.assertAgreesWithFlow(
        FOUR_WELLS
            + "GRUPTREE|W FIELD /|V FIELD /|/|WELSPECS|I2 V 1 5 1* WATER /|/|"
            + "GCONINJE|FIELD WATER RATE 150 /|W WATER FLD 4* YES 1 /|V WATER FLD 4* YES 9 /|/|"
            + MONTHS);
  }
}
