package welltree.bridge.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static welltree.bridge.fixtures.Scenarios.injector;
import static welltree.bridge.fixtures.Scenarios.producer;
import static welltree.bridge.fixtures.Scenarios.replacing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.bridge.fixtures.Decks;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.units.Units;
import welltree.testsupport.Prerequisites;

class LongWellNamesTest {
  @TempDir Path folder;

  @Test
  void wellsWhoseNamesAgreeInEightCharactersKeepTheirOwnVolumesAndTime() throws Exception {
    Prerequisites.flow();
    Map<String, Double> rates =
        Map.of("PRODUCER2", 2.0, "PRODUCER10", 10.0, "PRODUCER", 5.0, "LONG_AND_ALONE", 7.0);
    Decks deck = Decks.small().replace("2 4 1 2 /", "9 4 1 9 /");
    List<ScheduledWell> wells = new ArrayList<>(List.of(injector("I", 1, 1, 20)));
    for (String name : List.of("PRODUCER2", "PRODUCER10", "PRODUCER", "LONG_AND_ALONE")) {
      int i = wells.size();
      deck =
          deck.with(
              "schedule",
              "WELSPECS|%s G %d 2 1* OIL /|/|COMPDAT|%s 2* 1 2 OPEN 2* 0.2 /|/"
                  .formatted(name, i, name));
      wells.add(producer(name, i, 2, rates.get(name)));
    }

    Production production =
        ExternalSimulator.of(SimulatorSpec.of(SimulatorSpec.Kind.FLOW), deck.readIn(folder), folder)
            .simulate(replacing(10, 5, wells.toArray(ScheduledWell[]::new)))
            .production();

    assertThat(production.atHorizon().producerSeconds()).isEqualTo(4 * 10 * Units.DAY);
    assertThat(production.wells()).hasSize(5);
    assertThat(production.wells().get("I").injected()).isCloseTo(200, withinPercentage(0.01));
    rates.forEach(
        (name, rate) ->
            assertThat(production.wells().get(name).oil())
                .as(name)
                .isCloseTo(10 * rate, withinPercentage(0.1)));
  }
}
