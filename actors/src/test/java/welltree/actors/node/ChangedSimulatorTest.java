package welltree.actors.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.actors.work.SimulatorFactory;
import welltree.engine.design.Design;
import welltree.engine.optimize.CoarseToFine;
import welltree.engine.optimize.Relocation;
import welltree.engine.rank.Ranking;
import welltree.engine.risk.Ensemble;
import welltree.engine.risk.Objective;
import welltree.engine.search.Trial;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Cycles;
import welltree.engine.study.Level;
import welltree.engine.study.Screen;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;
import welltree.engine.tree.WhatIf;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.Revisions;
import welltree.persistence.study.StudyState;

/** Studies that go on after one of their simulators has got another revision. */
class ChangedSimulatorTest {
  private static final Study STUDY =
      ToyField.study(
          1,
          Ensemble.NONE,
          Cycles.ONE,
          List.of(
              Level.of(
                  Level.Variables.PLACEMENT,
                  new Relocation.Settings(4),
                  new Level.Budget.Simulations(200)),
              Level.of(
                  Level.Variables.CONTROLS,
                  new CoarseToFine.Settings(4),
                  new Level.Budget.Simulations(90))));

  /** The old revision finds so much more oil that any value of it would win if it were kept. */
  private static final double OLD_BONUS = 5000;

  @TempDir Path folder;

  private record ToySimulator(String revision, double extraOil, Predicate<Scenario> fails)
      implements Simulator {
    @Override
    public Forecast simulate(Scenario scenario) throws SimulationException {
      if (fails.test(scenario)) {
        throw new SimulationException("failed");
      }
      return ToyField.simulate(scenario, extraOil);
    }
  }

  private static SimulatorFactory oldUntil(int runs) {
    AtomicInteger left = new AtomicInteger(runs);
    return (spec, deck) -> new ToySimulator("1", OLD_BONUS, scenario -> left.decrementAndGet() < 0);
  }

  private static SimulatorFactory newFailingOn(Predicate<Scenario> fails) {
    return (spec, deck) -> new ToySimulator("2", 0, fails);
  }

  private static double newNpv(Design design) {
    return STUDY.npv(design, ToyField.simulate(STUDY.scenario(design)).production());
  }

  private static void askAWhatIf(ToyNode run, Tree tree) throws Exception {
    var whatIf =
        new WhatIf(
            "L1", List.of(), List.of(), List.of("P2"), List.of(), null, null, List.of(), "asked");
    run.study()
        .explore("id", whatIf.toExploration(tree, ToyField.footprint(), Map.of(), unused -> STUDY));
  }

  @Test
  void aNewStudyTakesTheRevisionThatItFindsAndCallsThatNoChange() throws Exception {
    try (ToyNode run = new ToyNode(folder, STUDY, 2, newFailingOn(scenario -> false))) {
      StudyState state = run.untilIdle().state();

      assertThat(state.tree().revision()).isEqualTo("2");
      assertThat(state.revisions().changes()).isEmpty();
      assertThat(state.tree().solutions())
          .extracting(Solution::design)
          .isEqualTo(new ToyRun().grow(STUDY).solutions().stream().map(Solution::design).toList());
    }
  }

