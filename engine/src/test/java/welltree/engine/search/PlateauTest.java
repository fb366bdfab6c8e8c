package welltree.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import welltree.engine.field.ControlSetting;
import welltree.engine.optimize.CmaEs;
import welltree.engine.optimize.CoarseToFine;
import welltree.engine.optimize.OptimizerSettings;
import welltree.engine.optimize.Stosag;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Objective;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.select.SelectionSettings;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;

/** An injector that takes no more than 0.3 of its highest rate, and does best at 0.12. */
class PlateauTest {
  static Stream<OptimizerSettings> optimizers() {
    return Stream.of(
        CmaEs.Settings.DEFAULT,
        Stosag.Settings.DEFAULT,
        ToyField.spsa(1),
        CoarseToFine.Settings.DEFAULT);
  }

  private static Production simulate(SimulationRequest run) {
    double oil = 1000 + run.realization();
    for (ScheduledWell.Target target : run.scenario().wells().get(0).targets()) {
      oil -= 3000 * Math.pow(Math.min(0.3, target.rate()) - 0.12, 2);
    }
    return new Production(
        List.of(new Production.Totals(run.scenario().schedule().horizon(), oil, 0, 0, 0)));
  }

  private static Selection solve(OptimizerSettings optimizer, Ensemble ensemble) {
    var budget = new Level.Budget.Simulations(100 * ensemble.size());
    Study study =
        ToyField.study(
            1,
            ensemble,
            Cycles.ONE,
            List.of(Level.of(Level.Variables.CONTROLS, optimizer, budget)));
    return new ToyRun(PlateauTest::simulate, 0)
        .solve(new Assignment("C", study, Task.first(study, 0, study.baseCase()), ""));
  }

  @ParameterizedTest
  @MethodSource("optimizers")
  void everyOptimizerGetsOffIt(OptimizerSettings optimizer) {
    for (Ensemble ensemble :
        List.of(Ensemble.NONE, new Ensemble(List.of("a", "b"), Objective.MEAN))) {
      assertThat(
              solve(optimizer, ensemble)
                  .representatives()
                  .get(0)
                  .design()
                  .wells()
                  .get(0)
                  .controls())
          .allSatisfy(rate -> assertThat(rate.orElse(-1)).isCloseTo(0.12, within(0.06)));
    }
  }

  @Test
  void siblingsDifferInTheirControlsAndInTheirValue() {
    var level =
        Level.of(
            Level.Variables.CONTROLS,
            CoarseToFine.Settings.DEFAULT,
            new Level.Budget.Simulations(100));
    Study study =
        ToyField.study(
            1,
            ToyField.study(1, 1).simulators(),
            List.of(level),
            new SelectionSettings(1, 20, true, 3, null));

    List<Candidate> plans =
        new ToyRun(PlateauTest::simulate, 0)
            .solve(new Assignment("C", study, Task.first(study, 0, study.baseCase()), ""))
            .representatives();

    assertThat(plans).hasSizeGreaterThan(2).extracting(Candidate::npv).doesNotHaveDuplicates();
    for (Candidate other : plans.subList(1, plans.size())) {
      List<ControlSetting> best = plans.get(0).design().wells().get(0).controls();
      List<ControlSetting> rates = other.design().wells().get(0).controls();
      assertThat(
              IntStream.range(0, 3)
                  .mapToDouble(
                      step -> Math.abs(best.get(step).orElse(0) - rates.get(step).orElse(0)))
                  .average()
                  .orElseThrow())
          .isGreaterThanOrEqualTo(0.1);
    }
  }
}
