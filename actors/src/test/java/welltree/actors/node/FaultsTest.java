package welltree.actors.node;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.engine.risk.Ensemble;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.Scenario;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Cycles;
import welltree.engine.study.Screen;
import welltree.engine.study.SimulatorSettings;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;

/** Faults in welltree or in a user's own simulator, none of which may leave a study waiting. */
class FaultsTest {
  private static final Study STUDY = ToyField.study(1, 3);

  @TempDir Path folder;

  private static Study study(Duration timeout, int retries) {
    var settings =
        new SimulatorSettings(
            SimulatorSpec.of(SimulatorSpec.Kind.CUSTOM), null, timeout, retries, null, Screen.NONE);
    return ToyField.study(1, settings, STUDY.levels(), STUDY.selection());
  }

  private String causeOfPause(Study study, Simulator simulator) throws Exception {
    try (ToyNode run = new ToyNode(folder, study, 1, (spec, deck) -> simulator)) {
      return run.untilIdle().state().activity().failure().cause();
    }
  }

  @Test
  void anExceptionInPlanningBranchesPausesTheStudy() throws Exception {
    Study impossible = ToyField.study(1, Ensemble.NONE, new Cycles(1, 0, -1), STUDY.levels());

    assertThat(causeOfPause(impossible, ToyField::simulate))
        .contains("A fault in welltree", "IllegalArgumentException: -1");
  }

  @Test
  void theTimeLimitHoldsEvenForASimulatorThatIgnoresInterrupts() throws Exception {
    Semaphore released = new Semaphore(0);
    Simulator stuck =
        scenario -> {
          released.acquireUninterruptibly();
          return ToyField.simulate(scenario);
        };

    try {
      assertThat(causeOfPause(study(Duration.ofMillis(100), 1), stuck))
          .contains("time limit of 0.1 s");
    } finally {
      released.release(2);
    }
  }

  @Test
  void anInterruptedExceptionThatNobodyCausedIsAFailure() throws Exception {
    Simulator interrupted =
        scenario -> {
          throw new InterruptedException("by itself");
        };

    assertThat(causeOfPause(study(null, 0), interrupted))
        .contains("InterruptedException: by itself");
  }

  @Test
  void aCheckedExceptionFromAnotherLanguageIsAFailure() throws Exception {
    Simulator unchecked =
        scenario -> FaultsTest.<RuntimeException>sneak(new TimeoutException("late"));

    assertThat(causeOfPause(study(null, 0), unchecked)).contains("TimeoutException: late");
  }

  @SuppressWarnings("unchecked")
  private static <E extends Exception> Forecast sneak(Exception exception) throws E {
    throw (E) exception;
  }

  @Test
  void aFatalErrorEndsTheNodeButNotTheJvmOfAUsersProgram() throws Exception {
    try (ToyNode run = new ToyNode(folder, STUDY, 0, (spec, deck) -> ToyField::simulate)) {
      assertThat(run.node.hasCrashed()).isFalse();

      run.node
          .incarnation()
          .system()
          .tell(
              () -> {
                throw new OutOfMemoryError("made up by a test");
              });

      await().atMost(Duration.ofMinutes(2)).until(run.node::hasCrashed);
    }
  }

  @Test
  void aPermanentFailureIsNeitherRepeatedNorFollowedByAProbe() throws Exception {
    List<Scenario> attempts = new CopyOnWriteArrayList<>();
    Simulator failing =
        scenario -> {
          attempts.add(scenario);
          if (scenario.wells().get(1).column().j() == 1) {
            throw SimulationException.permanent("does not converge");
          }
          return ToyField.simulate(scenario);
        };
    var settings =
        new SimulatorSettings(STUDY.simulators().search(), null, null, 2, null, Screen.NONE);
    Study study = ToyField.study(1, settings, ToyField.study(1, 8).levels(), STUDY.selection());

    try (ToyNode run = new ToyNode(folder, study, 2, (spec, deck) -> failing)) {
      assertThat(run.untilIdle().counts().failed()).isPositive();
      assertThat(attempts).doesNotHaveDuplicates();
    }
  }
}
