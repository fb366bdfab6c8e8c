package welltree.engine.rank;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.Past;
import welltree.engine.drilling.PathRules;
import welltree.engine.drilling.Rig;
import welltree.engine.drilling.WellToDrill;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Range;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.field.Siting;
import welltree.engine.field.Well;
import welltree.engine.field.Zoning;
import welltree.engine.optimize.Relocation;
import welltree.engine.risk.Ensemble;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;
import welltree.engine.units.Units;

class FallbackPlannerTest {
  private static final int BUDGET = 250;
  private static final List<String> WELLS = List.of("A", "B", "C", "D", "E");

  private static Study campaign(long seed, int simulations) {
    var budget = new Level.Budget.Simulations(simulations);
    var level = Level.of(Level.Variables.PLACEMENT, Relocation.Settings.DEFAULT, budget);
    Study toy = ToyField.study(seed, Ensemble.NONE, Cycles.ONE, List.of(level));
    return toy.with(
        IntStream.range(0, WELLS.size())
            .mapToObj(
                index ->
                    new Well(
                        WELLS.get(index),
                        Role.PRODUCER,
                        Siting.vertical(
                            new Column(5, 1 + 4 * index), toy.wells().get(0).bore(), true),
                        null,
                        Range.fixed(1e7),
                        null,
                        ControlMode.LIQUID,
                        RateLimits.NONE,
                        null,
                        List.of(),
                        Map.of(),
                        Zoning.NONE,
                        null))
            .toList(),
        toy.constraints(),
        new Drilling(
            WELLS.stream().map(it -> new WellToDrill(it, Units.DAY, false, List.of())).toList(),
            List.of(new Rig("rig", List.of(), List.of())),
            0,
            WELLS.size(),
            0,
            Set.of(),
            Map.of(),
            Past.NONE,
            PathRules.NONE));
  }

  private static final class RisingField {
    private int runs;

    /** Most designs are worth more than any before them, so the lead keeps changing. */
    Production simulate(SimulationRequest run) {
      double horizon = run.scenario().schedule().horizon();
      boolean isBase = run.scenario().wells().stream().allMatch(well -> well.column().i() == 5);
      double oil = isBase ? 1000 : 2000 + runs++ + 4 * Math.sin(runs * runs);
      return new Production(List.of(new Production.Totals(horizon, oil, 0, 0, 0)));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7})
  void everyWellOfTheLastLeaderHasAnInPlaceFallbackWithinTheBudget(long seed) {
    Study study = campaign(seed, BUDGET);
    Tree tree = new ToyRun(new RisingField()::simulate, 0).grow(study);
    Delivery delivery = new Delivery(tree, Map.of());
    Solution best = delivery.leader(Tree.MAIN).orElseThrow();
    List<Solution> delivered =
        tree.solutions().stream().filter(plan -> delivery.plans().contains(plan.id())).toList();
    List<Branch> searches =
        tree.branches().stream().filter(branch -> branch.task().seeksFallbacks()).toList();

    assertThat(searches).hasSizeGreaterThan(1);
    assertThat(delivery.wellsWithoutFallback(best)).isEmpty();
    assertThat(best.design().wells())
        .allMatch(
            well ->
                delivered.stream()
                    .map(Solution::design)
                    .anyMatch(WellFallback.inPlaceFor(well, best.design(), study)));
    assertThat(tree.branches().stream().mapToLong(branch -> branch.task().allowance()).sum())
        .isLessThanOrEqualTo(BUDGET);
    assertThat(searches.stream().mapToLong(branch -> branch.solutions().size()).sum())
        .isLessThanOrEqualTo(
            FallbackPlanner.mostPlans(study.levels().get(0).fallbackAllowance(study), 5, 1));
  }

  @Test
  void aLeadThatChangesInTheOnlySearchLeavesTheLaterWellsWithoutAFallback() {
    // This pays for one design a well, and no more.
    Tree tree = new ToyRun(new RisingField()::simulate, 0).grow(campaign(1, 22));
    Delivery delivery = new Delivery(tree, Map.of());
    Solution best = delivery.leader(Tree.MAIN).orElseThrow();
    Design overtaken = tree.solution(best.parent()).design();
    List<WellPlan> afterTheMovedOne =
        best.design().wells().stream().dropWhile(overtaken.wells()::contains).skip(1).toList();

    assertThat(tree.branches()).filteredOn(it -> it.task().seeksFallbacks()).hasSize(1);
    assertThat(afterTheMovedOne).isNotEmpty();
    assertThat(delivery.lateLeader(Tree.MAIN)).contains(best);
    assertThat(delivery.wellsWithoutFallback(best)).containsAll(afterTheMovedOne);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7})
  void theCheapestFallbackForAWellIsDeliveredWhicheverPlanItWasSoughtFor(long seed) {
    // Values are random, and highest once the search for fallbacks has begun, so the lead changes.
    AtomicInteger runs = new AtomicInteger();
    Tree tree =
        new ToyRun(
                run -> {
                  double noise = new Random(run.key().hashCode()).nextDouble();
                  return new Production(
                      List.of(
                          new Production.Totals(
                              run.scenario().schedule().horizon(),
                              1000 + 1000 * noise * Math.min(1, runs.incrementAndGet() / 200.0),
                              0,
                              0,
                              0)));
                },
                0)
            .grow(campaign(seed, BUDGET));
    Delivery delivery = new Delivery(tree, Map.of());

    for (WellPlan well : delivery.leader(Tree.MAIN).orElseThrow().design().wells()) {
      Solution cheapest =
          tree.solutions().stream()
              .filter(plan -> plan.design().staysOutOf(well.ground(3)))
              .min(Solution.BEST_FIRST)
              .orElseThrow();
      assertThat(delivery.plans()).contains(cheapest.id());
    }
  }
}
