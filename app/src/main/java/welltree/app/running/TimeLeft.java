package welltree.app.running;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.engine.rank.VerificationBudget;
import welltree.files.results.StudyProgress;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.StudyState;

/** Estimates the time left from how fast this process has seen the study advance. */
final class TimeLeft {
  private static final Duration LEAST_TO_JUDGE_BY = Duration.ofSeconds(3);

  /** How much of one kind of work was done at a moment, in nanoseconds. */
  private record Reading(long nanos, long done) {
    boolean isLongBefore(Reading later) {
      return later.done > done && later.nanos - nanos >= LEAST_TO_JUDGE_BY.toNanos();
    }

    /** The time for further work, at the pace from this reading to a later one. */
    Duration timeFor(long work, Reading later) {
      return Duration.ofNanos(later.nanos - nanos).multipliedBy(work).dividedBy(later.done - done);
    }
  }

  private @Nullable Reading searchStart;
  private @Nullable Reading surveyStart;
  private @Nullable Reading verificationStart;
  private @Nullable Reading lastVerification;

  /** Null while the study is idle, or while a part of the work cannot be judged yet. */
  @Nullable Long seconds(StudyProgress progress, StudyState state, int slots, long nowNanos) {
    StudyProgress.Survey survey = progress.survey();
    Optional<Duration> simulations = search(progress, state, nowNanos);
    surveyStart = survey == null || !state.isRunning() ? null : surveyStart;
    Optional<Duration> search =
        survey == null
            ? simulations
            : withSurvey(survey, progress.simulationsLeft(), state, slots, nowNanos);
    Optional<Duration> verification = verification(progress, state, slots, nowNanos);
    return state.isRunning() && search.isPresent() && verification.isPresent()
        ? search.get().plus(verification.get()).toSeconds()
        : null;
  }

  /** No simulation runs during a survey, so the base case's time stands in for their pace. */
  private Optional<Duration> withSurvey(
      StudyProgress.Survey survey,
      int simulationsLeft,
      StudyState state,
      int slots,
      long nowNanos) {
    Reading now = new Reading(nowNanos, survey.done());
    if (surveyStart == null || now.done < surveyStart.done) {
      surveyStart = now;
    }
    BaseCase base = state.baseCase();
    return base == null || !surveyStart.isLongBefore(now)
        ? Optional.empty()
        : Optional.of(
            surveyStart
                .timeFor(survey.left(), now)
                .plus(base.took().multipliedBy(simulationsLeft).dividedBy(Math.max(1, slots))));
  }

  private Optional<Duration> search(StudyProgress progress, StudyState state, long nowNanos) {
    Reading now = new Reading(nowNanos, progress.simulationsDone());
    boolean searching =
        progress.simulationsLeft() > 0
            && state.hasCurrentBaseCase()
            && state.isRunning()
            && progress.survey() == null;
    if (!searching || searchStart == null) {
      searchStart = now;
    }
    if (progress.simulationsLeft() == 0) {
      return Optional.of(Duration.ZERO);
    }
    return searchStart.isLongBefore(now)
        ? Optional.of(searchStart.timeFor(progress.simulationsLeft(), now))
        : Optional.empty();
  }

  /**
   * Plans often take longer than the base case, and so do runs that share a machine. So the base
   * case's time serves only until a plan has been verified in each slot.
   */
  private Optional<Duration> verification(
      StudyProgress progress, StudyState state, int slots, long nowNanos) {
    Reading now = new Reading(nowNanos, state.verification().npvs().size());
    if (progress.verificationsLeft() == 0
        || !state.isRunning()
        || verificationStart == null
        || lastVerification == null) {
      verificationStart = now;
      lastVerification = now;
    } else if (now.done != lastVerification.done) {
      lastVerification = now;
    }
    BaseCase base = state.verification().baseCase();
    if (base == null) {
      return state.agenda().awaitsBaseCaseVerification()
          ? Optional.empty()
          : Optional.of(Duration.ZERO);
    }
    int plans = plansToVerify(progress, state);
    int runsEach = base.simulations().size();
    if ((lastVerification.done - verificationStart.done) * runsEach < slots) {
      return Optional.of(base.took().multipliedBy((plans * runsEach + slots - 1L) / slots));
    }
    Duration left =
        verificationStart
            .timeFor(plans, lastVerification)
            .minusNanos(nowNanos - lastVerification.nanos);
    return Optional.of(left.isNegative() ? Duration.ZERO : left);
  }

  private static int plansToVerify(StudyProgress progress, StudyState state) {
    if (state.tree().openBranches().isEmpty()) {
      return progress.verificationsLeft();
    }
    int plans = state.tree().solutions().size() + progress.solutionsToCome();
    int affordable = new VerificationBudget(state.tree()).designs() - 1;
    return Math.max(0, Math.min(plans, affordable) - state.verification().npvs().size());
  }
}
