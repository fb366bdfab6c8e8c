package welltree.builtin.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static welltree.builtin.fixtures.TinyFlood.FLOOD;
import static welltree.builtin.fixtures.TinyFlood.FOUR_WELLS;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;
import static welltree.builtin.fixtures.TinyFlood.YEAR;
import static welltree.builtin.fixtures.TinyFlood.assumeRecentFlow;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.model.Reservoir;
import welltree.bridge.wells.DeckWell;
import welltree.builtin.fixtures.TestSchedules;
import welltree.builtin.fixtures.TinyFlood;
import welltree.engine.field.ControlMode;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.ScheduledWell;

/** ACTIONX and UDQ. */
class ActionTest {
  private final TinyFlood flood;

  ActionTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  private static final String SHUT = "/|WELOPEN|'?' SHUT /|/|ENDACTIO|";
  private static final String CHOKE = "/|WTMULT|'P*' BHP 1.05 /|/|ENDACTIO|";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ACTIONX|A 9 /|WWCT 'P*' > 0.3 /|" + SHUT,
        "ACTIONX|A /|WOPT 'P*' > 9000 AND /|WWPR 'P*' .GT. 20 /|" + SHUT,
        "ACTIONX|A /|GOPR B < 60 OR /|FWPT > 1E9 /|" + CHOKE,
        "ACTIONX|A 2 100 /|( MNTH >= MAR OR /|YEAR > 2030 ) AND /|FOPR > 1 /|" + CHOKE,
        "ACTIONX|A /|WBHP I1 > 230 /|/|WCONINJE|I2 WATER OPEN RATE 50 1* 240 /|/|ENDACTIO|",
        "ACTIONX|A /|FPR > 150 /|/|GCONPROD|PLAT LRAT 3* 120 /|/|WELPI|I1 2 /|/|ENDACTIO|",
        "ACTIONX|A /|FOPT > 15000 /|/|WELOPEN|P1 SHUT 0 0 3 /|/|WEFAC|P2 0.5 /|/|ENDACTIO|"
      })
  void anActionAppliesWhenItsConditionHolds(String action) throws Exception {
    assumeRecentFlow("has fewer keywords in actions");
    flood.assertAgreesWithFlow(
        FOUR_WELLS + "TSTEP|30 /|" + action + YEAR + "WELTARG|I1 BHP 230 /|/|" + MONTHS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ASSIGN FURATE 40 /|/|WELTARG|P1 ORAT FURATE /|/|",
        "ASSIGN WURATE 30 /|ASSIGN WURATE P2 60 /|/|WCONPROD|'P*' OPEN ORAT WURATE 4* 150 /|/|",
        "DEFINE FURATE (WLPR P2 - 20)/4+2^3 / a comment|UNITS FURATE SM3/DAY /|/|TSTEP|30 /|WELTARG|P1 LRAT FURATE /|/|",
        "DEFINE FURATE SUM(WOPR 'P*') * 0.4 /|/|TSTEP|30 /|UDQ|UPDATE FURATE OFF /|/|GCONPROD|PLAT ORAT FURATE /|/|",
        "ASSIGN FUDAYS 0 /|DEFINE FUDAYS FUDAYS + TIMESTEP /|/|ACTIONX|A /|FUDAYS > 100 /|" + CHOKE,
        "ASSIGN FURATE 90 /|/|WELTARG|P1 ORAT FURATE /|/|ACTIONX|A /|MNTH > 3 /|/|UDQ|ASSIGN FURATE 20 /|/|ENDACTIO|"
      })
  void aUserDefinedQuantityIsATargetOrACondition(String keywords) throws Exception {
    assumeRecentFlow("has fewer user-defined targets");
    flood.assertAgreesWithFlow(FOUR_WELLS + "TSTEP|30 /|UDQ|" + keywords + YEAR);
  }

  @Test
  void aPlansOwnActionIsFollowedBesideTheDecks() throws Exception {
    assumeRecentFlow("has fewer keywords in actions");
    Reservoir reservoir =
        flood.read(FOUR_WELLS + "ACTIONX|A /|FOPT > 3000 /|" + CHOKE + YEAR + YEAR);
    DeckWell given = reservoir.well("P2").orElseThrow();
    ScheduledWell limited =
        new ScheduledWell(
            "P2",
            Role.PRODUCER,
            given.column(),
            given.bore(),
            List.of(ScheduledWell.Target.AS_IN_DECK),
            0.2,
            ControlMode.LIQUID,
            RateLimits.NONE,
            null,
            false,
            null,
            null);
    Scenario scenario = TestSchedules.asInDeck(reservoir, 0, limited);

    TinyFlood.assertAlike(TinyFlood.builtin(reservoir, scenario), flood.flow(reservoir, scenario));
  }

  @Test
  void aForecastRemembersWhatItsHistoryTriggered() throws Exception {
    assumeRecentFlow("has fewer keywords in actions");
    Reservoir reservoir =
        flood.read(
            FOUR_WELLS
                + "ACTIONX|A /|FOPT > 3000 /|"
                + CHOKE
                + "ACTIONX|B /|WOPT P1 > 12000 /|"
                + SHUT
                + YEAR);
    Scenario scenario = TestSchedules.asInDeck(reservoir, 120);
    TinyFlood.assertAlike(TinyFlood.builtin(reservoir, scenario), flood.flow(reservoir, scenario));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "ACTIONX|A /|WTHP P1 < 9 /|/|ENDACTIO; ACTIONX with WTHP",
        "ACTIONX|A /|FOPR < FUNONE /|/|ENDACTIO; ACTIONX with FUNONE, which no UDQ defines",
        "ACTIONX|A /|FOPR < /|/|ENDACTIO; ACTIONX with a condition that ends too soon",
        "ACTIONX|A /|FOPR < 9 /|/|COMPDAT|P1 2 2 1 1 /|/|ENDACTIO; COMPDAT in an action",
        "ACTIONX|A /|FOPR < 9 /|/|WECON|P1 6* YES /|/|ENDACTIO; WECON with YES in item 8",
        "ACTIONX|A /|FOPR < 9 /|/|WELOPEN|P9 SHUT /|/|ENDACTIO; for a well P9",
        "UDQ|DEFINE FUA SORTA(WOPR) /|/; UDQ with SORTA",
        "UDQ|DEFINE FUA FOPR UMAX FWPR /|/; UDQ with UMAX",
        "UDQ|DEFINE FUA WOPR /|/; UDQ with values of other wells or groups than FUA has",
        "WELTARG|P1 ORAT FUTYPO /|/; WELTARG with FUTYPO, which no UDQ defines"
      })
  void whatGoesBeyondIsRefusedByName(String keywords, String refusal) throws Exception {
    assertThat(flood.refusalOf(FLOOD + keywords + "|")).contains(refusal);
  }
}
