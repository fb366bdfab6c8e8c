package welltree.actors.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.actors.work.SimulatorFactory;
import welltree.engine.design.Design;
import welltree.engine.optimize.Relocation;
import welltree.engine.optimize.Stosag;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Objective;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Breadth;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Screen;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;
import welltree.engine.tree.Solution;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.Activity;
import welltree.persistence.study.StudyState;
import welltree.persistence.study.Verification;

/** Whole studies of the toy field on one node, with a real SQLite journal. */
class NodeTest {
  private static final Study STUDY = ToyField.study(1, 8);

  @TempDir Path folder;

  private StudyView finish(int slots, Simulator simulator) throws Exception {
    try (ToyNode run = new ToyNode(folder, STUDY, slots, (spec, deck) -> simulator)) {
      return run.untilIdle();
    }
  }

  private static Simulator failing(Predicate<Scenario> when) {
    return scenario -> {
      if (when.test(scenario)) {
        throw new SimulationException("no licence", "the log");
      }
      return ToyField.simulate(scenario);
    };
  }

  @Test
  void slotsDoNotChangeTheTreeAndNoDesignIsSimulatedTwice() throws Exception {
    List<Scenario> simulated = new CopyOnWriteArrayList<>();

    StudyView serial = finish(1, ToyField::simulate);
    StudyView parallel = finish(7, failing(scenario -> !simulated.add(scenario)));

    assertThat(parallel.state().tree()).isEqualTo(serial.state().tree());
    assertThat(parallel.state().tree().solutions())
        .extracting(Solution::id)
        .contains("L1", "L1C1", "L2", "L2C1");
    assertThat(parallel.counts()).isEqualTo(serial.counts());
    assertThat(parallel.counts().cached()).isPositive();
    assertThat(simulated).doesNotHaveDuplicates().hasSize(parallel.counts().run());
  }

  @Test
  void anInterruptedStudyOfRealizationsEndsInTheTreeThatTheEngineAloneGrows() throws Exception {
    Study study =
        ToyField.study(
            4,
            new Ensemble(List.of("a", "b"), new Objective(Objective.Kind.MEAN_MINUS_STD, 1)),
            new Cycles(2, 0, 2),
            List.of(
                Level.of(
                    Level.Variables.PLACEMENT,
                    new Relocation.Settings(3),
                    new Level.Budget.Simulations(200)),
                new Level(
                    Level.Variables.CONTROLS,
                    Stosag.Settings.DEFAULT,
                    new Level.Budget.Simulations(80),
                    new Breadth(1, true, true, 0, 0),
                    null,
                    List.of())));
    AtomicInteger licences = new AtomicInteger(45);
    SimulatorFactory realizations =
        (spec, deck) ->
            scenario -> {
              if (licences.decrementAndGet() < 0) {
                throw new SimulationException("no licence");
              }
              return ToyField.simulate(
                  scenario, 100 * Integer.parseInt(deck.getFileName().toString()));
            };

    try (ToyNode run = new ToyNode(folder, study, 3, realizations)) {
      assertThat(run.untilIdle().state().activity().phase()).isEqualTo(Activity.Phase.PAUSED);
      licences.set(Integer.MAX_VALUE);

      assertThat(run.resumed().state().tree()).isEqualTo(new ToyRun().grow(study));
    }
  }

  @Test
  void anOutagePausesTheStudyAndResumingLosesNoDesign() throws Exception {
    AtomicInteger licences = new AtomicInteger(17);
    try (ToyNode run =
        new ToyNode(
            folder,
            STUDY,
            2,
            (spec, deck) -> failing(scenario -> licences.decrementAndGet() < 0))) {
      assertThat(run.untilIdle().state().activity().failure().cause()).contains("no licence");

      licences.set(Integer.MAX_VALUE);
      StudyView resumed = run.resumed();

      assertThat(resumed.counts().failed()).isZero();
      assertThat(resumed.state().tree()).isEqualTo(finish(2, ToyField::simulate).state().tree());
    }
  }

  @Test
  void designsThatFailAreCountedAndLoggedAndTheStudyGoesOn() throws Exception {
    StudyView view = finish(2, failing(scenario -> scenario.wells().get(1).column().j() == 1));

    assertThat(view.state().activity().phase()).isEqualTo(Activity.Phase.FINISHED);
    assertThat(view.failedSimulations())
        .isNotEmpty()
        .hasSize(view.counts().failed())
        .allSatisfy(
            key -> assertThat(view.simulation(key).failures().get(0).log()).isEqualTo("the log"));
  }

