package welltree.engine.search;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import welltree.engine.decision.SearchSpace;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.Past;
import welltree.engine.drilling.PathRules;
import welltree.engine.drilling.Rig;
import welltree.engine.drilling.WellToDrill;
import welltree.engine.field.Column;
import welltree.engine.optimize.CoarseToFine;
import welltree.engine.optimize.Optimizer;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Relocation;
import welltree.engine.risk.Ensemble;
import welltree.engine.select.Candidate;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.ScheduledWell;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;
import welltree.engine.units.Units;

/** The injector earns most at (4, 16), and P1 six columns east of wherever the injector is. */
class FallbackSearchTest {
  private static final Study STUDY =
      ToyField.study(
          1,
          Ensemble.NONE,
          Cycles.ONE,
          List.of(
              Level.of(
                  Level.Variables.PLACEMENT,
                  Relocation.Settings.DEFAULT,
                  new Level.Budget.Simulations(100)),
              Level.of(
                  Level.Variables.CONTROLS,
                  CoarseToFine.Settings.DEFAULT,
                  new Level.Budget.Simulations(100))));
  private static final Column HOME = new Column(4, 16);
  private static final Design PLAN =
      STUDY
          .baseCase()
          .editing(
              Map.of("INJ", HOME, "P1", new Column(10, 16), "P2", new Column(12, 3)), WellPlan::at);

  /** Away from home, the injector does best at half its rate. */
  private static Production simulate(SimulationRequest run) {
    Map<String, ScheduledWell> wells =
        run.scenario().wells().stream().collect(toMap(ScheduledWell::name, well -> well));
    Column injector = wells.get("INJ").column();
    double bestRate = injector.equals(HOME) ? 1 : 0.5;
    double oil =
        2000
            - 10 * injector.cellsTo(HOME)
            - 8 * wells.get("P1").column().cellsTo(new Column(injector.i() + 6, injector.j()))
            - 10 * wells.get("P2").column().cellsTo(new Column(12, 3))
            - 40
                * wells.get("INJ").targets().stream()
                    .mapToDouble(target -> Math.abs(target.rate() - bestRate))
                    .average()
                    .orElseThrow();
    return new Production(
        List.of(new Production.Totals(run.scenario().schedule().horizon(), oil, 0, 0, 0)));
  }

  private static Assignment assignment(Study study, Design plan) {
    return new Assignment("L1F", study, Task.fallbacksFor(plan, 0, List.of(), 3000), "");
  }

  private static List<Design> withoutTheInjectorsGround(Study study, Design plan) {
    return new ToyRun(FallbackSearchTest::simulate, 0)
        .solve(assignment(study, plan)).representatives().stream()
            .map(Candidate::design)
            .filter(design -> column(design, "INJ").cellsTo(HOME) > 3)
            .toList();
  }

  private static Column column(Design design, String well) {
    return design.well(well).orElseThrow().column();
  }

  private static List<Double> rates(Design design, Study study) {
    return study.scenario(design).wells().stream()
        .filter(well -> well.name().equals("INJ"))
        .flatMap(well -> well.targets().stream())
        .map(ScheduledWell.Target::rate)
        .toList();
  }

  @Test
  void theOtherWellsFollowInOnePlanAndStayInTheOther() {
    List<Design> fallbacks = withoutTheInjectorsGround(STUDY, PLAN);

    Column injector = column(fallbacks.get(0), "INJ");
    assertThat(fallbacks).hasSize(2);
    assertThat(column(fallbacks.get(0), "P1"))
        .isEqualTo(new Column(injector.i() + 6, injector.j()));
    assertThat(column(fallbacks.get(1), "P1")).isEqualTo(column(PLAN, "P1"));
    assertThat(fallbacks)
        .allSatisfy(
            plan ->
                assertThat(rates(plan, STUDY))
                    .allSatisfy(rate -> assertThat(rate).isCloseTo(0.5, within(0.1))));
  }

  @Test
  void controlsStayWhereNoLevelSearchesThem() {
    Study placing = STUDY.withLevels(STUDY.levels().subList(0, 1));

    assertThat(withoutTheInjectorsGround(placing, PLAN))
        .isNotEmpty()
        .allSatisfy(plan -> assertThat(rates(plan, placing)).containsOnly(1.0));
  }

  @Test
  void whatHasHappenedByTheTimeThatAWellFailsStaysInPlace() {
    // The injector runs from the start, and P1 and P2 open in the second of three control steps.
    Study drilled =
        STUDY.with(
            STUDY.wells(),
            STUDY.constraints(),
            new Drilling(
                List.of(
                    new WellToDrill("P1", 1300 * Units.DAY, false, List.of()),
                    new WellToDrill("P2", 100 * Units.DAY, false, List.of())),
                List.of(new Rig("rig", List.of(), List.of())),
                0,
                2,
                0,
                Set.of(),
                Map.of(),
                Past.NONE,
                PathRules.NONE));
    Design plan = PLAN.numbered(List.of("P1", "P2"));
    SearchSpace space =
        Setback.inPlace(plan.well("P1").orElseThrow(), plan, drilled, ToyField.footprint())
            .orElseThrow()
            .space();

    Design lowest = space.decode(Point.of(new double[space.encode(plan).dimension()]));

    assertThat(rates(lowest, drilled)).containsExactly(1.0, 1.0, 0.0);
    assertThat(column(lowest, "INJ")).isEqualTo(HOME);
    assertThat(column(lowest, "P2")).isNotEqualTo(column(plan, "P2"));
  }

  @Test
  void aSearchThatMovedEveryWellInOneSpaceBeginsAgain() {
    Search search = new Search(assignment(STUDY, PLAN), ToyField.footprint());
    Optimizer old = Relocation.Settings.DEFAULT.moving(List.of(0), Point.of(new double[6]));
    Progress stored = Progress.of(Collections.nCopies(3, Track.of(null, old, 1)), "");

    assertThat(search.continues(search.beginning())).isTrue();
    assertThat(search.continues(stored)).isFalse();
  }
}
