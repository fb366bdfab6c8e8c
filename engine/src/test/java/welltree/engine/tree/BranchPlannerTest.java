package welltree.engine.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static welltree.engine.study.Level.Variables.CONTROLS;
import static welltree.engine.study.Level.Variables.PLACEMENT;
import static welltree.engine.toy.ToyRun.grown;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import welltree.engine.decision.Violations;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.optimize.CmaEs;
import welltree.engine.optimize.CoarseToFine;
import welltree.engine.optimize.OptimizerSettings;
import welltree.engine.optimize.Relocation;
import welltree.engine.optimize.Stosag;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Objective;
import welltree.engine.search.Assignment;
import welltree.engine.search.Task;
import welltree.engine.select.Candidate;
import welltree.engine.select.SelectionSettings;
import welltree.engine.study.Breadth;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;

/** Whole studies of the toy field. */
class BranchPlannerTest {
  private static final Breadth WARM = new Breadth(1, true, true, 0, 0);

  private static Level placement(int simulations) {
    return Level.of(
        PLACEMENT, Relocation.Settings.DEFAULT, new Level.Budget.Simulations(simulations));
  }

  private static Level controls(int simulations) {
    return Level.of(
        CONTROLS, CoarseToFine.Settings.DEFAULT, new Level.Budget.Simulations(simulations));
  }

  private static Level warmControls(int simulations) {
    return new Level(
        CONTROLS,
        CoarseToFine.Settings.DEFAULT,
        new Level.Budget.Simulations(simulations),
        WARM,
        null,
        List.of());
  }

  private static Study shortCycles(Cycles cycles) {
    return ToyField.study(1, Ensemble.NONE, cycles, ToyField.study(1, 4).levels());
  }

  private static long spent(ToyRun run, Tree tree, int level) {
    return tree.branches().stream()
        .filter(branch -> branch.task().levelIndex() == level)
        .mapToLong(branch -> run.simulationsOf(branch.id()))
        .sum();
  }

  private static Solution best(Tree tree) {
    return Collections.min(tree.solutions(), Solution.BEST_FIRST);
  }

  @Test
  void theDefaultSearchFindsEachSweetSpotAndLayoutsThatLieApart() {
    Study study = ToyField.study(1, Ensemble.NONE, Cycles.ONE, List.of(placement(900)));

    List<Solution> layouts = new ToyRun().grow(study).branch("L").orElseThrow().solutions();

    assertThat(layouts).hasSize(3);
    assertThat(layouts.get(0).design().wells())
        .allMatch(plan -> plan.column().cellsTo(ToyField.SWEET_SPOTS.get(plan.name())) < 1.5);
    for (int first = 0; first < 3; first++) {
      assertThat(
              study.cellsPerWell(
                  layouts.get(first).design(), layouts.get((first + 1) % 3).design()))
          .isGreaterThanOrEqualTo(4);
    }
  }

  @Test
  void eachWellOfTheBestPlanGetsAFallbackThatKeepsItsControls() {
    Tree tree =
        new ToyRun()
            .grow(
                ToyField.study(
                    1, Ensemble.NONE, Cycles.ONE, List.of(placement(900), controls(300))));
    Solution best = best(tree);
    List<Solution> fallbacks = tree.branch(best.id() + "F").orElseThrow().solutions();

    assertThat(best.id()).isEqualTo("L1C1");
    assertThat(fallbacks).hasSize(3);
    for (WellPlan well : best.design().wells()) {
      assertThat(fallbacks)
          .filteredOn(fallback -> fallback.design().staysOutOf(well.ground(3)))
          .singleElement()
          .satisfies(fallback -> assertThat(fallback.design().with(well)).isEqualTo(best.design()))
          .extracting(fallback -> fallback.design().well(well.name()).orElseThrow())
          .satisfies(moved -> assertThat(moved.controls()).isEqualTo(well.controls()))
          .satisfies(moved -> assertThat(moved.column().cellsTo(well.column())).isLessThan(4));
    }
  }

  @Test
  void eachWellHasAFallbackThatLeavesItsNeighboursWhereTheyAre() {
    // So wide that each sweet spot's ground holds another well.
    var selection = new SelectionSettings(0.5, 3, true, 9, null);
    Study study =
        ToyField.study(1, ToyField.study(1, 1).simulators(), List.of(placement(900)), selection);
    Tree tree = new ToyRun().grow(study);
    Design best = best(tree).design();

    for (WellPlan well : best.wells()) {
      assertThat(tree.solutions())
          .extracting(Solution::design)
          .filteredOn(design -> design.with(well).equals(best))
          .anyMatch(
              design -> design.well(well.name()).orElseThrow().column().cellsTo(well.column()) > 9);
    }
  }

