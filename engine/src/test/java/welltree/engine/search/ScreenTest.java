package welltree.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.engine.optimize.CoarseToFine;
import welltree.engine.optimize.OptimizerSettings;
import welltree.engine.optimize.Point;
import welltree.engine.optimize.Relocation;
import welltree.engine.select.Candidate;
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
  @ValueSource(doubles = {-1, Double.NaN})
  void aScreenThatMisleadsOrFailsIsDroppedAndCostsALevelOfControlsNothing(double slope) {
    Assignment assignment = assignment(1, Level.Variables.CONTROLS, 120, 1200);
    ToyRun misled = screenedBy((oil, scenario) -> 5000 + slope * oil);
    ToyRun plain = new ToyRun();

    Progress progress = misled.finish(assignment);
    plain.finish(assignment(1, Level.Variables.CONTROLS, 120, null));

    assertThat(progress.screen().dropped()).isNotNull();
    assertThat(misled.trials()).isEqualTo(plain.trials());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0, Double.NaN})
  void afterASurveyThatMisleadsOrFailsTheRaceScoutsByItselfAndFindsTheSweetSpots(double slope) {
    Assignment assignment = assignment(1, Level.Variables.PLACEMENT, 400, 2000);

    Progress progress = screenedBy((oil, scenario) -> 5000 + slope * oil).finish(assignment);

    assertThat(progress.screen().dropped()).isNotNull();
    assertThat(progress.tracks()).noneMatch(track -> track.opening() != null);
    assertThat(cellsFromTheSweetSpots(select(assignment, progress).get(0))).isLessThan(2.5);
  }

  @Test
  void aSurveyHandsOnDistinctLayoutsOfWhichTheFirstIsTheOptimum() {
    Assignment assignment = assignment(1, Level.Variables.PLACEMENT, 10, 3000);
    ToyRun run = screenedBy((oil, scenario) -> oil);

    List<Candidate> layouts = run.solve(assignment).representatives();

    assertThat(run.simulationsOf("L")).isLessThanOrEqualTo(10);
    assertThat(cellsFromTheSweetSpots(layouts.get(0))).isZero();
    // Three wells that are 4 cells off lose 48 of the oil, and the margin of a tenth makes it 58.
    assertThat(layouts)
        .hasSize(4)
        .allMatch(layout -> oilOf(layout, assignment) >= oilOf(layouts.get(0), assignment) - 75);
  }

  @Test
  void aSurveyDeliversNothingAndBeginsAgainOnAChangedSimulator() {
    Search search =
        new Search(assignment(1, Level.Variables.PLACEMENT, 40, 800), ToyField.footprint());
    ToyRun run = inexact();

    Progress begun = run.step(search, ToyRun.proposing(search, search.beginning()));

    assertThat(begun.tracks().get(0).best()).isPresent();
    assertThat(search.select(begun, 1).representatives()).isEmpty();
    assertThat(search.restart(begun)).isEqualTo(search.beginning());
  }

  private static List<Candidate> select(Assignment assignment, Progress progress) {
    return new Search(assignment, ToyField.footprint()).select(progress, 0.2).representatives();
  }

  private static double oilOf(Candidate layout, Assignment assignment) {
    return ToyField.simulate(assignment.study().scenario(layout.design()))
        .production()
        .atHorizon()
        .oil();
  }

  private static double cellsFromTheSweetSpots(Candidate layout) {
    return layout.design().wells().stream()
        .mapToDouble(plan -> plan.column().cellsTo(ToyField.SWEET_SPOTS.get(plan.name())))
        .max()
        .orElseThrow();
  }

  @Test
  void aScreenThatMisleadsOnlyNearTheTopIsDroppedLater() {
    // It is right until every well is within a few cells of its sweet spot, and wrong from there.
    Assignment assignment = assignment(1, Level.Variables.PLACEMENT, 200, 2000);
    ToyRun run = screenedBy((oil, scenario) -> 2000 - Math.abs(oil - 1790));

    Progress progress = run.finish(assignment);

    assertThat(run.trials()).anyMatch(trial -> trial.simulations().isEmpty());
    assertThat(progress.screen().dropped()).isNotNull();
    assertThat(cellsFromTheSweetSpots(select(assignment, progress).get(0))).isLessThan(2.5);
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
