package welltree.bridge.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.fixtures.ArrayBytes;
import welltree.bridge.fixtures.Decks;
import welltree.bridge.fixtures.Scenarios;
import welltree.bridge.model.Reservoir;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorSpec;
import welltree.testsupport.Processes;

/** Each stand-in is a shell script, with the deck in $1 and the test's folder in $2. */
@EnabledOnOs(OS.LINUX)
@Timeout(60)
class MisbehavingSimulatorTest {
  private static final String FINISH = "cp \"$2\"/SMALL.SMSPEC \"$2\"/SMALL.UNSMRY .; ";
  private static final String HANG = "sleep 300 & echo $! > \"$2\"/pids; wait";

  @TempDir Path folder;
  private Reservoir reservoir;
  private Path work;

  /** Beside the user's deck lie the complete results of an earlier run. */
  @BeforeEach
  void writeDeckAndOldResults() throws IOException {
    reservoir = Decks.small().readIn(folder);
    work = folder.resolve("work $HOME; 'x'");
    ArrayBytes.specification("SM3").writeTo(folder.resolve("SMALL.SMSPEC"));
    ArrayBytes.rows(30, 60).writeTo(folder.resolve("SMALL.UNSMRY"));
    ArrayBytes.rows(30).writeTo(folder.resolve("half"));
  }

  @Test
  void aGoodRunGetsItsDeckAsOneArgumentAndLeavesNoFolder() throws Exception {
    Forecast forecast =
        standIn("test \"$1\" -ef SMALL.DATA || exit; " + FINISH).simulate(Scenarios.base());

    assertThat(forecast.production().atHorizon().oil()).isEqualTo(180);
    assertThat(forecast.warnings()).isEmpty();
    assertThat(work).isEmptyDirectory();
  }

  @Test
  void runsAreKeptOnRequestEachInAFreshFolder() throws Exception {
    Simulator simulator = standIn("test -e SMALL.UNSMRY && exit; " + FINISH, true);

    simulator.simulate(Scenarios.base());
    simulator.simulate(Scenarios.base());

    assertThat(runFolders()).hasSize(2).allMatch(run -> Files.exists(run.resolve("SMALL.UNSMRY")));
  }

