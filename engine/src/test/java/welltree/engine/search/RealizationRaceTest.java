package welltree.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.optimize.CoarseToFine;
import welltree.engine.optimize.OptimizerSettings;
import welltree.engine.optimize.Relocation;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Objective;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;

class RealizationRaceTest {
  private static final int REALIZATIONS = 10;

  private static Assignment assignment(Level.Variables variables, Objective objective, int budget) {
    OptimizerSettings optimizer =
        variables == Level.Variables.PLACEMENT
            ? Relocation.Settings.DEFAULT
            : CoarseToFine.Settings.DEFAULT;
    Study study =
        ToyField.study(
            1,
            new Ensemble(
                IntStream.range(0, REALIZATIONS).mapToObj(n -> "r" + n).toList(), objective),
            Cycles.ONE,
            List.of(Level.of(variables, optimizer, new Level.Budget.Simulations(budget))));
    return new Assignment("L", study, Task.first(study, 0, study.baseCase()), "");
  }

  /** The realizations differ far more than designs do, and each pulls the injector its own way. */
  private static Production simulate(SimulationRequest run) {
    double pull = (run.realization() - 4.5) * run.scenario().wells().get(0).column().i();
    return ToyField.simulate(run.scenario(), 1000 * run.realization() + pull).production();
  }

  @ParameterizedTest
  @CsvSource({"2, 1 2", "3, 1 2 3", "10, 1 2 3 5 10", "30, 1 2 3 5 8 12 18 30"})
  void stagesGrowByAHalf(int realizations, String stages) {
    assertThat(RealizationRace.stages(realizations).stream().map(String::valueOf))
        .containsExactly(stages.split(" ", -1));
  }

  @Test
  void poorDesignsStopEarlySoTheBudgetPaysForSeveralTimesAsMany() {
    Assignment assignment = assignment(Level.Variables.PLACEMENT, Objective.MEAN, 2000);
    ToyRun run = new ToyRun(RealizationRaceTest::simulate, 0);

    Candidate best = run.solve(assignment).representatives().get(0);

    // The last quarter of the budget is left once no gain is in sight.
    assertThat(run.simulationsOf("L"))
        .isBetween(assignment.allowance() * 3 / 4, assignment.allowance());
    assertThat(run.trials())
        .hasSizeGreaterThan((int) (2.5 * run.simulationsOf("L") / REALIZATIONS));
    assertThat(best.design().wells())
        .allMatch(plan -> plan.column().cellsTo(ToyField.SWEET_SPOTS.get(plan.name())) < 2.5);
  }

  @ParameterizedTest
  @CsvSource({"PLACEMENT, MEAN, 0", "PLACEMENT, CVAR, 0.2", "CONTROLS, MEAN_MINUS_STD, 1"})
  void onlyADesignThatRanOnEveryRealizationHasAValue(
      Level.Variables variables, Objective.Kind kind, double parameter) {
    Assignment assignment = assignment(variables, new Objective(kind, parameter), 600);
    Study study = assignment.study();
    ToyRun run = new ToyRun(RealizationRaceTest::simulate, 0);

    Selection selection = run.solve(assignment);

    assertThat(run.trials())
        .anyMatch(Trial.Stopped.class::isInstance)
        .allMatch(
            trial ->
                (trial instanceof Trial.Valued) == (trial.simulations().size() == REALIZATIONS));
    assertThat(selection.representatives().get(0).npv()).isGreaterThan(selection.startNpv());
    for (Candidate found : selection.representatives()) {
      List<Production> productions =
          study.runs(assignment.simulator(), found.design()).stream()
              .map(RealizationRaceTest::simulate)
              .toList();
      assertThat(found.valuation()).isEqualTo(study.value(found.design(), productions));
    }
  }

  @Test
  void aDesignThatFailsOnOneRealizationIsNotDeliveredHoweverWellItBegan() {
    Function<SimulationRequest, Production> failing =
        run ->
            run.realization() == 7 && run.scenario().wells().get(0).column().j() > 12
                ? null
                : simulate(run);

    Selection selection =
        new ToyRun(failing, 0).solve(assignment(Level.Variables.PLACEMENT, Objective.MEAN, 1500));

    assertThat(selection.representatives())
        .isNotEmpty()
        .allMatch(found -> found.design().well("INJ").orElseThrow().column().j() <= 12);
  }
}
