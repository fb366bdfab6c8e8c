package welltree.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import welltree.engine.design.Area;
import welltree.engine.design.Constraints;
import welltree.engine.design.Design;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.Footprint;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Proposal;
import welltree.engine.select.Candidate;
import welltree.engine.study.Study;
import welltree.engine.study.Violations;
import welltree.engine.toy.ToyField;

class SearchTest {
  private static final Footprint FOOTPRINT = ToyField.footprint();

  private static Search search(Study study, int level) {
    return new Search(new Assignment("L", study, level, study.baseCase(), 1), FOOTPRINT);
  }

  private static Trial valued(Search search, Search.Experiment experiment) {
    return search.valued(experiment, ToyField.simulate(experiment.scenario()).production());
  }

  private static List<Candidate> solve(Search search) {
    Progress progress = Progress.startingWith(search.firstOptimizer());
    while (!search.isOver(progress)) {
      progress =
          progress.after(search.nextBatch(progress).stream().map(e -> valued(search, e)).toList());
    }
    return search.select(search.top(progress)).representatives();
  }

  private static Design withWellAt(Study study, String name, int i, int j) {
    return study.baseCase().with(study.baseCase().well(name).orElseThrow().at(new Column(i, j)));
  }

  @Test
  void placementFindsEachWellsSweetSpot() {
    Design best = solve(search(ToyField.study(1, 150), 0)).get(0).design();

    assertThat(best.wells())
        .allSatisfy(
            plan ->
                assertThat(plan.column().cellsTo(ToyField.SWEET_SPOTS.get(plan.name())))
                    .isLessThan(1.5));
  }

  @Test
  void controlsFindTheBestRateAndLeaveTheLayoutAlone() {
    Study study = ToyField.study(1, 150);

    Design best = solve(search(study, 1)).get(0).design();

    assertThat(best.well("INJ").orElseThrow().controls())
        .allSatisfy(rate -> assertThat(rate).isCloseTo(0.25, within(0.05)));
    assertThat(best.without("INJ")).isEqualTo(study.baseCase().without("INJ"));
  }

  @Test
  void aSearchStartsExactlyAtItsStartingDesign() {
    Study study = ToyField.study(1, 5);
    for (Search search : List.of(search(study, 0), search(study, 1))) {
      assertThat(search.nextBatch(Progress.startingWith(search.firstOptimizer())).get(0).design())
          .isEqualTo(study.baseCase());
    }
  }

  @Test
  void theSeedAloneDecidesTheResult() {
    assertThat(solve(search(ToyField.study(7, 10), 0)))
        .isEqualTo(solve(search(ToyField.study(7, 10), 0)))
        .isNotEqualTo(solve(search(ToyField.study(8, 10), 0)));
  }

  @Property(seed = "7", tries = 30)
  void noSolutionBreaksAConstraintThatTheOptimumWould(@ForAll long seed) {
    Study free = ToyField.study(seed, 30);
    Study study =
        free.with(free.wells(), new Constraints(85, List.of(new Area(new Column(10, 10), 3))));

    assertThat(solve(search(study, 0)))
        .isNotEmpty()
        .allSatisfy(found -> assertThat(Violations.of(found.design(), study, FOOTPRINT)).isEmpty());
  }

  @Test
  void crowdingIsPenalizedInTrueDistanceButNeverChangesTheNpv() {
    Study study = ToyField.study(1, 5);
    Design crowded = withWellAt(study, "P1", 12, 4);
    var experiment =
        new Search.Experiment(
            new Proposal(Point.of(), true), crowded, study.scenario(crowded), "key");
    double npv = study.economics().npv(ToyField.simulate(experiment.scenario()).production());

    var trial = (Trial.Valued) valued(search(study, 0), experiment);

    assertThat(trial.npv()).isEqualTo(npv);
    assertThat(trial.penalty()).as("20 m of 30 m").isCloseTo(0.05 * npv / 3, within(1e-6));
    assertThat(trial.deliverable()).isNull();
  }

  @Test
  void aWellOutsideGoesToTheNearestColumnThatIsActiveInItsOwnLayers() {
    Sites top = new Sites(new Bore(List.of(1), 0.2), Constraints.NONE, FOOTPRINT);
    Sites both = new Sites(new Bore(List.of(1, 2), 0.2), Constraints.NONE, FOOTPRINT);

    assertThat(top.nearest(new Column(17, 19))).isEqualTo(new Column(15, 19));
    assertThat(top.nearest(new Column(1, 7))).isEqualTo(new Column(2, 7));
    assertThat(both.nearest(new Column(1, 7))).isEqualTo(new Column(1, 7));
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
    Design choked = base.with(base.wells().get(0).withControls(List.of(0.7, 0.6, 1.0)));

    assertThat(new ControlSpace(study, base).distance(base, choked)).isCloseTo(0.5, within(1e-12));
  }
}
