package welltree.actors.tree;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import welltree.engine.risk.Valuation;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Study;
import welltree.engine.tree.Solution;
import welltree.persistence.study.Failure;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;
import welltree.persistence.study.Verification;

/**
 * Simulations that the study runs for itself, rather than for a branch: of the base case, and of
 * solutions that are verified or valued again.
 *
 * @param outcome gives the event to journal, from a result for each of the {@code runs} by key
 */
record PlanEvaluation(
    SimulationContext context,
    String lane,
    List<SimulationRequest> runs,
    Function<Map<String, SimulationResult>, StudyEvent> outcome) {

  private static final String BASE_CASE_LANE = "the base case";
  private static final String REVALUATION_LANE = "revaluation";
  static final String VERIFICATION_LANE = "verification";

  /**
   * What is due. The base case goes first, alone, to prove the deck. The verifier gets it next, so
   * that a broken verifier shows at the start of the night and not at its end.
   */
  static List<PlanEvaluation> due(String studyId, StudyState state) {
    SimulationContext context = SimulationContext.of(studyId, state, state.study().simulators());
    if (state.baseCase() == null) {
      return List.of(baseCase(context, state));
    }
    if (state.awaitsRevaluation()) {
      return List.of(revaluation(context, state));
    }
    if (state.agenda().awaitsBaseCaseVerification()) {
      return List.of(baseCaseVerification(context, state));
    }
    return Stream.concat(
            state.agenda().solutionsToVerify().stream()
                .map(solution -> verification(studyId, state, solution)),
            new InfillEvaluations(context, state).due())
        .toList();
  }

  /** What to journal, once {@code results} holds all of its runs. */
  Optional<StudyEvent> eventFor(Map<String, SimulationResult> results) {
    return runs.stream().allMatch(run -> results.containsKey(run.key()))
        ? Optional.of(outcome.apply(results))
        : Optional.empty();
  }

  private static PlanEvaluation baseCase(SimulationContext context, StudyState state) {
    DesignRuns base = DesignRuns.ofBaseCase(state.study(), state.searchSimulator());
    return new PlanEvaluation(
        context,
        BASE_CASE_LANE,
        base.runs(),
        results ->
            base.failure(results)
                .map(PlanEvaluation::pauseForTheBaseCase)
                .orElseGet(() -> new StudyEvent.BaseCaseSimulated(base.asBaseCase(results))));
  }

  private static PlanEvaluation revaluation(SimulationContext context, StudyState state) {
    SimulatorVersion simulator = state.searchSimulator();
    DesignRuns base = DesignRuns.ofBaseCase(state.study(), simulator);
    List<SimulationRequest> runs = new ArrayList<>(base.runs());
    Map<String, DesignRuns> solutions = new HashMap<>();
    for (Solution solution : state.tree().solutions()) {
      DesignRuns own = DesignRuns.of(state.tree().studyOf(solution), simulator, solution.design());
      solutions.put(solution.id(), own);
      runs.addAll(own.runs());
    }
    return new PlanEvaluation(
        context,
        REVALUATION_LANE,
        runs,
        results ->
            base.failure(results)
                .map(PlanEvaluation::pauseForTheBaseCase)
                .orElseGet(
                    () ->
                        new StudyEvent.Revalued(
                            base.asBaseCase(results), valuations(solutions, results))));
  }

  private static Map<String, Valuation> valuations(
      Map<String, DesignRuns> solutions, Map<String, SimulationResult> results) {
    return solutions.entrySet().stream()
        .filter(solution -> solution.getValue().failure(results).isEmpty())
        .collect(toMap(Map.Entry::getKey, solution -> solution.getValue().valuation(results)));
  }

  private static PlanEvaluation baseCaseVerification(SimulationContext context, StudyState state) {
    DesignRuns base = DesignRuns.ofBaseCase(state.study(), state.verifier().orElseThrow());
    return new PlanEvaluation(
        context,
        VERIFICATION_LANE,
        base.runs(),
        results ->
            base.failure(results)
                .<StudyEvent>map(
                    why -> new StudyEvent.VerificationFailed(Verification.BASE_CASE, why))
                .orElseGet(() -> new StudyEvent.BaseCaseVerified(base.asBaseCase(results))));
  }

  private static PlanEvaluation verification(String studyId, StudyState state, Solution solution) {
    Study study = state.tree().studyOf(solution);
    DesignRuns plan = DesignRuns.of(study, state.verifier().orElseThrow(), solution.design());
    return new PlanEvaluation(
        SimulationContext.of(studyId, state, study.simulators()),
        VERIFICATION_LANE,
        plan.runs(),
        results ->
            plan.failure(results)
                .<StudyEvent>map(why -> new StudyEvent.VerificationFailed(solution.id(), why))
                .orElseGet(
                    () -> {
                      Valuation verified = plan.valuation(results);
                      return new StudyEvent.SolutionVerified(
                          solution.id(), verified.npv(), verified.attainment());
                    }));
  }

  private static StudyEvent pauseForTheBaseCase(Failure failure) {
    return new StudyEvent.Paused(
        new Failure("The base case failed: " + failure.cause(), failure.simulation()));
  }
}
