package welltree.builtin.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static welltree.builtin.fixtures.TinyFlood.FLOOD;
import static welltree.builtin.fixtures.TinyFlood.MONTHS;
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
import welltree.builtin.fixtures.TestWells;
import welltree.builtin.fixtures.TinyFlood;
import welltree.engine.field.ControlMode;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.units.Units;

/** Wells that WELTRAJ and COMPTRAJ connect. */
class WellTrajectoryTest {
  private final TinyFlood flood;

  WellTrajectoryTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  private static final String BENT =
      "WELSPECS|P2 G 2* 1* OIL /|/|WELTRAJ|P2 1 335 275 0 0 /|P2 1 335 275 2001 2001 /|P2 1 215 250 2008 2123.8 /|P2 1 95 140 2016 2286.8 /|/|";

  private static final String OPEN = "WCONPROD|P2 OPEN BHP 5* 190 /|/|";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "COMPTRAJ|P2 1 2001 2280 5* 0.2 1* 15 /|/|",
        "COMPTRAJ|P2 1 2010 2060 5* 0.2 1* 15 /|P2 1 2200 2260 2* OPEN 2* 0.1 1* 30 /|/|WPIMULT|P2 0.2 3* 1 1 /|/|"
      })
  void itConnectsTheCellsOnItsWay(String intervals) throws Exception {
    assumeRecentFlow("has no trajectories");
    flood
        .withCorners("")
        .grid("NTG|90*0.6 /|")
        .assertAgreesWithFlow(FLOOD + BENT + intervals + OPEN + MONTHS);
  }

  @Test
  void itsStationsLieOnTheMap() throws Exception {
    assumeRecentFlow("has no trajectories");
    flood
        .withCorners("MAPAXES|50 140 50 40 150 40 /|")
        .assertAgreesWithFlow(
            FLOOD + BENT + "COMPTRAJ|P2 1 2001 2280 5* 0.2 1* 15 /|/|" + OPEN + MONTHS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2 2001 2280; 2 in item 2",
        "1 2001 2016 TVD; TVD in item 5",
        "1 2001 2280 4* 9 0.2 900; 9 in item 9"
      })
  void branchesVerticalDepthsAndGivenFactorsAreRefused(String items, String refusal)
      throws Exception {
    assertThat(flood.refusalOf(FLOOD + BENT + "COMPTRAJ|P2 " + items + " /|/|" + OPEN))
        .contains("COMPTRAJ with " + refusal);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"WPIMULT|P2 0.1 /|/|", "WELOPEN|P2 SHUT 0 0 3 /|/|", "CSKIN|P2 4* 90 /|/|"})
  void aStudysScheduleKeepsWhatChangedItsConnections(String change) throws Exception {
    String interval = "COMPTRAJ|P2 1 2001 2280 5* 0.2 1* 15 /|/|";
    Reservoir reservoir =
        flood.withCorners("").read(BENT + interval + change + OPEN + "TSTEP|1 /|");
    DeckWell well = reservoir.well("P2").orElseThrow();
    ScheduledWell plan =
        new ScheduledWell(
            "P2",
            Role.PRODUCER,
            well.column(),
            well.bore(),
            List.of(new ScheduledWell.Target(null, 190 * Units.BAR)),
            null,
            ControlMode.LIQUID,
            RateLimits.NONE,
            null,
            false,
            null,
            null);

    assertThat(TinyFlood.builtin(reservoir, TestWells.scenario(2, 1, plan)).atHorizon().oil())
        .isCloseTo(
            TinyFlood.builtin(reservoir, TestSchedules.asInDeck(reservoir, 0)).atHorizon().oil(),
            withinPercentage(0.1));
  }
}
