package welltree.builtin.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.model.Reservoir;
import welltree.bridge.writer.DeckExport;
import welltree.builtin.fixtures.TestSchedules;
import welltree.builtin.fixtures.TestWells;
import welltree.builtin.fixtures.TinyFlood;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Units;

/** A producer that a plan idles for five years, while water crossflows from its lowest layer. */
class IdleProducerTest {
  private final TinyFlood flood;

  IdleProducerTest(@TempDir Path folder) {
    flood = new TinyFlood(folder);
  }

  /**
   * The deck's first step after the opening is short enough to see that water alone, or it is not.
   */
  @ParameterizedTest
  @ValueSource(strings = {"10 350", "360"})
  void itsWaterCutIsNotJudgedWhileItGivesThatWaterBack(String firstYear) throws Exception {
    flood
        .layersOf(20)
        .grid(
            "PERMZ|90*0 /|PERMX|60*200 30*4 /|PERMY|60*200 30*4 /|EQUALS|PORO 0.0004 1 6 1 5 3 3 /|PORO 0.02 6 6 5 5 1 2 /|/|");
    Reservoir reservoir =
        flood.read(
            "WELSPECS|I1 G 1 1 1* WATER /|I2 G 1 5 1* WATER /|P6_5 G 6 5 1* OIL /|P2 G 3 1 1* OIL /|/|"
                + "COMPDAT|I1 2* 3 3 OPEN 2* 0.2 /|I2 2* 1 2 OPEN 2* 0.2 /|P6_5 2* 1 3 OPEN 2* 0.2 /|P2 2* 1 2 OPEN 2* 0.2 /|/|"
                + "WCONINJE|I1 WATER OPEN BHP 2* 215 /|I2 WATER OPEN BHP 2* 204 /|/|"
                + "WCONPROD|P2 OPEN LRAT 3* 20 1* 100 /|P6_5 OPEN LRAT 3* 40 1* 100 /|/|"
                + "TSTEP|5*360 /|WELOPEN|I1 SHUT /|/|TSTEP|"
                + firstYear
                + " 2*360 /|");
    Scenario plan =
        new Scenario(
            new Schedule(
                Schedule.Start.INITIAL_STATE,
                2880 * Units.DAY,
                8,
                360 * Units.DAY,
                Schedule.Operations.DECK,
                null),
            List.of(
                TestWells.shutAbove(
                    0.2, TestWells.producer(6, 5, 3, 100, 0, 0, 0, 0, 0, 40, 40, 40))),
            List.of());

    Production flow = flood.flow(reservoir, plan);
    Production planned = TinyFlood.builtin(reservoir, plan);
    Reservoir exported =
        Reservoir.read(
            DeckExport.write(reservoir, plan, reservoir.deck().file().resolveSibling("export")));

    Production.WellTotals well = flow.wells().get("P6_5");
    assertThat(well.oil() + well.water()).isCloseTo(40 * 1080, withinPercentage(0.1));
    TinyFlood.assertAlike(planned, flow);
    TinyFlood.assertAlike(TinyFlood.builtin(exported, TestSchedules.asInDeck(exported, 0)), flow);
  }
}
