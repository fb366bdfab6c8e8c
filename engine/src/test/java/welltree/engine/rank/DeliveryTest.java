package welltree.engine.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static welltree.engine.toy.ToyRun.grown;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import welltree.engine.decision.Decisions;
import welltree.engine.design.Design;
import welltree.engine.field.Column;
import welltree.engine.optimize.CoarseToFine;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Relocation;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Valuation;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.select.SelectionSettings;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Screen;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;
import welltree.engine.tree.WhatIf;

class DeliveryTest {
  private static final Level PLACEMENT =
      Level.of(
          Level.Variables.PLACEMENT,
          Relocation.Settings.DEFAULT,
          new Level.Budget.Simulations(200));
  private static final Level CONTROLS =
      Level.of(
          Level.Variables.CONTROLS,
          CoarseToFine.Settings.DEFAULT,
          new Level.Budget.Simulations(90));

  private static Tree started(Double maxLoss, Level... levels) {
    Study study =
        ToyField.study(
            1,
            ToyField.study(1, 1).simulators(),
            List.of(levels),
            new SelectionSettings(0.5, 3, true, 3, maxLoss));
    return grown(Tree.EMPTY.exploring(Exploration.of(study, ToyField.footprint())));
  }

  /** Ends a branch with designs of these NPVs, where the base case is worth 100. */
  private static Tree ending(Tree tree, String id, double... npvs) {
    Branch branch = tree.branch(id).orElseThrow();
    List<Candidate> found =
        DoubleStream.of(npvs)
            .mapToObj(npv -> new Candidate(designWorth(npv, branch, tree), Valuation.of(npv)))
            .toList();
    Selection selection = Selection.ofAll(found, (a, b) -> 0).startingFrom(100.0);
    return grown(tree.concluding(id, Delivery.gaining(selection, Valuation.of(100), branch, tree)));
  }

  /** Plans of different NPVs differ in their rates. */
  private static Design designWorth(double npv, Branch branch, Tree tree) {
    return Decisions.space(
            CONTROLS, tree.assignment(branch).study(), branch.task().start(), ToyField.footprint())
        .decode(Point.of(npv / 1000, 1, 1));
  }

  private static Set<String> delivered(Tree tree) {
    return new Delivery(tree, Map.of()).plans();
  }

  private static List<String> open(Tree tree) {
    return tree.openBranches().stream().map(Branch::id).toList();
  }

  @Test
  void noPlanIsAtOrBelowTheBaseCase() {
    Tree tree = ending(started(null, PLACEMENT, CONTROLS), "L", 120, 100.0001, 90);

    assertThat(delivered(tree)).containsExactly("L1");
    assertThat(open(tree)).containsExactly("L1C");
  }

  @Test
  void aSearchFromAGivenDesignDeliversNothingBelowTheBaseCase() {
    Study study = ToyField.study(1, Ensemble.NONE, Cycles.ONE, List.of(PLACEMENT));

    assertThat(delivered(ending(startedElsewhere(study), "L", 95, 90))).isEmpty();
  }

  @Test
  void aSearchFromAGivenDesignKeepsItsBestIfTheBaseCaseBreaksAConstraint() {
    Study study = ToyField.study(1, Ensemble.NONE, Cycles.ONE, List.of(PLACEMENT));
    Study barred = study.pinning(List.of(), study.baseCase().well("P1").orElseThrow().ground(1));

    assertThat(delivered(ending(startedElsewhere(barred), "L", 95, 90))).containsExactly("L1");
  }

  private static Tree startedElsewhere(Study study) {
    Design base = study.baseCase();
    Design given = base.with(base.well("P1").orElseThrow().at(new Column(8, 8)));
    return grown(Tree.EMPTY.exploring(Exploration.of(study, given, ToyField.footprint())));
  }

  @Test
  void aLevelThatGainsNothingHandsItsStartToTheNext() {
    Tree tree = ending(started(null, PLACEMENT, CONTROLS), "L", 100, 90);

    assertThat(open(tree)).containsExactly("LC");
    assertThat(delivered(ending(tree, "LC", 110))).containsExactly("LC1");
    assertThat(open(ending(tree, "LC", 100))).isEmpty();
  }

