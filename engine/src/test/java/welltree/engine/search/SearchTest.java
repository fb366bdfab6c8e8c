package welltree.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import welltree.engine.decision.Decisions;
import welltree.engine.decision.StartingLayout;
import welltree.engine.decision.Violations;
import welltree.engine.design.Area;
import welltree.engine.design.Capacity;
import welltree.engine.design.Constraints;
import welltree.engine.design.Design;
import welltree.engine.design.Land;
import welltree.engine.design.WellPlan;
import welltree.engine.field.Column;
import welltree.engine.field.ControlSetting;
import welltree.engine.field.Footprint;
import welltree.engine.optimize.CoarseToFine;
import welltree.engine.risk.Ensemble;
import welltree.engine.select.Candidate;
import welltree.engine.study.Breadth;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;

class SearchTest {
  private static final Footprint FOOTPRINT = ToyField.footprint();

  private static Assignment assignment(Study study, int level) {
    return new Assignment("L", study, Task.first(study, level, study.baseCase()), "");
  }

  private static Search search(Study study, int level) {
    return new Search(assignment(study, level), FOOTPRINT);
  }

  private static List<Candidate> solve(Study study, int level) {
    return new ToyRun().solve(assignment(study, level)).representatives();
  }

  private static Design withWellAt(Study study, String name, int i, int j) {
    return study.baseCase().with(study.baseCase().well(name).orElseThrow().at(new Column(i, j)));
  }

  @Test
  void placementFindsEachWellsSweetSpot() {
    Design best = solve(ToyField.study(1, 150), 0).get(0).design();

    assertThat(best.wells())
        .allSatisfy(
            plan ->
                assertThat(plan.column().cellsTo(ToyField.SWEET_SPOTS.get(plan.name())))
                    .isLessThan(1.5));
  }

  @Test
  void aClimbWithNoGainInSightLeavesItsBudgetUnspent() {
    Level ample =
        Level.of(
            Level.Variables.CONTROLS,
            CoarseToFine.Settings.DEFAULT,
            new Level.Budget.Simulations(20_000));
    Study study = ToyField.study(1, Ensemble.NONE, Cycles.ONE, List.of(ample));
    ToyRun run = new ToyRun();

    Design best = run.solve(assignment(study, 0)).representatives().get(0).design();

    assertThat(run.simulationsOf("L")).isBetween(200L, 2000L);
    assertThat(best.well("INJ").orElseThrow().controls())
        .allSatisfy(rate -> assertThat(rate.orElse(-1)).isCloseTo(0.25, within(0.05)));
  }

  @Test
  void aContrastNamesWhatDiffersMost() {
    Study study = ToyField.study(1, 150);
    Design base = study.baseCase();
    WellPlan injector = base.well("INJ").orElseThrow();
    List<ControlSetting> rates = new ArrayList<>(injector.controls());
    rates.set(rates.size() - 1, new ControlSetting.Target(0));

    assertThat(
            Decisions.contrast(
                base, base.with(injector.withControls(rates).at(new Column(9, 9))), study))
        .isEqualTo("INJ at (9, 9); INJ's rate lower in step " + rates.size());
  }

  @Test
  void controlsFindTheBestRateAndLeaveTheLayoutAlone() {
    Study study = ToyField.study(1, 150);

    Design best = solve(study, 1).get(0).design();

    assertThat(best.well("INJ").orElseThrow().controls())
        .allSatisfy(rate -> assertThat(rate.orElse(-1)).isCloseTo(0.25, within(0.05)));
    assertThat(best.without("INJ")).isEqualTo(study.baseCase().without("INJ"));
  }

  @Test
  void aSearchStartsExactlyAtItsStartingDesign() {
    Study study = ToyField.study(1, 5);
    for (Search search : List.of(search(study, 0), search(study, 1))) {
      EvaluatedBatch first =
          new ToyRun().evaluate(search, ToyRun.proposing(search, search.beginning()));
      assertThat(((Trial.Valued) first.trials().get(0)).deliverable()).isEqualTo(study.baseCase());
    }
  }

  @Test
  void theSeedAloneDecidesTheResult() {
    assertThat(solve(ToyField.study(7, 10), 0))
        .isEqualTo(solve(ToyField.study(7, 10), 0))
        .isNotEqualTo(solve(ToyField.study(8, 10), 0));
  }

  @Property(seed = "7", tries = 30)
  void noSolutionBreaksAConstraintThatTheOptimumWould(@ForAll long seed) {
    Study free = ToyField.study(seed, 30);
    Study study =
        free.with(
            free.wells(),
            new Constraints(
                85, List.of(new Area(new Column(10, 10), 3)), Map.of(), Capacity.NONE, Land.ANY));

    assertThat(solve(study, 0))
        .isNotEmpty()
        .allSatisfy(found -> assertThat(Violations.of(found.design(), study, FOOTPRINT)).isEmpty());
  }

  @Test
  void crowdingIsPenalizedInTrueDistanceButNeverChangesTheNpv() {
    Study study = ToyField.study(1, 5);
    Design crowded = withWellAt(study, "P1", 12, 4);
    Search search =
        new Search(new Assignment("L", study, Task.first(study, 0, crowded), ""), FOOTPRINT);
    double npv = study.npv(crowded, ToyField.simulate(study.scenario(crowded)).production());

    var trial =
        (Trial.Valued)
            new ToyRun()
                .evaluate(search, ToyRun.proposing(search, search.beginning()))
                .trials()
                .get(0);

    assertThat(trial.valuation().npv()).isEqualTo(npv);
    assertThat(trial.penalty()).as("20 m of 30 m").isCloseTo(0.05 * npv / 3, within(1e-6));
    assertThat(trial.deliverable()).isNull();
  }

  @Test
  void aCrowdedStartIsRepairedByTheSmallestMove() {
    Study study = ToyField.study(1, 5);

    assertThat(StartingLayout.repair(withWellAt(study, "P1", 12, 4), study, FOOTPRINT))
        .isEqualTo(withWellAt(study, "P1", 12, 5));
  }

  @Test
  void theControlDistanceIsEuclideanInScaledValues() {
    Study study = ToyField.study(1, 5);
    Design base = study.baseCase();
    Design choked =
        base.with(base.wells().get(0).withControls(ControlSetting.of(List.of(0.7, 0.6, 1.0))));

    assertThat(
            Decisions.space(study.levels().get(1), study, base, FOOTPRINT).distance(base, choked))
        .isCloseTo(0.5, within(1e-12));
  }

  @Test
  void severalStartsEachGetTheirIterationsAndOnlyTheFirstIsTheParent() {
    Level level =
        new Level(
            Level.Variables.PLACEMENT,
            ToyField.spsa(1),
            new Level.Budget.Iterations(4),
            new Breadth(3, false, false, 0, 0),
            null,
            List.of());
    Study study = ToyField.study(1, Ensemble.NONE, Cycles.ONE, List.of(level));
    ToyRun run = new ToyRun();

    run.solve(assignment(study, 0));

    assertThat(
            run.trials().stream()
                .collect(Collectors.groupingBy(Trial::track, Collectors.counting())))
        .isEqualTo(Map.of(0, 12L, 1, 12L, 2, 12L));
    assertThat(
            Stream.of(0, 3, 6).map(index -> ((Trial.Valued) run.trials().get(index)).deliverable()))
        .startsWith(study.baseCase())
        .doesNotContainNull()
        .doesNotHaveDuplicates();
  }
}
