package welltree.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import welltree.engine.optimize.CoarseToFine;
import welltree.engine.optimize.OptimizerSettings;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Relocation;
import welltree.engine.select.SelectionSettings;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Breadth;
import welltree.engine.study.Level;
import welltree.engine.study.Screen;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;

class ScreenTest {
  private static Assignment assignment(
      long seed, Level.Variables variables, int simulations, Integer screenings) {
    OptimizerSettings optimizer =
        variables == Level.Variables.PLACEMENT
            ? Relocation.Settings.DEFAULT
            : CoarseToFine.Settings.DEFAULT;
    var level =
        new Level(
            variables,
            optimizer,
            new Level.Budget.Simulations(simulations),
            Breadth.usualFor(variables, optimizer),
            screenings,
            List.of());
    var simulators =
        new SimulatorSettings(
            SimulatorSpec.of(SimulatorSpec.Kind.FLOW),
            null,
            null,
            0,
            null,
            screenings != null ? Screen.BUILTIN : Screen.NONE);
    Study study = ToyField.study(seed, simulators, List.of(level), SelectionSettings.DEFAULT);
    return new Assignment("L", study, Task.first(study, 0, study.baseCase()), "");
  }

  /** The real simulator is the toy field, and the screen gives {@code screenOil} of its oil. */
  private static ToyRun screenedBy(ToDoubleBiFunction<Double, Scenario> screenOil) {
    return new ToyRun(
        run -> {
          Production real = ToyRun.simulate(run);
          if (!run.simulator().spec().equals(SimulatorSpec.SCREEN)) {
            return real;
          }
          double oil = real.atHorizon().oil();
          double screened = screenOil.applyAsDouble(oil, run.scenario());
          return Double.isNaN(screened)
              ? null
              : ToyField.simulate(run.scenario(), screened - oil).production();
        },
        0);
  }

  /** It is far too hopeful, and would have the injector two cells from its sweet spot. */
  private static ToyRun inexact() {
    return screenedBy((oil, scenario) -> 1.3 * oil + 5 * scenario.wells().get(0).column().i());
  }

  private static double best(ToyRun run, Assignment assignment) {
    return run.solve(assignment).representatives().get(0).npv();
  }

  @Test
  void anInexactScreenFindsMoreInAThirdOfTheRealRuns() {
    double screened = 0;
    double plain = 0;
    for (int seed = 1; seed <= 5; seed++) {
      screened += best(inexact(), assignment(seed, Level.Variables.PLACEMENT, 40, 800));
      plain += best(new ToyRun(), assignment(seed, Level.Variables.PLACEMENT, 120, null));
    }

    assertThat(screened).isGreaterThan(plain);
  }

  @ParameterizedTest
  @EnumSource(names = {"PLACEMENT", "CONTROLS"})
  void onlyRealValuesAreDeliveredAndNeitherBudgetIsExceeded(Level.Variables variables) {
    Assignment assignment = assignment(1, variables, 60, 500);
    Study study = assignment.study();
    ToyRun run = inexact();

    Progress progress = run.finish(assignment);

    assertThat(run.simulationsOf("L")).isEqualTo(assignment.allowance());
    assertThat(progress.screen().runs()).isBetween(200L, 500L);
    assertThat(progress.tracks().stream().flatMap(track -> track.shortlist().best().stream()))
        .isNotEmpty()
        .allMatch(
            found ->
                found.npv()
                    == study.npv(
                        found.design(),
                        ToyField.simulate(study.scenario(found.design())).production()));
  }

  @ParameterizedTest
  @CsvSource({"PLACEMENT, -1", "CONTROLS, -1", "PLACEMENT, 0", "CONTROLS, NaN"})
  void aScreenThatMisleadsOrFailsIsDroppedAndCostsNothing(Level.Variables variables, double slope) {
    Assignment assignment = assignment(1, variables, 120, 1200);
    ToyRun misled = screenedBy((oil, scenario) -> 5000 + slope * oil);
    ToyRun plain = new ToyRun();

    Progress progress = misled.finish(assignment);
    plain.finish(assignment(1, variables, 120, null));

    assertThat(progress.screen().dropped()).isNotNull();
    // A screened branch has more starts, so its variants get other numbers.
    assertThat(misled.trials())
        .usingRecursiveComparison()
        .ignoringFields("track")
        .isEqualTo(plain.trials());
  }

  @Test
  void aScreenThatMisleadsOnlyNearTheTopIsDroppedLater() {
    // It is right until every well is within a few cells of its sweet spot, and wrong from there.
    Assignment assignment = assignment(1, Level.Variables.PLACEMENT, 200, 2000);
    ToyRun run = screenedBy((oil, scenario) -> 2000 - Math.abs(oil - 1790));

    Progress progress = run.finish(assignment);

    assertThat(run.trials()).anyMatch(trial -> trial.simulations().isEmpty());
    assertThat(progress.screen().dropped()).isNotNull();
    assertThat(
            new Search(assignment, ToyField.footprint())
                .select(progress, 0.2)
                .representatives()
                .get(0)
                .design()
                .wells())
        .allMatch(plan -> plan.column().cellsTo(ToyField.SWEET_SPOTS.get(plan.name())) < 2.5);
  }

  @Test
  void theScreensErrorIsLearntFromTheDesignsThatRanOnBoth() {
    List<ScreenResults.Discrepancy> known =
        DoubleStream.of(0, 0.2, 0.4, 0.8, 1)
            .mapToObj(x -> new ScreenResults.Discrepancy(3, Point.of(x, 0.5), 100 * x))
            .toList();
    ScreenHistory history =
        ScreenHistory.NONE.after(new ScreenResults(List.of(), 0, List.of(), known));

    assertThat(history.expectedError(3).applyAsDouble(Point.of(0.7, 0.5)))
        .isCloseTo(70, within(2.0));
    assertThat(history.expectedError(2).applyAsDouble(Point.of(0.7, 0.5))).isZero();
  }
}
