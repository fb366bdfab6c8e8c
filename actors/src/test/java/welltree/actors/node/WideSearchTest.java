package welltree.actors.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.actors.work.SimulatorFactory;
import welltree.engine.design.Design;
import welltree.engine.optimize.CoarseToFine;
import welltree.engine.optimize.Relocation;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Objective;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Screen;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;
import welltree.engine.tree.Branch;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.Activity;
import welltree.persistence.study.StudyState;

/** Studies of the toy field that race, screen, run ahead of their results, and verify. */
class WideSearchTest {
  private static final SimulatorSpec FLOW = SimulatorSpec.of(SimulatorSpec.Kind.FLOW);
  private static final List<Level> LEVELS =
      List.of(
          Level.of(
              Level.Variables.PLACEMENT,
              Relocation.Settings.DEFAULT,
              new Level.Budget.Simulations(200)),
          Level.of(
              Level.Variables.CONTROLS,
              CoarseToFine.Settings.DEFAULT,
              new Level.Budget.Simulations(60)));

  @TempDir Path folder;

  @Test
  void neitherSlotsNorAnOutageNorARestartChangeAPipelinedAndRacedStudy() throws Exception {
    Study study =
        ToyField.run(
            ToyField.study(
                4, new Ensemble(List.of("a", "b", "c"), Objective.MEAN), Cycles.ONE, LEVELS),
            new SimulatorSettings(FLOW, null, null, 0, null, Screen.NONE),
            12);
    AtomicInteger licences = new AtomicInteger(90);
    SimulatorFactory simulators =
        (spec, deck) ->
            scenario -> {
              if (licences.decrementAndGet() < 0) {
                throw new SimulationException("no licence");
              }
              Thread.sleep(ThreadLocalRandom.current().nextInt(8));
              return ToyField.simulate(
                  scenario, 100 * Integer.parseInt(deck.getFileName().toString()));
            };

    ToyNode first = new ToyNode(folder, study, 7, simulators);
    assertThat(first.untilIdle().state().activity().phase()).isEqualTo(Activity.Phase.PAUSED);
    licences.set(Integer.MAX_VALUE);
    try (ToyNode second = first.restartedWith(folder, simulators)) {
      assertThat(second.resumed().state().tree()).isEqualTo(new ToyRun().grow(study));
    }
  }

  @Test
  void aScreenWithARevisionOfItsOwnIsCountedApartAndItsFailuresPauseNothing() throws Exception {
    Study study =
        ToyField.run(
            ToyField.study(
                1,
                Ensemble.NONE,
                Cycles.ONE,
                List.of(
                    new Level(
                        Level.Variables.CONTROLS,
                        CoarseToFine.Settings.DEFAULT,
                        new Level.Budget.Simulations(30),
                        LEVELS.get(1).breadth(),
                        150,
                        List.of()))),
            new SimulatorSettings(FLOW, null, null, 0, null, Screen.BUILTIN),
            null);
    Simulator screen =
        new Simulator() {
          @Override
          public Forecast simulate(Scenario scenario) throws SimulationException {
            if (scenario.wells().get(0).targets().get(2).rate() == 0) {
              throw new SimulationException("does not converge");
            }
            return ToyField.simulate(scenario, 500);
          }

          @Override
          public String revision() {
            return "7";
          }
        };

    try (ToyNode run =
        new ToyNode(
            folder, study, 2, (spec, deck) -> spec.equals(FLOW) ? ToyField::simulate : screen)) {
      StudyView view = run.untilIdle();

      assertThat(view.state().activity().phase()).isEqualTo(Activity.Phase.FINISHED);
      assertThat(view.state().revisions().screen()).isEqualTo("7");
      assertThat(view.counts().run()).isBetween(20, 31);
      assertThat(view.counts().screened()).isBetween(80, 150);
      assertThat(view.counts().failed()).isZero();
    }
  }

  @Test
  void fallbacksBelongToThePlanThatTheVerifierPrefers() throws Exception {
    Study search = ToyField.study(1, Ensemble.NONE, Cycles.ONE, LEVELS.subList(0, 1));
    Design second = new ToyRun().grow(search).solution("L2").design();
    Study study =
        ToyField.run(
            search,
            new SimulatorSettings(search.simulators().search(), FLOW, null, 0, null, Screen.NONE),
            null);
    Simulator verifier =
        scenario -> ToyField.simulate(scenario, scenario.equals(study.scenario(second)) ? 900 : 0);

    try (ToyNode run =
        new ToyNode(
            folder, study, 2, (spec, deck) -> spec.equals(FLOW) ? verifier : ToyField::simulate)) {
      StudyState state = run.untilIdle().state();

      assertThat(state.tree().branches()).extracting(Branch::id).containsExactly("L", "L2F");
      assertThat(state.verification().npvs()).containsKeys("L1", "L2", "L2F1", "L2F3");
    }
  }
}