  @Test
  void aPlanBeyondTheLossIsDeliveredOnlyIfABetterOneGrowsFromIt() {
    Tree placed = ending(started(0.1, PLACEMENT, CONTROLS), "L", 150, 140, 130);
    Tree controlled = ending(ending(placed, "L1C", 200, 181, 179), "L2C", 170);

    assertThat(open(placed)).containsExactly("L1C", "L2C");
    assertThat(delivered(controlled)).containsExactlyInAnyOrder("L1", "L1C1", "L1C2");
  }

  @Test
  void aFallbackThatBeatsItsParentGetsFallbacksOfItsOwnWhichReplaceItsSiblings() {
    Tree overtaken = ending(ending(started(null, PLACEMENT), "L", 150), "L1F", 151, 149, 148);

    assertThat(open(overtaken)).containsExactly("L1F1F");
    assertThat(delivered(ending(overtaken, "L1F1F", 150.5, 149.5)))
        .containsExactlyInAnyOrder("L1", "L1F1", "L1F1F1", "L1F1F2");
  }

  @Test
  void whatAWhatIfAddsToTheVerifiersBudgetGoesToItsOwnPlans() {
    IntFunction<Study> withBudget =
        runs ->
            ToyField.study(
                1,
                new SimulatorSettings(
                    SimulatorSpec.of(SimulatorSpec.Kind.BUILTIN), null, null, 0, runs, Screen.NONE),
                List.of(CONTROLS),
                new SelectionSettings(0.5, 3, true, 3, null));
    Tree own =
        grown(Tree.EMPTY.exploring(Exploration.of(withBudget.apply(1), ToyField.footprint())));
    Design other = own.exploration(Tree.MAIN).study().baseCase().without("P2");
    Selection found =
        Selection.ofAll(List.of(new Candidate(other, Valuation.of(150))), (a, b) -> 0);
    own = grown(own.concluding("C", found));
    WhatIf more =
        new WhatIf(
            null, List.of(), List.of(), List.of(), List.of(), null, null, List.of("more"), "");
    Tree asked =
        grown(
            own.exploring(
                more.toExploration(
                    own, ToyField.footprint(), Map.of(), unused -> withBudget.apply(2))));
    Tree answered = grown(asked.concluding("B1C", found));

    assertThat(new VerificationBudget(asked).choose(asked.solutions(), List.of())).isEmpty();
    assertThat(new VerificationBudget(answered).choose(answered.solutions(), List.of()))
        .extracting(Solution::id)
        .containsExactly("B1C1");
  }

  @Test
  void searchesForFallbacksNeverExceedWhatTheLevelHasKeptForThem() {
    Tree tree = ending(started(null, PLACEMENT), "L", 150);
    for (double npv = 151; !open(tree).isEmpty(); npv++) {
      tree = ending(tree, open(tree).get(0), npv);
    }

    assertThat(tree.branches())
        .extracting(branch -> branch.task().allowance())
        .containsExactly(150L, 25L, 12L, 6L, 3L, 3L, 1L);
  }

  @Test
  void aPlanThatGainsNothingOnItsParentIsNoneAndTheParentGoesOn() {
    Tree placed = ending(started(null, PLACEMENT, CONTROLS, CONTROLS), "L", 150, 140);
    Tree controlled = ending(ending(placed, "L1C", 150.001, 149), "L2C", 145, 140);

    assertThat(delivered(controlled)).containsExactlyInAnyOrder("L1", "L2", "L2C1");
    assertThat(open(controlled)).containsExactlyInAnyOrder("L1CC", "L2C1C");
    assertThat(ending(controlled, "L1CC", 160).solution("L1CC1").parent()).isEqualTo("L1");
  }

  @Test
  void thePapersMethodKeepsEveryCluster() {
    Tree placed =
        ending(started(null, ToyField.study(1, 5).levels().toArray(Level[]::new)), "L", 150);

    assertThat(ending(placed, "L1C", 160, 90).solutions())
        .extracting(Solution::npv)
        .containsExactly(150.0, 160.0, 90.0);
  }

  @Test
  void aFallbackThatLeadsBackToAKnownPlanIsNotDeliveredTwice() {
    Tree improved = ending(ending(started(null, PLACEMENT), "L", 150), "L1F", 151);

    assertThat(delivered(ending(improved, "L1F1F", 150, 149)))
        .containsExactlyInAnyOrder("L1", "L1F1", "L1F1F1");
    assertThat(ending(improved, "L1F1F", 150, 149).solution("L1F1F1").npv()).isEqualTo(149);
  }
}
