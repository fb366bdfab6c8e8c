package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.bridge.external.ExternalSimulator;
import welltree.bridge.grid.CellProperties;
import welltree.bridge.wells.KeywordHandlers;
import welltree.builtin.keywords.SupportedKeywords;
import welltree.engine.simulation.Production.WellTotals;
import welltree.engine.simulation.SimulatorSpec;
import welltree.tests.generated.DeckTrial;
import welltree.tests.generated.Deviation;
import welltree.tests.generated.Recipe;
import welltree.testsupport.Prerequisites;

class GeneratedDecksTest {
  private static final int SAMPLE = 40;
  private static final int DRAWS = 3000;

  /** Its condensate well, choked almost shut, gives 17% too little oil. The cause is not known. */
  private static final long OPEN_FAULT = 16;

  /** These need a binary file beside the deck, and have tests of their own. */
  private static final Set<String> NEED_FILES = Set.of("GDFILE", "IMPORT", "RESTART", "SKIPREST");

  private static final Set<String> READ_BUT_REFUSED = Set.of("PBUB", "PDEW");

  @TempDir Path folder;

  @Test
  void aSampleAgreesWithFlowInEachWellAndPhase() throws Exception {
    Prerequisites.flow();
    String release =
        ExternalSimulator.version(SimulatorSpec.of(SimulatorSpec.Kind.FLOW)).orElseThrow();
    assumeTrue(release.compareTo("2025.10") >= 0, "The reference is Flow 2025.10, not " + release);
    List<DeckTrial> trials = new ArrayList<>();

    for (long seed = 0; seed < SAMPLE; seed++) {
      trials.add(DeckTrial.shrunk(Recipe.of(seed), folder));
    }

    assertThat(trials)
        .filteredOn(trial -> trial.verdict() == DeckTrial.Verdict.FAULT)
        .allMatch(trial -> trial.recipe().seed() == OPEN_FAULT);
    assertThat(trials)
        .filteredOn(trial -> trial.verdict() == DeckTrial.Verdict.AGREES)
        .hasSizeGreaterThan(SAMPLE * 2 / 3);
  }

  @Test
  void everySupportedKeywordIsDrawn() {
    Set<String> undrawn = new TreeSet<>(SupportedKeywords.MODELLED);
    undrawn.addAll(CellProperties.keywords());
    undrawn.addAll(KeywordHandlers.supported());
    undrawn.removeAll(NEED_FILES);
    undrawn.removeAll(READ_BUT_REFUSED);

    LongStream.range(0, DRAWS)
        .forEach(seed -> Recipe.of(seed).deck().lines().forEach(undrawn::remove));

    assertThat(undrawn).isEmpty();
  }

  @Test
  void everyFeatureIsDrawn() {
    assertThat(
            LongStream.range(0, DRAWS)
                .boxed()
                .flatMap(seed -> Recipe.of(seed).features().stream())
                .distinct())
        .containsExactlyInAnyOrderElementsOf(Recipe.CATALOGUE);
  }

  @Test
  void theManualListsEachDifferenceFromFlowThatIsExcused() {
    assertThat(Prerequisites.projectRoot().resolve("docs/builtin-simulator.md"))
        .content()
        .contains(
            Recipe.DIFFERENCES.stream()
                .map(difference -> "| " + difference.name() + " |")
                .toList());
  }

  @Test
  void aSmallTotalIsMeasuredAgainstAQuarterOfTheField() {
    Map<String, WellTotals> flow =
        Map.of("A", new WellTotals(390, 0, 0, 0, 0), "B", new WellTotals(10, 20, 0, 0, 0));
    Map<String, WellTotals> ours =
        Map.of("A", new WellTotals(400, 0, 0, 0, 0), "B", new WellTotals(13, 32, 0, 0, 0));

    Deviation worst = Deviation.worst(ours, flow);

    assertThat(worst).hasToString("WATER of B is 32, not 20 (+12.0%)");
    assertThat(worst.excess()).isCloseTo(1.2, within(1e-12));
  }
}
