package welltree.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.engine.design.Design;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.Past;
import welltree.engine.drilling.PathRules;
import welltree.engine.drilling.Rig;
import welltree.engine.drilling.WellToDrill;
import welltree.engine.field.Bore;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Range;
import welltree.engine.field.RateLimits;
import welltree.engine.field.Role;
import welltree.engine.field.Siting;
import welltree.engine.field.Well;
import welltree.engine.field.Zoning;
import welltree.engine.optimize.CmaEs;
import welltree.engine.optimize.OptimizerSettings;
import welltree.engine.optimize.Reordering;
import welltree.engine.optimize.Stosag;
import welltree.engine.risk.Ensemble;
import welltree.engine.select.Candidate;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;
import welltree.engine.units.Units;

/**
 * Wells that each earn a steady amount from the day they open. By Smith's rule, the best order is
 * then by earnings over drilling time.
 */
class DrillingSearchTest {
  private static final Map<String, Double> OIL_PER_DAY =
      Map.of("A", 10.0, "B", 30.0, "C", -5.0, "D", 80.0, "E", 45.0, "F", 20.0);
  private static final Map<String, Integer> DAYS =
      Map.of("A", 50, "B", 20, "C", 30, "D", 100, "E", 15, "F", 40);

  private static Study study(long seed, OptimizerSettings optimizer, boolean optional, int most) {
    var level = Level.of(Level.Variables.DRILLING, optimizer, new Level.Budget.Simulations(400));
    Study toy = ToyField.study(seed, Ensemble.NONE, Cycles.ONE, List.of(level));
    List<String> names = DAYS.keySet().stream().sorted().toList();
    Bore bore = toy.wells().get(0).bore();
    return toy.with(
        names.stream()
            .map(
                name ->
                    new Well(
                        name,
                        Role.PRODUCER,
                        Siting.vertical(new Column(5, 1 + 3 * names.indexOf(name)), bore, false),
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
            names.stream()
                .map(name -> new WellToDrill(name, DAYS.get(name) * Units.DAY, optional, List.of()))
                .toList(),
            List.of(new Rig("rig", List.of(), List.of())),
            0,
            most,
            0,
            Set.of(),
            Map.of(),
            Past.NONE,
            PathRules.NONE));
  }

  private static Production simulate(Scenario scenario) {
    double horizon = scenario.schedule().horizon();
    double oil =
        scenario.wells().stream()
            .mapToDouble(
                well -> OIL_PER_DAY.get(well.name()) * (horizon - well.opens()) / Units.DAY)
            .sum();
    return new Production(List.of(new Production.Totals(horizon, oil, 0, 0, 0)));
  }

  private static List<Design> solve(Study study) {
    return new ToyRun(run -> simulate(run.scenario()), 0)
            .solve(new Assignment("D", study, Task.first(study, 0, study.baseCase()), ""))
            .representatives()
            .stream()
            .map(Candidate::design)
            .toList();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theBestOrderIsFoundWithOthersThatDifferFromIt(long seed) {
    Study study = study(seed, Reordering.Settings.DEFAULT, false, 6);

    List<Design> plans = solve(study);

    assertThat(plans.get(0).drillingOrder()).containsExactly("E", "B", "D", "F", "A", "C");
    assertThat(plans.subList(1, plans.size()))
        .isNotEmpty()
        .allMatch(other -> study.drilling().turnsApart(plans.get(0), other) >= 6);
  }

  @ParameterizedTest
  @CsvSource({"6, EBDFA", "3, EBD"})
  void optionalWellsAreDrilledIfTheyPayAndThereIsRoom(int most, String best) {
    Design plan = solve(study(1, Reordering.Settings.DEFAULT, true, most)).get(0);

    assertThat(String.join("", plan.drillingOrder())).isEqualTo(best);
    assertThat(plan.wells()).hasSize(best.length());
  }

  @Test
  void theOptimizersForAnyLevelImproveAnOrderToo() {
    for (OptimizerSettings optimizer :
        List.of(CmaEs.Settings.DEFAULT, Stosag.Settings.DEFAULT, ToyField.spsa(2))) {
      Study study = study(1, optimizer, false, 6);
      ToDoubleFunction<Design> oil = design -> simulate(study.scenario(design)).atHorizon().oil();

      assertThat(oil.applyAsDouble(solve(study).get(0)))
          .as(optimizer.label())
          .isGreaterThan(1.01 * oil.applyAsDouble(study.baseCase()));
    }
  }
}
