package welltree.app.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Study;
import welltree.files.study.LevelSize;
import welltree.files.study.StudyFile;
import welltree.testsupport.Channels;

/**
 * Two slots. With the allowance of a half, a run takes 1 min in the search and 1 h on the verifier.
 */
class BudgetFitTest {
  private static Study study(String simulator) {
    return StudyFile.read(
            Channels.STUDY,
            List.of(
                "simulator=" + simulator,
                "levels=[{optimize: placement, simulations: 600}, {optimize: controls, simulations: 300}]"))
        .study();
  }

  private static Study fitted(String simulator, Duration time) {
    Study study = study(simulator);
    Map<SimulatorSpec, RunTime> times = new HashMap<>();
    times.put(study.simulators().search(), new RunTime(Duration.ofSeconds(40), false));
    Optional.ofNullable(study.simulators().verifier())
        .ifPresent(verifier -> times.put(verifier, new RunTime(Duration.ofMinutes(40), false)));
    return new BudgetFit(study, new Pace(times, 2)).within(time);
  }

  private static List<Long> budgets(Study study) {
    return LevelSize.of(study).stream().map(LevelSize::mostSimulations).toList();
  }

  @Test
  void theLevelsShareWhatTheBaseCaseLeaves() {
    // 960 runs fit, and 640 + 320 + 1 are one too many.
    assertThat(budgets(fitted("{verify: none}", Duration.ofHours(8)))).containsExactly(630L, 315L);
  }

  @Test
  void aSlowVerifierGetsAThirdOfTheTime() {
    Study fitted = fitted("{verify: command, command: ['true']}", Duration.ofHours(9));
    assertThat(fitted.simulators().verifyBudget()).isEqualTo(6);
    assertThat(budgets(fitted)).containsExactly(470L, 235L);
  }

  @Test
  void aTimeThatNoSearchFitsIsRefused() {
    assertThatThrownBy(() -> fitted("{verify: none}", Duration.ofMinutes(1)))
        .hasMessageContainingAll("too short", "40 s in builtin");
  }
}
