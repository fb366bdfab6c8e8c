package welltree.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.optimize.Relocation;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Objective;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Screen;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;

class ParallelismTest {
  private static Assignment assignment(
      Level level, int realizations, boolean screened, Integer parallelism) {
    List<String> names = IntStream.range(0, realizations).mapToObj(n -> "r" + n).toList();
    Study study =
        ToyField.run(
            ToyField.study(2, new Ensemble(names, Objective.MEAN), Cycles.ONE, List.of(level)),
            new SimulatorSettings(
                SimulatorSpec.of(SimulatorSpec.Kind.FLOW),
                null,
                null,
                0,
                null,
                screened ? Screen.BUILTIN : Screen.NONE),
            parallelism);
    return new Assignment("L", study, Task.first(study, 0, study.baseCase()), "");
  }

  private static Level placement(int simulations) {
    return Level.of(
        Level.Variables.PLACEMENT,
        Relocation.Settings.DEFAULT,
        new Level.Budget.Simulations(simulations));
  }

  @Test
  void theSearchStaysAheadOfItsResultsAndStillFindsTheTop() {
    Assignment assignment = assignment(placement(1500), 0, false, 48);
    Search search = new Search(assignment, ToyField.footprint());
    ToyRun run = new ToyRun();

    Progress progress = ToyRun.proposing(search, search.beginning());
    while (!progress.inFlight().isEmpty()) {
      long left = assignment.allowance() - progress.simulations();
      assertThat(Budget.runsInFlight(assignment, progress)).isBetween(Math.min(left, 96), left);
      progress = run.step(search, progress);
    }

    assertThat(search.select(progress, 0.2).representatives().get(0).design().wells())
        .allMatch(plan -> plan.column().cellsTo(ToyField.SWEET_SPOTS.get(plan.name())) < 1.5);
  }

  @ParameterizedTest
  @CsvSource({"0, false", "4, false", "0, true", "4, true"})
  void theOrderOfResultsChangesNothingAndTheBudgetsHold(int realizations, boolean screened) {
    Assignment assignment = assignment(placement(300), realizations, screened, 12);
    ToyRun run = new ToyRun(ToyRun::simulate, 1);

    Progress progress = run.finish(assignment);

    assertThat(progress).isEqualTo(new ToyRun(ToyRun::simulate, 2).finish(assignment));
    assertThat(run.simulationsOf("L"))
        .isBetween(assignment.allowance() - 3, assignment.allowance());
    assertThat(progress.screen().runs()).isBetween(screened ? 1000L : 0, assignment.screenings());
  }

  @Test
  void thePapersMethodIsLeftAsItIs() {
    Level spsa =
        Level.of(Level.Variables.PLACEMENT, ToyField.spsa(2), new Level.Budget.Simulations(100));

    assertThat(new ToyRun().finish(assignment(spsa, 3, true, 64)))
        .isEqualTo(new ToyRun().finish(assignment(spsa, 3, false, null)));
  }
}