  @Property(seed = "11", tries = 20)
  void simulationsAreAHardBudgetWhateverTheSettings(
      @ForAll long seed,
      @ForAll @IntRange(min = 400, max = 700) int budget,
      @ForAll @IntRange(min = 0, max = 2) int kind,
      @ForAll boolean uncertain) {
    OptimizerSettings optimizer =
        List.of(ToyField.spsa(1), Stosag.Settings.DEFAULT, new CmaEs.Settings(4, 0.1)).get(kind);
    var second =
        new Level(
            CONTROLS,
            optimizer,
            new Level.Budget.Simulations(budget),
            new Breadth(2, true, true, 0, 0),
            null,
            List.of());
    Ensemble ensemble =
        uncertain ? new Ensemble(List.of("a", "b", "c"), Objective.MEAN) : Ensemble.NONE;
    Study study =
        ToyField.study(seed, ensemble, new Cycles(2, 0, 3), List.of(placement(budget), second));
    ToyRun run = new ToyRun();

    Tree tree = run.grow(study);

    for (int level = 0; level < 2; level++) {
      assertThat(spent(run, tree, level)).isLessThanOrEqualTo(budget);
    }
    // A branch stops only when its next batch would not fit.
    assertThat(tree.branches())
        .filteredOn(branch -> branch.task().levelIndex() == 1)
        .isNotEmpty()
        .allSatisfy(
            branch ->
                assertThat(branch.task().allowance() - run.simulationsOf(branch.id()))
                    .isBetween(0L, optimizer.batchCost(ensemble.size()) - 1L));
    assertThat(tree.solutions())
        .allSatisfy(
            found ->
                assertThat(Violations.of(found.design(), study, ToyField.footprint())).isEmpty());
  }

  @Test
  void cyclesGoOnWhileTheyGainAndNeverHaveMoreBranchesThanTheCap() {
    List<Integer> live = new ArrayList<>();

    Tree tree =
        new ToyRun()
            .grow(
                shortCycles(new Cycles(3, 0, 2)),
                open -> {
                  live.add(open.size());
                  return open.get(0);
                });

    assertThat(Collections.max(live)).isEqualTo(2);
    assertThat(tree.branches()).hasSize(1 + 5 * 2);
    assertThat(best(tree).id()).matches("(L\\dC\\d){3}");
  }

  @Test
  void aCycleThatGainsTooLittleIsTheLast() {
    Tree once = new ToyRun().grow(shortCycles(Cycles.ONE));
    double start = once.branch("L").orElseThrow().selection().startNpv();
    double gain = best(once).npv() / start - 1;

    assertThat(new ToyRun().grow(shortCycles(new Cycles(9, 1.01 * gain, 9))).solutions())
        .isEqualTo(once.solutions());
    assertThat(new ToyRun().grow(shortCycles(new Cycles(9, 0.99 * gain, 9))).branches())
        .extracting(branch -> branch.task().cycle())
        .containsOnly(0, 1);
  }

  @Test
  void neitherCyclesNorWarmStartsNorFallbacksDependOnWhichBranchEndsFirst() {
    Study study =
        ToyField.study(
            3, Ensemble.NONE, new Cycles(2, 0, 3), List.of(placement(400), warmControls(300)));

    assertThat(new ToyRun().grow(study, open -> open.get(open.size() - 1)))
        .isEqualTo(new ToyRun().grow(study));
  }

  @Test
  void siblingsStartFromTheControlsOfTheBestAndStillTryTheirParent() {
    Tree tree =
        new ToyRun()
            .grow(
                ToyField.study(
                    1, Ensemble.NONE, Cycles.ONE, List.of(placement(300), warmControls(120))));
    Branch second = tree.branch("L2C").orElseThrow();
    WellPlan warm = second.task().warmStart().well("INJ").orElseThrow();

    assertThat(warm.controls())
        .isEqualTo(tree.solution("L1C1").design().well("INJ").orElseThrow().controls())
        .isNotEqualTo(List.of(1.0, 1.0, 1.0));
    assertThat(warm.column())
        .isEqualTo(tree.solution("L2").design().well("INJ").orElseThrow().column());
    assertThat(second.selection().startNpv()).isEqualTo(tree.solution("L2").npv());
  }

  @Test
  void cancellingTheLeaderLetsItsSiblingsStartCold() {
    Study study =
        ToyField.study(1, Ensemble.NONE, Cycles.ONE, List.of(placement(300), warmControls(120)));
    Tree started = grown(Tree.EMPTY.exploring(Exploration.of(study, ToyField.footprint())));
    Tree placed =
        grown(
            started.concluding(
                "L", new ToyRun().solve(started.assignment(started.branches().get(0)))));

    assertThat(placed.openBranches()).extracting(Branch::id).containsExactly("L1C");
    assertThat(grown(placed.cancelling("L1C")).openBranches())
        .hasSize(2)
        .allMatch(branch -> branch.task().warmStart() == null);
  }

  @Test
  void aDesignThatRanOnOneRealizationIsNeverASolution() {
    var stosag = Level.of(CONTROLS, Stosag.Settings.DEFAULT, new Level.Budget.Simulations(120));
    Study study =
        ToyField.study(
            1, new Ensemble(List.of("a", "b", "c"), Objective.MEAN), Cycles.ONE, List.of(stosag));
    ToyRun run = new ToyRun();

    List<Solution> solutions = run.grow(study).solutions();

    assertThat(run.trials()).filteredOn(trial -> trial.simulations().size() == 1).hasSize(60);
    assertThat(solutions)
        .isNotEmpty()
        .allSatisfy(
            found -> {
              double middle =
                  study.npv(
                      found.design(),
                      ToyField.simulate(study.scenario(found.design()), 100).production());
              assertThat(found.npv()).isCloseTo(middle, within(1e-6));
            });
  }

  @Test
  void aLevelWithNothingLeftToMoveSelectsItsStart() {
    Study free = ToyField.study(1, Ensemble.NONE, Cycles.ONE, List.of(placement(100)));
    Study pinned =
        free.with(
            free.wells().stream().map(well -> well.pinnedAt(well.siting().start())).toList(),
            free.constraints());

    var assignment = new Assignment("L", pinned, Task.first(pinned, 0, pinned.baseCase()), "");

    assertThat(new ToyRun().solve(assignment).representatives())
        .extracting(Candidate::design)
        .containsExactly(pinned.baseCase());
  }
}
