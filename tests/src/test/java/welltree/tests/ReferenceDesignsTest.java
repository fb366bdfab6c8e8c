package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.builtin.simulator.BuiltinSimulator;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Simulator;
import welltree.engine.study.Study;
import welltree.files.study.LoadedStudy;
import welltree.files.study.StudyFile;
import welltree.tests.reference.ReferenceStudy;
import welltree.testsupport.Prerequisites;

/** The built-in simulator on the public decks, against the NPVs recorded from Flow. */
class ReferenceDesignsTest {
  @ParameterizedTest
  @CsvSource({"egg, 0.01, 0.004", "brugge, 0.005, 0.003"})
  void referenceDesignsAreCloseToFlow(String name, double largest, double mean) throws Exception {
    Prerequisites.deck(ReferenceStudy.deckOf(name));
    ReferenceStudy study = ReferenceStudy.read(name);
    Simulator simulator = BuiltinSimulator.of(study.loaded().reservoir());
    DoubleSummaryStatistics errors = new DoubleSummaryStatistics();

    for (ReferenceStudy.Case reference : study.cases()) {
      errors.accept(
          Math.abs(study.error(reference, simulator.simulate(reference.scenario()).production())));
    }

    assertThat(errors.getMax()).isBetween(0.0, largest);
    assertThat(errors.getAverage()).isLessThan(mean);
  }

  @Test
  void expansionDriveInFieldUnitsIsCloseToFlow() throws Exception {
    LoadedStudy small =
        StudyFile.read(
            Prerequisites.projectRoot().resolve("tests/reference/small.yaml"),
            List.of("deck=" + Prerequisites.deck("spe1_2p/SPE1CASE2_2P.DATA")));
    Study study = small.study();

    Forecast forecast =
        BuiltinSimulator.of(small.reservoir()).simulate(study.scenario(study.baseCase()));

    assertThat(study.npv(study.baseCase(), forecast.production()))
        .isCloseTo(938.4e6, withinPercentage(0.4));
  }
}
