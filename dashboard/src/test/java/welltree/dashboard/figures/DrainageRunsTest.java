package welltree.dashboard.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.bridge.model.Reservoir;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.files.study.StudyFile;
import welltree.testsupport.Channels;

class DrainageRunsTest {
  private static final Study STUDY =
      StudyFile.read(Channels.STUDY, List.of("simulator.verify=none")).study();

  @TempDir Path folder;

  /** As if the study's own run had produced a million m³. */
  private Drainage ofTheBaseCase(String pattern, String replacement) throws Exception {
    Production searched = new Production(List.of(new Production.Totals(1, 1e6, 0, 0, 0)));
    Reservoir reservoir = Reservoir.read(Channels.deckWith(folder, pattern, replacement));
    return new DrainageRuns(reservoir, folder, Duration.ofHours(1))
        .of(new DrainageRuns.Subject(STUDY, STUDY.baseCase(), searched));
  }

  @Test
  void theMapsLoseTheOilThatTheWellsProduceAndWhatIsLeftOutIsNamed() throws Exception {
    var run = (Drainage.Simulated) ofTheBaseCase("(?m)^UNIFOUT", "NOGRAV");

    double produced =
        run.wells().values().stream()
            .mapToDouble(well -> well.oil().get(run.days().size() - 1))
            .sum();
    double columnArea = 40 * 40;
    assertThat(columnArea * (sum(run.oilAtStart().values()) - sum(run.oilLeft().values())))
        .isPositive()
        .isCloseTo(produced, withinPercentage(0.01));
    assertThat(run.oilDifference()).isCloseTo(produced / 1e6 - 1, within(1e-6));
    assertThat(run.leftOut()).singleElement().asString().contains("NOGRAV", "(CHANNELS.DATA:");
  }

  @Test
  void aDeckThatCannotRunGivesItsCauseWithoutItsFolder() throws Exception {
    var run = (Drainage.Failed) ofTheBaseCase("(?s)PVTW.*?/\nROCK", "ROCK");

    assertThat(run.error()).contains("PVTW").doesNotContain(folder.toString());
  }

  private static double sum(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).sum();
  }
}
