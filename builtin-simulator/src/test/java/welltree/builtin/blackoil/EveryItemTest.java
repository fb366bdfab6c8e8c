package welltree.builtin.blackoil;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static welltree.bridge.deck.Section.GRID;
import static welltree.bridge.deck.Section.PROPS;
import static welltree.bridge.deck.Section.RUNSPEC;
import static welltree.bridge.deck.Section.SCHEDULE;
import static welltree.bridge.deck.Section.SOLUTION;
import static welltree.builtin.blackoil.RockDecks.FLOOD;
import static welltree.builtin.blackoil.RockDecks.withHysteresis;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import welltree.bridge.model.Reservoir;
import welltree.builtin.keywords.Refusals;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.input.BadInputException;

/** Each item before the schedule is read, harmless or refused, and one message names them all. */
class EveryItemTest {
  private static final BlackOilDeck SCALED = FLOOD.with(RUNSPEC, "ENDSCALE|/");

  @TempDir Path folder;

  static Stream<Arguments> refused() {
    return Stream.of(
        Arguments.of(
            "EQLOPTS with MOBILE in item 2", FLOOD.with(RUNSPEC, "EQLOPTS|QUIESC MOBILE /")),
        Arguments.of("EHYSTR with GAS in item 8", withHysteresis(FLOOD, 0, "0.1 2 3* RETR 1* GAS")),
        Arguments.of("the model 5", withHysteresis(FLOOD, 0, "0.1 5")),
        Arguments.of("OPTIONS with 1 in item 3", FLOOD.with(RUNSPEC, "OPTIONS|0 0 1 /")),
        Arguments.of("NUMRES with 2 in item 1", FLOOD.with(RUNSPEC, "NUMRES|2 /")),
        Arguments.of("SPECGRID with T in item 5", FLOOD.with(GRID, "SPECGRID|8 5 5 1 T /")),
        Arguments.of("Make them agree", FLOOD.with(GRID, "SPECGRID|5 8 5 /")),
        Arguments.of("NNC with 2 in item 8", FLOOD.with(GRID, "NNC|1 1 1 3 3 3 5 2 /|/")),
        Arguments.of(
            "PVTW with 200 in item 6",
            FLOOD.with(PROPS, "PVTW|200 1.02 4e-5 0.5 0|200 1.02 4e-5 0.9 0 /")),
        Arguments.of(
            "SWOF: it has 2 tables, but item 1 of TABDIMS declares 1",
            FLOOD.with(PROPS, "SWOF|0.2 0 0.9 0|0.5 0.1 0.2 0 /|0.8 0.5 0 0|1 1 0 0 /")),
        Arguments.of(
            "EQUIL: it has 2 tables",
            FLOOD.with(SOLUTION, "EQUIL|2000 200 2100 0 1900 0 1 /|2000 250 2100 0 1900 0 1 /")),
        Arguments.of("TOLCRIT given twice", FLOOD.with(PROPS, "TOLCRIT|0.1 /|TOLCRIT|0.01 /")),
        Arguments.of(
            "THPRES given twice",
            FLOOD
                .with(RUNSPEC, "EQLOPTS|THPRES /")
                .with(SOLUTION, "THPRES|1 2 5 /|/|THPRES|2 3 5 /|/")),
        Arguments.of(
            "PVDO beside keywords that take its place",
            FLOOD.with(PROPS, "PVDO|20 1.31 0.8|400 1.24 1.15 /")),
        Arguments.of("SWAT beside EQUIL", FLOOD.with(SOLUTION, "SWAT|200*0.5 /")),
        Arguments.of("second model too", FLOOD.with(PROPS, "STONE1", "STONE2")),
        Arguments.of("names other units", FLOOD.with(RUNSPEC, "FIELD")),
        Arguments.of("METRES, FEET or CM", FLOOD.with(GRID, "GRIDUNIT|FT /")),
        Arguments.of(
            "EQUALS: there is no item 9", FLOOD.with(GRID, "EQUALS|NTG 0.5 6*|PORO 0.1 /|/")),
        Arguments.of("NTG: these data follow its end", FLOOD.with(GRID, "NTG|200*1 /|200*0.5 /")),
        Arguments.of("NNC: these data follow its end", FLOOD.with(GRID, "NNC|/|1 1 1 3 3 3 5 /|/")),
        Arguments.of("own line", FLOOD.with(GRID, "NNC 1 1 1 3 3 3 5 /|/")),
        Arguments.of(
            "MULTIPLY on SWCR",
            SCALED.with(PROPS, "EQUALS|SWCR 0.3 1 4 /|/", "MULTIPLY|SWCR 1.1 /|/")),
        Arguments.of(
            "FLUXNUM, which has no values yet",
            FLOOD.with(GRID, "EQUALREG|NTG 0.5 2 F /|/", "FLUXNUM|200*2 /")),
        Arguments.of(
            "MULTNUM, which the deck lacks",
            FLOOD.with(GRID, "FLUXNUM|100*1 100*2 /", "MULTREGT|1 2 0 /|/")),
        Arguments.of(
            "MULTIPLY on PORO after the GRID section",
            FLOOD.with(GRID, "EDIT|MULTIPLY|PORO 0.5 /|/")),
        Arguments.of(
            "NONNC in RUNSPEC forbids",
            FLOOD.with(RUNSPEC, "NONNC").with(GRID, "NNC|1 1 1 3 3 3 5 /|/")),
        Arguments.of("JFUNC: this needs ENDSCALE", FLOOD.with(GRID, "JFUNC|BOTH 20 10 /")),
        Arguments.of(
            "the deck has no WATER", FLOOD.without("WATER").with(PROPS, "SGOF|0 0 1 0|1 1 0 0 /")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("refused")
  void whatWouldBeDroppedIsRefusedByName(String cause, BlackOilDeck deck) {
    assertThatThrownBy(() -> check(deck))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("CASE.DATA", cause);
  }

  @Test
  void whatChangesNothingIsAccepted() {
    BlackOilDeck deck =
        FLOOD
            .with(RUNSPEC, "ENDSCALE|NODIR REVERS 1 20 /", "OPTIONS|5*0 /", "GRIDOPTS|YES 0 /")
            .with(
                GRID,
                "NNC|1 1 1 3 3 3 5 0 0 /|/",
                "FAULTS|F 1 1 1 1 1 1 X /|/",
                "PINCH|1 /|PINCH|0.1 /|======")
            .with(
                PROPS,
                "TOLCRIT|0.01 /|TOLCRIT|1e-2 /",
                "EHYSTR|0.1 9 /",
                "SCALECRS in kg/m3|NO /",
                "ROCK|200 5e-5 /|/");

    assertThatNoException().isThrownBy(() -> check(deck));
  }

  @Test
  void oneMessageNamesEveryObstacleByItsCause() {
    BlackOilDeck deck =
        FLOOD
            .without("DISGAS")
            .with(RUNSPEC, "POLYMER", "EQLOPTS|MOBILE /")
            .with(GRID, "PINCH|0.1 ALL /", "MULTFLT|F 0.1 /|/")
            .with(
                PROPS,
                "SGOF|0 0 0.9 0|0.8 0.9 0 /",
                "PVDG|20 0.058 0.013|10 0.1 0.01 /",
                "ROCKOPTS|1* STORE /")
            .with(SCHEDULE, "WPOLYMER|I 1 0 /|/");

    Refusals.Refused refused = catchThrowableOfType(Refusals.Refused.class, () -> check(deck));

    assertThat(refused)
        .hasMessageContainingAll(
            "POLYMER (",
            "MOBILE",
            "GAP or NOGAP",
            "no fault F",
            "PVTO: this table needs DISGAS",
            "rows of 4",
            "must rise",
            "STORE",
            "WPOLYMER")
        .hasMessageEndingWith(Refusals.REMEDY);
    assertThat(refused.obstacles()).hasSize(9).noneMatch(line -> line.contains("simulator.kind"));
  }

  @Test
  void aDeckThatIsOnlyWrongIsNotSentToFlow() {
    assertThatThrownBy(() -> check(FLOOD.without("DISGAS")))
        .hasMessageEndingWith("PVTO: this table needs DISGAS in RUNSPEC. Add it.");
  }

  private void check(BlackOilDeck deck) {
    Reservoir reservoir = deck.in(folder);
    BuiltinSimulator.check(reservoir, BlackOilDeck.asItIs(reservoir));
  }
}