  @Test
  void aCrashAtExitStillCountsWithAWarning() throws Exception {
    assertThat(standIn(FINISH + "kill -ABRT $$").simulate(Scenarios.base()).warnings())
        .singleElement()
        .asString()
        .contains("code 134");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "true | sh exited with code 0, and there is no SMALL.SMSPEC",
        FINISH
            + "cp \"$2\"/half SMALL.UNSMRY | the summary ends at day 30, not at the horizon, day 60",
        FINISH + "truncate -s -6 SMALL.UNSMRY | it ends in the middle of an array",
        "echo cannot reach the licence server >&2; exit 3 | cannot reach the licence server",
        "echo Error: No space left on device; echo; seq 50000; exit 1 | It said: \"Error: No space left on device\""
      })
  void aRunWithoutAWholeSummaryFailsAndKeepsItsLog(String script, String message)
      throws IOException {
    SimulationException failure = failureOf(standIn(script));

    assertThat(failure).hasMessageContainingAll(message, runFolders().get(0).toString());
    assertThat(failure.log().length()).isLessThanOrEqualTo(16 * 1024);
    assertThat(Files.readString(runFolders().get(0).resolve("simulator.log")))
        .endsWith(failure.log());
  }

  @Test
  void aHangEndsAtTheTimeLimit() throws Exception {
    LimitedRun run = runUntilItHangs(HANG);

    assertThat(run.failure())
        .hasMessageContaining("was stopped at the time limit of " + run.seconds() + " s");
    assertThat(Processes.await(folder.resolve("pids"), 1)).noneMatch(Processes::isRunning);
  }

  @Test
  void aHangAtExitStillCountsWithAWarning() throws Exception {
    Forecast forecast = runUntilItHangs(FINISH + HANG).forecast();

    assertThat(forecast.warnings()).singleElement().asString().contains("time limit");
  }

  @Test
  void aWellThatFlowGaveUpOnGetsAWarning() throws Exception {
    Simulator simulator =
        standIn(FINISH + "echo Well P will be shut because it cannot get converged.");

    assertThat(simulator.simulate(Scenarios.base()).warnings())
        .singleElement()
        .asString()
        .startsWith("Well P");
  }

  @Test
  void anInterruptEndsTheRunAndIsNoFailure() throws Exception {
    ExecutorService thread = Executors.newSingleThreadExecutor();
    Future<Forecast> run = thread.submit(() -> standIn(HANG).simulate(Scenarios.base()));
    List<Long> pids = Processes.await(folder.resolve("pids"), 1);

    thread.shutdownNow();

    assertThatThrownBy(run::get).hasCauseInstanceOf(InterruptedException.class);
    assertThat(pids).noneMatch(Processes::isRunning);
    assertThat(work).isEmptyDirectory();
  }

  @Test
  void anInterruptWhileTheDeckIsWrittenIsNoFailureEither() {
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> standIn(FINISH).simulate(Scenarios.base()))
        .isInstanceOf(InterruptedException.class);
  }

  @Test
  void onlyTheLatestFailedRunsAreKept() throws IOException {
    SimulationException last = null;
    for (int attempt = 0; attempt < RunFolders.MOST_FAILURES_KEPT + 2; attempt++) {
      last = failureOf(standIn("exit 1"));
    }

    String message = last.getMessage();
    assertThat(runFolders())
        .hasSize(RunFolders.MOST_FAILURES_KEPT)
        .anyMatch(run -> message.endsWith(run.toString()));
  }

  @Test
  void cleaningUpSparesWhatIsNotOursAndRemovesWhatAKilledStudyLeft() throws Exception {
    Path precious = Decks.write(folder.resolve("data/precious"), "x");
    Path lookalike = Decks.write(work.resolve("run-1/notes"), "x");
    Path inUse = new RunFolders(work).create();
    Path ofAnEarlierProcessWithOurId = new RunFolders(work).create().resolve(".welltree-run");
    assertThat(ofAnEarlierProcessWithOurId.toFile().setLastModified(1000)).isTrue();
    Decks.write(work.resolve("run-2/.welltree-run"), "running in process 999999999");

    standIn("ln -s \"$2\"/data linked; ln -s \"$2\"/data/precious file; " + FINISH)
        .simulate(Scenarios.base());

    assertThat(precious).exists();
    assertThat(runFolders()).containsExactlyInAnyOrder(lookalike.getParent(), inUse);
  }

  /** A process id means nothing on another machine, or in another container. */
  @Test
  void aWorkerSparesTheRunsOfAnotherMachineThatSharesItsFolder() throws Exception {
    RunFolders elsewhere = new RunFolders(work, "another machine");
    Path failed = elsewhere.create();
    elsewhere.keepFailed(failed);
    Path running = elsewhere.create();
    Path marker = running.resolve(".welltree-run");
    Files.writeString(
        marker,
        Files.readString(marker).replace(" " + ProcessHandle.current().pid(), " 999999999"));

    for (int attempt = 0; attempt < RunFolders.MOST_FAILURES_KEPT; attempt++) {
      failureOf(standIn("exit 1"));
    }
    assertThat(runFolders()).contains(running, failed);

    elsewhere = new RunFolders(work, "another machine");
    elsewhere.create();
    assertThat(running).doesNotExist();
  }

  @Test
  void aWorkFolderThatCannotBeWrittenIsAFailedSimulation() {
    Decks.write(work, "a file");

    assertThat(failureOf(standIn(FINISH)))
        .hasMessageContainingAll("could not be made", work.toString());
  }

  @Test
  void aMissingProgramIsNamedBeforeAndWhenItRuns() {
    SimulatorSpec missing = command(false, folder.resolve("absent").toString());

    assertThat(ExternalSimulator.whyUnavailable(missing))
        .get()
        .asString()
        .contains("absent' is not an executable file");
    assertThat(ExternalSimulator.whyUnavailable(command(false, "sh"))).isEmpty();
    assertThat(failureOf(ExternalSimulator.of(missing, reservoir, work)))
        .hasMessageContaining("not an executable file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(sleep 1; " + FINISH + ") &",
        FINISH + "cp \"$2\"/half SMALL.UNSMRY; (sleep 1; " + FINISH + ") &"
      })
  void aSummaryThatAppearsOrGrowsAfterTheExitIsWaitedFor(String script) throws Exception {
    Forecast forecast =
        ExternalSimulator.of(shell(script, false), reservoir, work).simulate(Scenarios.base());

    assertThat(forecast.production().atHorizon().oil()).isEqualTo(180);
    assertThat(forecast.warnings()).isEmpty();
  }

  @Test
  void noSummaryIsWaitedForAfterAnError() {
    Waits forever = new Waits(Duration.ofDays(1), Duration.ZERO, Duration.ZERO);
    SimulatorSpec failing = shell("echo Error: no convergence", false);

    assertThat(
            failureOf(
                new ExternalSimulator(failing, reservoir, new RunFolders(work), null, forever)))
        .hasMessageContaining("no convergence");
  }

  private record LimitedRun(double seconds, Forecast forecast, SimulationException failure) {}

  /**
   * On a busy machine the limit may come before the hang, and is then tried three times as long.
   */
  private LimitedRun runUntilItHangs(String script) throws InterruptedException {
    for (double seconds = 0.5; ; seconds *= 3) {
      Simulator simulator =
          standIn(script).withTimeLimit(Duration.ofMillis((long) (1000 * seconds)));
      LimitedRun run;
      try {
        run = new LimitedRun(seconds, simulator.simulate(Scenarios.base()), null);
      } catch (SimulationException failure) {
        run = new LimitedRun(seconds, null, failure);
      }
      if (folder.resolve("pids").toFile().length() > 0) {
        return run;
      }
    }
  }

  private Simulator standIn(String script) {
    return standIn(script, false);
  }

  private Simulator standIn(String script, boolean keepRuns) {
    Waits none = new Waits(Duration.ZERO, Duration.ZERO, Duration.ZERO);
    return new ExternalSimulator(
        shell(script, keepRuns), reservoir, new RunFolders(work), null, none);
  }

  private SimulatorSpec shell(String script, boolean keepRuns) {
    return command(keepRuns, "sh", "-c", script, "sh", "{deck}", folder.toString());
  }

  private static SimulatorSpec command(boolean keepRuns, String... arguments) {
    return new SimulatorSpec(SimulatorSpec.Kind.COMMAND, List.of(arguments), keepRuns);
  }

  private static SimulationException failureOf(Simulator simulator) {
    return catchThrowableOfType(
        SimulationException.class, () -> simulator.simulate(Scenarios.base()));
  }

  private List<Path> runFolders() throws IOException {
    try (Stream<Path> entries = Files.list(work)) {
      return entries.toList();
    }
  }
}
