package welltree.tests.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.app.library.StudyFailedException;
import welltree.app.library.Welltree;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Feature;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.engine.units.Units;
import welltree.tests.InProcess;
import welltree.tests.example.OwnSimulator;
import welltree.testsupport.Prerequisites;

class LibraryTest {
  private static final Path EXAMPLE =
      Prerequisites.projectRoot().resolve("conf/examples/channels.yaml");

  @TempDir Path folder;

  @Test
  void theExampleOptimizesOnItsOwnSimulatorWhichTheCommandLineThenLacks() throws Exception {
    OwnSimulator.main(new String[] {EXAMPLE.toString(), folder.toString()});

    JsonNode results = new ObjectMapper().readTree(folder.resolve("results.json").toFile());
    // In the base case the producers stand √50, √58 and √45 cells from their nearest neighbours.
    double reserves = 1_000 * (Math.sqrt(50) + Math.sqrt(58) + Math.sqrt(45));
    double undiscounted = reserves * 50 / Units.BARREL;
    assertThat(results.at("/base/npv").asDouble())
        .isBetween(0.85 * undiscounted, 0.92 * undiscounted);
    assertThat(results.at("/solutions/0/gain").asDouble()).isGreaterThan(0.3);
    assertThat(results.path("simulator").asText()).isEqualTo("custom");

    assertThat(
            InProcess.welltree("branch", folder, "--from", "L1", "--drop", "P1").exitsWith(2).err())
        .contains("only in the Java program that supplies it");
  }

  @Test
  void aFailureIsThrownWithItsCauseAndTheNextRunResumes() throws Exception {
    Welltree study =
        Welltree.study(EXAMPLE)
            .set("levels=[{optimize: placement, simulations: 20}]", "simulator.retries=0")
            .slots(1);
    Simulator broken =
        scenario -> {
          throw new SimulationException("no licence");
        };

    assertThatThrownBy(() -> study.simulatedBy(deck -> broken).runIn(folder))
        .isInstanceOf(StudyFailedException.class)
        .hasMessageContaining("no licence");
    assertThat(study.simulatedBy(deck -> new OwnSimulator()).runIn(folder).best()).startsWith("L1");
  }

  @Test
  void aCostThatTheSimulatorGivesNoDataForStopsTheStudy() {
    Welltree study =
        Welltree.study(EXAMPLE)
            .set("economics.producer-cost=100 USD/day")
            .simulatedBy(deck -> new OwnSimulator());

    assertThatThrownBy(() -> study.runIn(folder))
        .isInstanceOf(StudyFailedException.class)
        .hasMessageContaining("producer-cost");
  }

  @Test
  void aSimulatorIsHandedOnlyTheFeaturesThatItDeclares() throws Exception {
    Welltree study =
        Welltree.study(EXAMPLE)
            .set("levels=[{optimize: controls, simulations: 20}]", "schedule.operations=deck");
    Simulator declaring =
        new Simulator() {
          @Override
          public Forecast simulate(Scenario scenario) {
            return new OwnSimulator().simulate(scenario);
          }

          @Override
          public Set<Feature> features() {
            return Set.of(Feature.DECK_OPERATIONS);
          }
        };

    assertThatThrownBy(() -> study.simulatedBy(deck -> new OwnSimulator()).runIn(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'schedule.operations: deck'");
    assertThatThrownBy(
            () ->
                study
                    .set("wells.1.max-oil-rate=9 m3/day")
                    .simulatedBy(deck -> declaring)
                    .runIn(folder))
        .hasMessageContaining("max-oil-rate");
    assertThat(folder).isEmptyDirectory();
    assertThat(study.simulatedBy(deck -> declaring).runIn(folder).base()).isNotNull();
  }

  @Test
  void aFeatureThatOnlyAnOptionalWellUsesIsCheckedToo() {
    Welltree study =
        Welltree.study(EXAMPLE)
            .set(
                "drilling={time: 30 days, max-wells: 1}",
                "wells=[{name: P1, drill: true, bhp: 180 bar}, {name: P2, drill: true, optional: true, bhp: 180 bar, max-oil-rate: 9 m3/day}]",
                "levels=[{optimize: drilling, simulations: 8}]");

    assertThatThrownBy(() -> study.simulatedBy(deck -> new OwnSimulator()).runIn(folder))
        .hasMessageContaining("max-oil-rate");
  }
}
