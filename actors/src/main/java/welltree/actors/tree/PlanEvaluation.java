package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import welltree.engine.design.Design;
import welltree.engine.input.BadInputException;
import welltree.engine.risk.Valuation;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.tree.Solution;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.Failure;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;
import welltree.persistence.study.Verification;

/**
 * A design that the study has simulated for itself, rather than for a branch.
 *
 * @param succeeded the event to journal for the design's results; {@code failed} likewise for none
 */
record PlanEvaluation(
    SimulationContext laboratory,
    String lane,
    Study study,
    Design design,
    BiFunction<List<SimulationResult.Succeeded>, Valuation, StudyEvent> succeeded,
    Function<Failure, StudyEvent> failed) {
  private static final String BASE_CASE_LANE = "the base case";
  private static final String VERIFICATION_LANE = "verification";

  /**
   * What is due. The base case goes first, alone, to prove the deck. The verifier gets it next, so
   * that a broken verifier shows at the start of the night and not at its end.
   */
  static List<PlanEvaluation> due(String studyId, StudyState state) {
    if (state.baseCase() == null) {
      return List.of(baseCase(studyId, state));
    }
    if (state.awaitsBaseCaseVerification()) {
      return List.of(baseCaseVerification(studyId, state));
    }
    return state.solutionsToVerify().stream()
        .map(solution -> verification(studyId, state, solution))
        .toList();
  }

  List<SimulationRequest> runs() {
    return study.runs(laboratory.simulator(), design);
  }

  /** What to journal, once {@code results} holds all of its runs. */
  Optional<StudyEvent> eventFor(Map<String, SimulationResult> results) {
    List<SimulationResult> own =
        runs().stream().flatMap(run -> Stream.ofNullable(results.get(run.key()))).toList();
    if (own.size() < study.ensemble().size()) {
      return Optional.empty();
    }
    List<SimulationResult.Failed> failures = SimulationResult.failures(own);
    if (!failures.isEmpty()) {
      return Optional.of(
          failed.apply(new Failure(failures.get(0).reason(), failures.get(0).key())));
    }
    List<SimulationResult.Succeeded> successes = SimulationResult.successes(own);
    try {
      Valuation valuation =
          study.value(
              design, successes.stream().map(result -> result.forecast().production()).toList());
      return Optional.of(succeeded.apply(successes, valuation));
    } catch (BadInputException unpriced) {
      return Optional.of(failed.apply(new Failure(String.valueOf(unpriced.getMessage()), null)));
    }
  }

  private static PlanEvaluation baseCase(String studyId, StudyState state) {
    Study study = state.study();
    return new PlanEvaluation(
        SimulationContext.of(studyId, state, study.simulators(), study.simulators().search(), null),
        BASE_CASE_LANE,
        study,
        study.baseCase(),
        (results, unused) -> new StudyEvent.BaseCaseSimulated(asBaseCase(results)),
        failure ->
            new StudyEvent.Paused(
                new Failure("The base case failed: " + failure.cause(), failure.simulation())));
  }

  private static PlanEvaluation baseCaseVerification(String studyId, StudyState state) {
    Study study = state.study();
    return new PlanEvaluation(
        verifier(studyId, state, study),
        VERIFICATION_LANE,
        study,
        study.baseCase(),
        (results, unused) -> new StudyEvent.BaseCaseVerified(asBaseCase(results)),
        failure -> new StudyEvent.VerificationFailed(Verification.BASE_CASE, failure));
  }

  private static PlanEvaluation verification(String studyId, StudyState state, Solution solution) {
    Study study = state.tree().studyOf(solution);
    return new PlanEvaluation(
        verifier(studyId, state, study),
        VERIFICATION_LANE,
        study,
        solution.design(),
        (unused, valuation) -> new StudyEvent.SolutionVerified(solution.id(), valuation.npv()),
        failure -> new StudyEvent.VerificationFailed(solution.id(), failure));
  }

  private static SimulationContext verifier(String studyId, StudyState state, Study study) {
    SimulatorSettings settings = study.simulators();
    return SimulationContext.of(
        studyId,
        state,
        settings,
        requireNonNull(settings.verifier()),
        state.verification().baseCase());
  }

  private static BaseCase asBaseCase(List<SimulationResult.Succeeded> results) {
    return new BaseCase(
        results.stream().map(SimulationResult::key).toList(),
        results.stream().map(SimulationResult.Succeeded::forecast).toList(),
        results.stream()
            .map(SimulationResult.Succeeded::took)
            .max(Comparator.naturalOrder())
            .orElseThrow());
  }
}
