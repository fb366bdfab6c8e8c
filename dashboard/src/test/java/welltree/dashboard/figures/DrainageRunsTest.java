package welltree.dashboard.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.assertj.core.api.InstanceOfAssertFactories.DOUBLE;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.external.ExternalSimulator;
import welltree.bridge.model.Reservoir;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Study;
import welltree.files.simulators.Simulators;
import welltree.files.study.StudyFile;
import welltree.testsupport.Channels;
import welltree.testsupport.Prerequisites;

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

  /** The terrace has a history before its plan, and stops before its horizon. */
  @ParameterizedTest
  @ValueSource(strings = {"builtin", "flow"})
  void curvesAndMapsAreThoseOfTheStudysSimulatorUntilTheFieldStops(String simulator)
      throws Exception {
    if (simulator.equals("flow")) {
      Prerequisites.flow();
    }
    Path examples = Channels.STUDY.getParent();
    Study study =
        StudyFile.read(
                examples.resolve("terrace.yaml"),
                List.of(
                    "simulator={kind: " + simulator + ", verify: none}",
                    "economics.fixed-cost=25 M EUR/year",
                    "schedule.horizon=12 years"))
            .study();
    Reservoir reservoir = Reservoir.read(examples.resolve("terrace/TERRACE.DATA"));
    SimulatorSpec spec = study.simulators().search();
    Production searched =
        Simulators.open(spec, reservoir, folder)
            .simulate(study.scenario(study.baseCase()))
            .production();
    Production untilTheStop =
        study.cashBooks(study.baseCase(), List.of(searched)).get(0).untilTheStop();

    var run =
        (Drainage.Simulated)
            new DrainageRuns(reservoir, folder, Duration.ofHours(1))
                .of(new DrainageRuns.Subject(study, study.baseCase(), searched));

    assertThat(untilTheStop.steps()).hasSizeBetween(2, searched.steps().size() - 4);
    assertThat(run.simulator()).isEqualTo(simulator);
    untilTheStop
        .wells()
        .forEach(
            (name, well) ->
                assertThat(run.wells().get(name).oil())
                    .as(name)
                    .last(DOUBLE)
                    .isCloseTo(well.oil(), within(1.0)));
    boolean writesNoOil =
        ExternalSimulator.version(spec).filter(release -> release.startsWith("2022")).isPresent();
    assertThat(run.mapsBy()).isEqualTo(writesNoOil ? "builtin" : simulator);
    double columnArea = 80 * 80;
    assertThat(columnArea * (sum(run.oilAtStart().values()) - sum(run.oilLeft().values())))
        .isCloseTo(untilTheStop.atHorizon().oil(), withinPercentage(writesNoOil ? 3 : 0.02));
  }

  @Test
  void theBuiltinSimulatorStandsInForAFlowThatFailsAndIsNamed() throws Exception {
    Study study =
        StudyFile.read(
                Channels.STUDY, List.of("simulator={kind: flow, verify: none, program: 'false'}"))
            .study();
    Production searched = new Production(List.of(new Production.Totals(1, 1e6, 0, 0, 0)));

    var run =
        (Drainage.Simulated)
            new DrainageRuns(Reservoir.read(Channels.DECK), folder, Duration.ofHours(1))
                .of(new DrainageRuns.Subject(study, study.baseCase(), searched));

    assertThat(DrainageRuns.usesFlow(study)).isTrue();
    assertThat(run.simulator()).isEqualTo("builtin");
  }
}
