package welltree.engine.rank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import welltree.engine.design.Design;
import welltree.engine.design.Interventions;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.Placement;
import welltree.engine.select.SelectionSettings;
import welltree.engine.study.Screen;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;

class RankingTest {
  /** A plan with one well, in column (i, 1). */
  private record Plan(String id, double npv, Double verifiedNpv, int i) implements Rankable {
    @Override
    public String branch() {
      return id.substring(0, id.length() - 1);
    }

    Design design() {
      return new Design(
          List.of(
              new WellPlan(
                  "P",
                  new Placement.Vertical(new Column(i, 1)),
                  List.of(),
                  null,
                  Map.of(),
                  Interventions.NONE)));
    }
  }

  private static final Study STUDY = ToyField.study(1, 1);
  private static final Plan FIRST = new Plan("L1", 120, 100.0, 1);
  private static final Plan PREFERRED = new Plan("L2", 110, 105.0, 3);
  private static final Plan UNVERIFIED = new Plan("L3", 108, null, 9);
  private static final List<Plan> ALL = List.of(FIRST, PREFERRED, UNVERIFIED);

  private static WellFallback fallback(double radius) {
    return WellFallback.forEachWell(
            Ranking.forTheBest(ALL, true),
            ALL,
            Plan::design,
            ToyField.study(
                1,
                STUDY.simulators(),
                STUDY.levels(),
                new SelectionSettings(1, 1, true, radius, null)))
        .get(0);
  }

  @Test
  void theVerifierRanksOnlyWhatItHasValuedWhole() {
    assertThat(Ranking.ofAll(ALL).plans()).containsExactly(FIRST, PREFERRED, UNVERIFIED);
    assertThat(Ranking.ofAll(ALL.subList(0, 2)).plans()).containsExactly(PREFERRED, FIRST);
  }

  @Test
  void theVerifierChoosesTheBestOnceItHasFinished() {
    assertThat(Ranking.forTheBest(ALL, false).plans()).startsWith(FIRST);
    assertThat(Ranking.forTheBest(ALL, true).plans()).containsExactly(PREFERRED, FIRST);
  }

  @Test
  void aFallbackIsPricedByOneSimulator() {
    assertThat(fallback(1).anywhere()).isEqualTo(new WellFallback.Choice("L1", 100, 105, true));
    assertThat(fallback(2).anywhere()).isEqualTo(new WellFallback.Choice("L3", 108, 110, false));
    assertThat(fallback(6).anywhere()).isNull();
  }

  @Test
  void aBetterFallbackIsNotHiddenBecauseTheBudgetLeftItUnverified() {
    List<Plan> plans = List.of(FIRST, new Plan("L2", 60, 50.0, 12), UNVERIFIED);
    Function<Integer, WellFallback.Choice> underBudget =
        budget ->
            WellFallback.forEachWell(
                    Ranking.forTheBest(plans, true),
                    plans,
                    Plan::design,
                    ToyField.study(
                        1,
                        new SimulatorSettings(
                            STUDY.simulators().search(), null, null, 0, budget, Screen.NONE),
                        STUDY.levels(),
                        STUDY.selection()))
                .get(0)
                .anywhere();

    assertThat(underBudget.apply(3)).isEqualTo(new WellFallback.Choice("L3", 108, 120, false));
    assertThat(underBudget.apply(null))
        .as("without a budget, the verifier has failed on L3")
        .isEqualTo(new WellFallback.Choice("L2", 50, 100, true));
  }

  @Test
  void anotherOrderIsADisagreementUnlessItIsATie() {
    List<Plan> tie = List.of(FIRST, new Plan("L2", 110, 100.1, 3));

    assertThat(Disagreement.onTheBest(ALL)).contains(new Disagreement.OnTheBest("L1", "L2"));
    assertThat(Disagreement.onSiblings(ALL.subList(0, 2))).containsExactly(List.of("L2", "L1"));
    assertThat(Disagreement.onTheBest(tie)).isEmpty();
    assertThat(Disagreement.onSiblings(tie)).isEmpty();
  }
}
