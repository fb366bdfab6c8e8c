package welltree.app.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.search.Task;
import welltree.engine.study.Study;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Tree;
import welltree.files.results.StudyProgress;
import welltree.files.study.StudyFile;
import welltree.persistence.study.BaseCase;
import welltree.persistence.study.Model;
import welltree.persistence.study.StudyEvent;
import welltree.persistence.study.StudyState;
import welltree.testsupport.Channels;

/** A study with two slots, whose verifier takes 60 s on the base case. */
class TimeLeftTest {
  private static final StudyEvent BASE_CASE_VERIFIED = new StudyEvent.BaseCaseVerified(baseCase());

  private final TimeLeft timeLeft = new TimeLeft();
  private StudyState state = StudyState.EMPTY;

  private static BaseCase baseCase() {
    return new BaseCase(List.of("key"), List.of(), Duration.ofSeconds(60));
  }

  private void start(String budget) {
    Study study =
        StudyFile.read(
                Channels.STUDY,
                List.of(
                    "simulator={verify: command, command: ['true'], verify-budget: "
                        + budget
                        + "}"))
            .study();
    apply(
        new StudyEvent.Created(
            new Model("", List.of(), ""), new Exploration(study, 0, study.baseCase(), null)),
        new StudyEvent.BranchOpened("L", Tree.MAIN, null, Task.first(study, 0, study.baseCase())),
        new StudyEvent.BaseCaseSimulated(baseCase()));
  }

  private void apply(StudyEvent... events) {
    for (StudyEvent event : events) {
      state = state.apply(event);
    }
  }

  private Long at(int seconds, int done, int left, int plansToCome, int verificationsLeft) {
    var progress =
        new StudyProgress(List.of(), done, left, plansToCome, verificationsLeft, null, null, null);
    return timeLeft.seconds(progress, state, 2, Duration.ofSeconds(seconds).toNanos());
  }

  @ParameterizedTest
  @CsvSource({"100, 300", "5, 120"})
  void theSearchsEstimateIncludesThePlansThatWillBeVerified(String budget, long verifying) {
    start(budget);
    at(0, 0, 1000, 10, 0);
    assertThat(at(10, 100, 900, 10, 0)).as("before the verifier's time is known").isNull();

    apply(BASE_CASE_VERIFIED);

    assertThat(at(20, 200, 800, 10, 0)).isEqualTo(80 + verifying);
  }

  @Test
  void plansThatTakeLongerThanTheBaseCaseRaiseTheEstimate() {
    start("100");
    apply(BASE_CASE_VERIFIED, new StudyEvent.BranchCancelled("L"));
    assertThat(at(0, 1000, 0, 0, 10)).isEqualTo(5 * 60);

    apply(
        new StudyEvent.SolutionVerified("L1", 1, null),
        new StudyEvent.SolutionVerified("L2", 1, null));

    assertThat(at(120, 1000, 0, 0, 8)).isEqualTo(4 * 120);
    assertThat(at(150, 1000, 0, 0, 8)).isEqualTo(4 * 120 - 30);
  }

  @Test
  void aSurveyGoesByItsOwnPaceAndTheSimulationsAfterItByTheBaseCase() {
    start("5");
    apply(BASE_CASE_VERIFIED);
    LongFunction<StudyProgress> surveyed =
        done ->
            new StudyProgress(
                List.of(), 0, 10, 0, 0, new StudyProgress.Survey(done, 1000 - done), null, null);

    assertThat(timeLeft.seconds(surveyed.apply(0), state, 2, 0)).isNull();
    // 800 runs at 20 a second, and 10 simulations of 60 s on two slots.
    assertThat(timeLeft.seconds(surveyed.apply(200), state, 2, Duration.ofSeconds(10).toNanos()))
        .isEqualTo(40 + 300);
  }
}
