package welltree.actors.tree;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationKey;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.tree.Solution;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.Failure;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;
import welltree.persistence.study.Verification;

/**
 * A simulation that the study needs for itself, rather than for a branch.
 *
 * @param succeeded the event to journal for a result; {@code failed} likewise for none
 */
record Errand(
    Laboratory laboratory,
    String lane,
    Scenario scenario,
    Function<SimulationResult.Succeeded, StudyEvent> succeeded,
    Function<SimulationResult.Failed, StudyEvent> failed) {
  private static final String BASE_CASE_LANE = "the base case";
  private static final String VERIFICATION_LANE = "verification";

  /**
   * What is due. The base case goes first, alone, to prove the deck. The verifier gets it next, so
   * that a broken verifier shows at the start of the night and not at its end.
   */
  static List<Errand> due(String studyId, StudyState state) {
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

  String key() {
    return SimulationKey.of(laboratory.rig().simulator(), scenario);
  }

  StudyEvent eventFor(SimulationResult result) {
    return result instanceof SimulationResult.Succeeded success
        ? succeeded.apply(success)
        : failed.apply((SimulationResult.Failed) result);
  }

  private static Errand baseCase(String studyId, StudyState state) {
    Study study = state.study();
    return new Errand(
        Laboratory.of(studyId, state, study.simulators(), study.simulators().search(), null),
        BASE_CASE_LANE,
        study.scenario(study.baseCase()),
        result -> new StudyEvent.BaseCaseSimulated(asBaseCase(result)),
        result ->
            new StudyEvent.Paused(
                new Failure("The base case failed: " + result.reason(), result.key())));
  }

  private static Errand baseCaseVerification(String studyId, StudyState state) {
    Study study = state.study();
    return new Errand(
        verifier(studyId, state, study),
        VERIFICATION_LANE,
        study.scenario(study.baseCase()),
        result -> new StudyEvent.BaseCaseVerified(asBaseCase(result)),
        result -> unverified(Verification.BASE_CASE, result));
  }

  private static Errand verification(String studyId, StudyState state, Solution solution) {
    Study study = state.tree().studyOf(solution);
    return new Errand(
        verifier(studyId, state, study),
        VERIFICATION_LANE,
        study.scenario(solution.design()),
        result ->
            new StudyEvent.SolutionVerified(
                solution.id(), study.economics().npv(result.forecast().production())),
        result -> unverified(solution.id(), result));
  }

  private static Laboratory verifier(String studyId, StudyState state, Study study) {
    SimulatorSettings settings = study.simulators();
    return Laboratory.of(
        studyId,
        state,
        settings,
        requireNonNull(settings.verifier()),
        state.verification().baseCase());
  }

  private static BaseCase asBaseCase(SimulationResult.Succeeded result) {
    return new BaseCase(result.key(), result.forecast(), result.took());
  }

  private static StudyEvent unverified(String subject, SimulationResult.Failed result) {
    return new StudyEvent.VerificationFailed(subject, new Failure(result.reason(), result.key()));
  }
}
