package welltree.engine.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static welltree.engine.toy.ToyRun.grown;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import welltree.engine.design.Area;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.risk.Valuation;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;

class TreeTest {
  private static final Footprint FOOTPRINT = ToyField.footprint();
  private static final Study STUDY = ToyField.study(1, 5);
  private static final Tree STARTED = grown(Tree.EMPTY.exploring(Exploration.of(STUDY, FOOTPRINT)));
  private static final Tree GROWN =
      grown(grown(STARTED.concluding("L", of(2))).concluding("L1C", of(2)));

  private static Selection of(int solutions) {
    return new Selection(
        Collections.nCopies(solutions, new Candidate(STUDY.baseCase(), Valuation.of(1))),
        List.of(),
        1,
        List.of(),
        null);
  }

  private static Exploration ask(
      Tree tree, String from, List<Area> avoid, List<WhatIf.Fix> fix, String... drop) {
    return new WhatIf(from, avoid, fix, List.of(drop), List.of(), null, null, List.of(), "")
        .toExploration(tree, FOOTPRINT, Map.of(), unused -> STUDY);
  }

  private static Exploration set(Study changed) {
    return new WhatIf(
            "L1C2", List.of(), List.of(), List.of(), List.of(), null, null, List.of("a=b"), "")
        .toExploration(GROWN, FOOTPRINT, Map.of(), unused -> changed);
  }

  @Test
  void idsDoNotDependOnTheOrderInWhichBranchesEnd() {
    Tree other =
        grown(
            grown(grown(STARTED.concluding("L", of(2))).concluding("L2C", of(1)))
                .concluding("L1C", of(2)));

    assertThat(grown(GROWN.concluding("L2C", of(1)))).isEqualTo(other);
    assertThat(other.solutions())
        .extracting(Solution::id)
        .containsExactly("L1", "L1C1", "L1C2", "L2", "L2C1");
    assertThat(other.openBranches()).isEmpty();
  }

  @Test
  void theTenthSiblingIsNeitherUnderTheFirstNorBeforeTheSecond() {
    Tree wide = grown(STARTED.concluding("L", of(10)));

    assertThat(wide.branchesUnder("l1")).extracting(Branch::id).containsExactly("L1C");
    assertThat(wide.branchesUnder("L")).hasSize(11);
    assertThat(wide.solutions()).extracting(Solution::id).startsWith("L1", "L2").endsWith("L10");
  }

  @Test
  void siblingsShareTheirLevelsBudgetWithoutExceedingIt() {
    Level level =
        Level.of(Level.Variables.CONTROLS, ToyField.spsa(2), new Level.Budget.Simulations(100));
    int shares = grown(STARTED.concluding("L", of(3))).openBranches().get(0).task().siblings();

    assertThat(level.allowance(STUDY, shares) / level.iterationCost(STUDY))
        .as("3 branches · 6 iterations · 5 simulations")
        .isEqualTo(6);
  }

  @Test
  void avoidingAnAreaFromAControlsSolutionPlacesTheWellsAgain() {
    Area area = new Area(new Column(3, 3), 2);

    Tree tree = grown(GROWN.exploring(ask(GROWN, "l1c2", List.of(area), List.of())));

    Branch first = tree.branch("B1L").orElseThrow();
    assertThat(first.parent()).isEqualTo("L1C2");
    assertThat(first.task().start().wells()).noneMatch(plan -> area.contains(plan.column()));
    assertThat(first.task().start().without("P1")).isEqualTo(STUDY.baseCase().without("P1"));
  }

  @Test
  void otherSettingsAloneRepeatTheSolutionsOwnLevel() {
    assertThat(set(ToyField.study(2, 50)).firstLevel()).isEqualTo(1);
  }

  @Test
  void aWhatIfInheritsTheRestrictionsOfTheOneThatItGrowsFrom() {
    Area area = new Area(new Column(8, 8), 1);
    Exploration first = ask(GROWN, "L1", List.of(area), List.of(new WhatIf.Fix("p1", null)));
    Tree tree = grown(grown(GROWN.exploring(first)).concluding("B1L", of(1)));

    Exploration second = ask(tree, "B1L1", List.of(), List.of(), "P2");

    assertThat(second.study().constraints().avoid()).containsExactly(area);
    assertThat(second.study().well("P1").movable()).isFalse();
    assertThat(second.start().well("P2")).isEmpty();
  }

  @Test
  void aDroppedWellStaysDroppedUnderAnotherDesign() {
    Tree tree =
        grown(
            grown(GROWN.exploring(ask(GROWN, "L1", List.of(), List.of(), "P2")))
                .concluding("B1L", of(1)));
    WhatIf redesign =
        new WhatIf(
            "B1L1",
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            null,
            STUDY.baseCase(),
            List.of(),
            "");

    assertThat(
            redesign.toExploration(tree, FOOTPRINT, Map.of(), unused -> STUDY).start().well("P2"))
        .isEmpty();
  }

  @Test
  void aQuestionWithoutAnAnswerIsRefusedWithItsCause() {
    var p1 = new WhatIf.Fix("P1", null);
    assertThatThrownBy(() -> ask(GROWN, "L9", List.of(), List.of()))
        .hasMessageContaining("no solution L9");
    assertThatThrownBy(() -> ask(GROWN, "L1", List.of(), List.of(), "P3"))
        .hasMessageContaining("no well P3");
    assertThatThrownBy(() -> ask(GROWN, "L1", List.of(), List.of(), "P1", "P2"))
        .hasMessageContaining("no producer");
    assertThatThrownBy(() -> ask(GROWN, "L1", List.of(new Area(new Column(3, 3), 1)), List.of(p1)))
        .hasMessageContaining("P1 at (3, 3) is in an area to avoid");
    assertThatThrownBy(() -> ask(GROWN, "L1", List.of(new Area(new Column(9, 9), 99)), List.of()))
        .hasMessageContaining("No column is left");
    assertThatThrownBy(
            () -> ask(GROWN, "L1", List.of(), List.of(new WhatIf.Fix("P1", new Column(19, 19)))))
        .hasMessageContaining("no active cell");
    assertThatThrownBy(
            () -> ask(GROWN, "L1", List.of(), List.of(p1, new WhatIf.Fix("P2", new Column(4, 3)))))
        .hasMessageContaining("less than the minimum spacing");
    assertThatThrownBy(() -> set(STUDY.with(STUDY.wells().subList(0, 2), STUDY.constraints())))
        .hasMessageContaining("cannot change");
  }
}
