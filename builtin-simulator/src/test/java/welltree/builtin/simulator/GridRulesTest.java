package welltree.builtin.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static welltree.builtin.fixtures.TestWells.injector;
import static welltree.builtin.fixtures.TestWells.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import welltree.builtin.fixtures.TestDeck;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.Units;

/** Rules of the grid that decide a flood's oil. The right values are those of Flow 2025.10. */
class GridRulesTest {
  private static final String FAULT = "FAULTS\n MAINFAULT1 3 3 1 5 1 3 X /\n/\n";
  private static final String THIN_MIDDLE =
      "DX\n 90*50 /\nDY\n 90*50 /\nDZ\n 30*5 30*0.2 30*5 /\nTOPS\n 30*2000 /\n";

  @TempDir Path folder;

  static Stream<Arguments> decks() {
    return Stream.of(
        Arguments.of("nothing", deck(), 54_741),
        Arguments.of(
            "eight letters of a fault's name",
            deck().grid(FAULT + "MULTFLT\n MAINFAUL 0.001 /\n/\n"),
            1_980),
        Arguments.of(
            "MULTPV after PORV",
            deck().grid("EDIT\nPORV\n 90*2500 /\nMULTPV\n 90*0.25 /\n"),
            24_256),
        Arguments.of(
            "MULTZ in GRID and EDIT",
            deck().grid("MULTZ\n 90*0.01 /\nEDIT\nEQUALS\n MULTZ 0.01 /\n/\n"),
            11_846),
        Arguments.of(
            "MINPV without PINCH", deck().geometry(THIN_MIDDLE).grid("MINPV\n 200 /\n"), 205.9),
        Arguments.of(
            "PINCH across ACTNUM",
            deck().geometry(THIN_MIDDLE).grid("ACTNUM\n 30*1 30*0 30*1 /\nPINCH\n 0.5 /\n"),
            42_492),
        Arguments.of("DRSDT without gas", deck().schedule("DRSDT\n 0 /\n"), 54_741));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("decks")
  void floodGivesFlowsOil(String rule, TestDeck deck, double oil) throws Exception {
    Scenario flood = scenario(720, 30, injector(1, 1, 1, 240, 100), producerInBottomLayer());

    Production production = BuiltinSimulator.of(deck.in(folder)).simulate(flood).production();

    assertThat(production.atHorizon().oil()).isCloseTo(oil, withinPercentage(1));
  }

  private static ScheduledWell producerInBottomLayer() {
    return new ScheduledWell(
        "P",
        Role.PRODUCER,
        new Column(6, 5),
        new Bore(List.of(3), 0.2),
        List.of(new ScheduledWell.Target(null, 180 * Units.BAR)),
        null,
        ControlMode.LIQUID,
        RateLimits.NONE,
        null,
        false,
        null,
        null);
  }

  private static TestDeck deck() {
    return new TestDeck(6, 5, 3).uniform(0.2, 200);
  }
}