  @Test
  void aStreakOfFailuresPausesTheStudyEvenIfTheBaseCaseRuns() throws Exception {
    StudyView view =
        finish(2, failing(scenario -> !scenario.equals(STUDY.scenario(STUDY.baseCase()))));

    assertThat(view.state().activity().failure().cause())
        .startsWith("Every perturbation of L failed");
    assertThat(view.history("L").iterations()).as("iterations used up").isZero();
  }

  @Test
  void anOutageThatEndsBeforeItsBatchDoesLosesNoDesign() throws Exception {
    var oneRetry =
        new SimulatorSettings(STUDY.simulators().search(), null, null, 1, null, Screen.NONE);
    AtomicInteger calls = new AtomicInteger();
    Simulator simulator = failing(scenario -> Set.of(2, 3).contains(calls.incrementAndGet()));
    try (ToyNode run =
        new ToyNode(
            folder,
            ToyField.study(1, oneRetry, STUDY.levels(), STUDY.selection()),
            1,
            (spec, deck) -> simulator)) {
      assertThat(run.untilIdle().counts().failed()).isZero();
      assertThat(run.untilIdle().state().tree().solutions())
          .isEqualTo(finish(1, ToyField::simulate).state().tree().solutions());
    }
  }

  @Test
  void aSimulatorThatCannotBeSetUpPausesAStudyWithNoOtherNode() throws Exception {
    SimulatorFactory tooLarge =
        (spec, deck) -> {
          throw new OutOfMemoryError("Java heap space");
        };
    try (ToyNode run = new ToyNode(folder, STUDY, 1, tooLarge)) {
      assertThat(run.untilIdle().state().activity().failure().cause()).contains("Java heap space");
    }
  }

  @Test
  void aForecastThatStopsShortIsAFailureAndNeverANumber() throws Exception {
    StudyView view =
        finish(
            1,
            scenario ->
                Forecast.of(
                    new Production(
                        ToyField.simulate(scenario).production().steps().subList(0, 60))));

    assertThat(view.state().activity().failure().cause()).contains("ends at 50.0% of the horizon");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4})
  void theVerifierRunsTheBaseCaseAndTheBestPlansThatItsBudgetPaysFor(int budget) throws Exception {
    SimulatorSpec flow = SimulatorSpec.of(SimulatorSpec.Kind.FLOW);
    var settings =
        new SimulatorSettings(STUDY.simulators().search(), flow, null, 0, budget, Screen.NONE);
    List<Scenario> verified = new CopyOnWriteArrayList<>();
    SimulatorFactory simulators =
        (spec, deck) -> failing(scenario -> spec.equals(flow) && !verified.add(scenario));
    Study study = ToyField.study(1, settings, STUDY.levels(), STUDY.selection());

    try (ToyNode run = new ToyNode(folder, study, 2, simulators)) {
      Stream<Design> bestFirst =
          run.untilIdle().state().tree().solutions().stream()
              .sorted(Solution.BEST_FIRST)
              .map(Solution::design);

      assertThat(verified)
          .hasSize(budget)
          .hasSameElementsAs(
              Stream.concat(Stream.of(study.baseCase()), bestFirst)
                  .distinct()
                  .limit(budget)
                  .map(study::scenario)
                  .toList());
    }
  }

  @Test
  void aBrokenVerifierDoesNotHoldUpTheSearchAndIsTriedAgainOnResume() throws Exception {
    var settings =
        new SimulatorSettings(
            STUDY.simulators().search(),
            SimulatorSpec.of(SimulatorSpec.Kind.FLOW),
            null,
            0,
            null,
            Screen.NONE);
    AtomicBoolean broken = new AtomicBoolean(true);
    SimulatorFactory simulators =
        (spec, deck) -> failing(scenario -> spec.equals(settings.verifier()) && broken.get());
    try (ToyNode run =
        new ToyNode(
            folder,
            ToyField.study(1, settings, STUDY.levels(), STUDY.selection()),
            2,
            simulators)) {
      assertThat(run.untilIdle().state().verification().failures())
          .containsOnlyKeys(Verification.BASE_CASE);

      broken.set(false);
      StudyState state = run.resumed().state();

      assertThat(state.tree().solutions())
          .isNotEmpty()
          .allSatisfy(
              plan -> assertThat(state.verification().npvs()).containsEntry(plan.id(), plan.npv()));
    }
  }
}
