package welltree.builtin.simulator;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fixtures.TestDeck;
import welltree.builtin.fixtures.TestSchedules;
import welltree.engine.input.BadInputException;

class RefusalTest {
  private static final String WELL =
      "WELSPECS\n P G 1 1 1* OIL /\n/\nCOMPDAT\n P 2* 1 2 OPEN %d /\n/\n";

  @TempDir Path folder;

  static Stream<Arguments> unmodelled() {
    return Stream.of(
        Arguments.of("NOGRAV", deck().runspec("NOGRAV\n")),
        Arguments.of("SATOPTS", deck().runspec("SATOPTS\n HYSTER SURFTENS /\n")),
        Arguments.of("NOVELTY", deck().grid("NOVELTY\n 1 /\n")),
        Arguments.of("DEPTH", deck().grid("EDIT\nADD\n DEPTH 2 /\n/\n")),
        Arguments.of("WPOLYMER", deck().schedule("WPOLYMER\n I 1 0 /\n/\n")),
        Arguments.of("COMPDAT item 7", deck().schedule(WELL.formatted(2))));
  }

  static Stream<Arguments> wrong() {
    return Stream.of(
        Arguments.of("must rise", deck().saturationTables("SWOF\n 0.5 0 1 0\n 0.4 1 0 0 /\n")),
        Arguments.of(
            "not given as fractions", deck().saturationTables("SWOF\n 20 0 1 0\n 100 1 0 0 /\n")),
        Arguments.of(
            "leaves the grid",
            deck().grid("FAULTS\n F 1 1 1 3 1 1 X /\n/\nMULTFLT\n F 0.1 /\n/\n")),
        Arguments.of("defines no fault F*", deck().grid("MULTFLT\n 'F*' 0.1 /\n/\n")),
        Arguments.of("GAP or NOGAP", deck().grid("PINCH\n 0.1 ALL /\n")),
        Arguments.of(
            "PVCDO: item 2 is missing",
            deck().fluids(TestDeck.FLUIDS + "PVCDO\n 200 1* 1e-5 2 /\n")),
        Arguments.of("rows of 4", deck().saturationTables("SWOF\n 0.2 0 1 0\n 1 1 0 /\n")),
        Arguments.of(
            "capillary pressure rises", deck().saturationTables("SWOF\n 0.2 0 1 0\n 1 1 0 2 /\n")),
        Arguments.of("SATNUM is 3 in cell (1, 1, 1)", deck().regions("SATNUM\n 3 7*1 /\n")),
        Arguments.of("SWAT is missing", deck().solution("PRESSURE\n 8*200 /\n")),
        Arguments.of(
            "more than zero", deck().fluids(TestDeck.FLUIDS + "PVCDO\n 200 1 1e-5 0 /\n")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("unmodelled")
  void whatIsNotModelledIsRefusedByName(String name, TestDeck deck) {
    Reservoir reservoir = deck.in(folder);

    assertThatThrownBy(() -> check(reservoir))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("CASE.DATA", name, "simulator.kind: flow");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("wrong")
  void wrongDataIsRefusedWithItsCause(String cause, TestDeck deck) {
    Reservoir reservoir = deck.in(folder);

    assertThatThrownBy(() -> check(reservoir))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("CASE.DATA", cause);
  }

  @Test
  void allThatIsNotModelledIsRefusedInOneMessageWithItsLines() {
    Reservoir reservoir =
        deck().runspec("NOGRAV\nPOLYMER\n").schedule("WPOLYMER\n I 1 0 /\n/\n").in(folder);

    assertThatThrownBy(() -> check(reservoir))
        .hasMessageContainingAll(
            "NOGRAV (", "CASE.DATA:12)", "POLYMER (", "CASE.DATA:13)", "WPOLYMER in the SCHEDULE")
        .hasMessageEndingWith("Set 'simulator.kind: flow' to run this deck.");
  }

  @Test
  void aGridThatIsUpsideDownIsRefused() {
    TestDeck deck =
        new TestDeck(1, 1, 1)
            .geometry(
                "COORD\n 0 0 0 0 0 -9 9 0 0 9 0 -9 0 9 0 0 9 -9 9 9 0 9 9 -9 /\nZCORN\n 4*-2000 4*-2005 /\n");

    assertThatThrownBy(() -> deck.in(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("ZCORN puts the bottom of cell (1, 1, 1) above its top");
  }

  @Test
  void outputNumericsAndReportingRegionsAreAccepted() {
    TestDeck deck =
        deck()
            .runspec("NSTACK\n 50 /\nREGDIMS\n 2 /\n")
            .regions("FIPNUM\n 4*1 4*2 /\n")
            .schedule("TUNING\n 1 30 /\n/\n/\nRPTRST\n BASIC=2 /\n" + WELL.formatted(1));

    assertThatNoException().isThrownBy(() -> check(deck.in(folder)));
  }

  @Test
  void dissolvedGasInADeckWithoutGasIsRefusedOnlyWhereTheKernelWouldReadIt() {
    assertThatNoException().isThrownBy(() -> check(deck().runspec("DISGAS\n").in(folder)));
    assertThatThrownBy(() -> check(deck().runspec("DISGAS\nEQLOPTS\n THPRES /\n").in(folder)))
        .hasMessageContaining("need both OIL and GAS");
  }

  private static void check(Reservoir reservoir) {
    BuiltinSimulator.check(reservoir, TestSchedules.asInDeck(reservoir, 0));
  }

  private static TestDeck deck() {
    return new TestDeck(2, 2, 2);
  }
}