  /** The study stops in its first level, in its second, and in the search for fallbacks. */
  @ParameterizedTest
  @CsvSource({"130, L", "45, L1C", "3, L1C1F"})
  void plansKeepTheirIdsAndNoOldValueIsLeft(int runsLeft, String openBranch) throws Exception {
    ToyRun whole = new ToyRun();
    whole.grow(STUDY);
    int runs = (int) whole.trials().stream().map(Trial::simulations).distinct().count() - runsLeft;
    ToyNode first = new ToyNode(folder, STUDY, 1, oldUntil(runs));
    Tree before = first.untilIdle().state().tree();
    double bestSoFar =
        first.untilIdle().progress(openBranch).orElseThrow().tracks().stream()
            .flatMap(track -> track.shortlist().best().stream())
            .mapToDouble(candidate -> newNpv(candidate.design()))
            .max()
            .orElseThrow();

    try (ToyNode run = first.restartedWith(folder, newFailingOn(scenario -> false))) {
      StudyView view = run.resumed();
      Tree after = view.state().tree();

      assertThat(before.openBranches()).extracting(Branch::id).contains(openBranch);
      assertThat(view.state().revisions().changes())
          .containsExactly(new Revisions.Change(SimulatorSpec.Kind.BUILTIN, false, "1", "2"));
      before
          .solutions()
          .forEach(old -> assertThat(after.solution(old.id()).design()).isEqualTo(old.design()));
      assertThat(after.solutions())
          .allSatisfy(plan -> assertThat(plan.npv()).isEqualTo(newNpv(plan.design())));
      assertThat(view.state().valueAt(STUDY, view.state().baseCase()).npv())
          .isEqualTo(newNpv(STUDY.baseCase()));
      assertThat(after.solution(openBranch + 1).npv()).isGreaterThanOrEqualTo(bestSoFar);
      assertThat(view.progress(openBranch).orElseThrow().simulations())
          .isLessThanOrEqualTo(after.branch(openBranch).orElseThrow().task().allowance());
    }
  }

  @Test
  void aPlanThatTheNewRevisionCannotRunIsKeptButDoesNotCompete() throws Exception {
    ToyNode first = new ToyNode(folder, STUDY, 2, oldUntil(Integer.MAX_VALUE));
    Tree before = first.untilIdle().state().tree();
    Solution lost = before.solution("L2");

    try (ToyNode run =
        first.restartedWith(folder, newFailingOn(STUDY.scenario(lost.design())::equals))) {
      askAWhatIf(run, before);
      StudyView view = run.untilIdle();
      Tree after = view.state().tree();

      assertThat(after.solution("L2")).isEqualTo(lost);
      assertThat(view.productions(lost)).hasSize(1);
      assertThat(Ranking.competes(lost, after)).isFalse();
      assertThat(Ranking.competes(after.solution("L1"), after)).isTrue();
      assertThat(after.solution("B1L1").revision()).isEqualTo("2");
    }
  }

  @Test
  void aChangedVerifierVerifiesEveryPlanAgainAndLeavesTheSearchAlone() throws Exception {
    SimulatorSpec flow = SimulatorSpec.of(SimulatorSpec.Kind.FLOW);
    var settings =
        new SimulatorSettings(STUDY.simulators().search(), flow, null, 0, null, Screen.NONE);
    Study study = ToyField.study(1, settings, STUDY.levels(), STUDY.selection());
    Function<SimulatorFactory, SimulatorFactory> verifiedBy =
        verifier ->
            (spec, deck) -> spec.equals(flow) ? verifier.open(spec, deck) : ToyField::simulate;
    ToyNode first = new ToyNode(folder, study, 2, verifiedBy.apply(oldUntil(Integer.MAX_VALUE)));
    Tree before = first.untilIdle().state().tree();

    try (ToyNode run =
        first.restartedWith(folder, verifiedBy.apply(newFailingOn(scenario -> false)))) {
      askAWhatIf(run, before);
      StudyState state = run.untilIdle().state();

      assertThat(state.revisions().changes())
          .containsExactly(new Revisions.Change(SimulatorSpec.Kind.FLOW, true, "1", "2"));
      assertThat(state.tree().solutions())
          .containsAll(before.solutions())
          .allSatisfy(
              plan -> assertThat(state.verification().npvs()).containsEntry(plan.id(), plan.npv()));
    }
  }

  @Test
  void realizationsThatDisagreeOnTheRevisionPauseTheStudy() throws Exception {
    Study study =
        ToyField.study(
            1, new Ensemble(List.of("a", "b"), Objective.MEAN), Cycles.ONE, STUDY.levels());
    SimulatorFactory confused =
        (spec, deck) -> new ToySimulator(deck.getFileName().toString(), 0, scenario -> false);

    try (ToyNode run = new ToyNode(folder, study, 2, confused)) {
      assertThat(run.untilIdle().state().activity().failure().cause())
          .contains("needs the same one");
    }
  }
}
