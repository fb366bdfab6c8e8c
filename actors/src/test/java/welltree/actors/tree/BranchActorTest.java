package welltree.actors.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.pekko.persistence.testkit.javadsl.EventSourcedBehaviorTestKit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import welltree.engine.optimize.CmaEs;
import welltree.engine.optimize.Point;
import welltree.engine.search.Assignment;
import welltree.engine.search.Progress;
import welltree.engine.search.ScreenResults;
import welltree.engine.search.Search;
import welltree.engine.search.Task;
import welltree.engine.search.Track;
import welltree.engine.search.Trial;
import welltree.engine.select.Shortlist;
import welltree.engine.toy.ToyField;
import welltree.engine.toy.ToyRun;
import welltree.persistence.branch.BranchEvent;
import welltree.persistence.branch.BranchState;

class BranchActorTest extends EntityTest {
  private static final Assignment CONTROLS =
      new Assignment("L1C", STUDY, Task.first(STUDY, 1, STUDY.baseCase()), "");
  private static final Search SEARCH = new Search(CONTROLS, ToyField.footprint());

  private EventSourcedBehaviorTestKit<BranchCommand, BranchEvent, BranchState> actor;

  @BeforeEach
  void startActor() {
    actor = start(EntityType.BRANCH);
    advance();
  }

  private void advance() {
    actor.runCommand(new BranchCommand.Advance(CONTROLS, context(0, 0)));
  }

  /** Waits for the first orders, so that no event of the running actor follows these. */
  private void restartFrom(BranchEvent... events) {
    batchAfter(expectedAfter(0));
    actor.initialize((Object[]) events);
  }

  /** The search's progress without any actor. */
  private static Progress expectedAfter(int iterations) {
    Progress progress = ToyRun.proposing(SEARCH, SEARCH.beginning());
    while (progress.batches() < iterations) {
      progress = new ToyRun().step(SEARCH, progress);
    }
    return progress;
  }

  /** The runs of the batch in flight, the last proposed first. */
  private List<SimulationCommand.Order> batchAfter(Progress progress) {
    Set<String> keys = new HashSet<>(SEARCH.evaluate(progress, 0).missing().keySet());
    List<SimulationCommand.Order> runs = new ArrayList<>();
    while (!keys.isEmpty()) {
      SimulationCommand.Order order = next(simulations, SimulationCommand.Order.class);
      if (keys.remove(order.run().key())) {
        runs.add(0, order);
      }
    }
    return runs;
  }

  private SimulationCommand.Order failOneAndAwaitTheProbe() {
    List<SimulationCommand.Order> runs = batchAfter(expectedAfter(0));
    runs.get(0)
        .replyTo()
        .tell(new SimulationResult.Failed(runs.get(0).run().key(), "did not converge", false));
    runs.stream().skip(1).forEach(run -> run.replyTo().tell(success(run)));
    SimulationCommand.Order probe = next(simulations, SimulationCommand.Order.class);
    assertThat(probe.run().scenario()).isEqualTo(BASE_CASE);
    return probe;
  }

  @Test
  void neitherTheOrderOfResultsNorARestartFromASnapshotChangesTheSelection() {
    for (int iteration = 0; iteration < 60; iteration++) {
      List<SimulationCommand.Order> runs = batchAfter(expectedAfter(iteration));
      if (iteration == 55) {
        assertThat(actor.restart().state().progress()).isEqualTo(expectedAfter(55));
        advance();
        runs = batchAfter(expectedAfter(iteration));
      }
      runs.forEach(run -> run.replyTo().tell(success(run)));
    }

    assertThat(studies.expectMessageClass(StudyCommand.Conclude.class).selection())
        .isEqualTo(SEARCH.select(expectedAfter(60), STUDY.selection().top()));
  }

  @Test
  void theClusteringActorStartsTheChildrenThatTheStudyHasJournaled() {
    restartFrom(new BranchEvent.Started(expectedAfter(60)));
    advance();
    StudyCommand.Conclude conclusion = studies.expectMessageClass(StudyCommand.Conclude.class);
    branches.expectNoMessage();
    var child =
        new BranchCommand.Advance(
            new Assignment("L1C1F", STUDY, CONTROLS.task(), ""), context(0, 0));

    conclusion.replyTo().tell(new ClusteringCommand.StartChild(child));

    branches.expectMessage(child);
  }

  /** A search that can be asked, but that throws when it is told. */
  private static BranchEvent startWithABrokenOptimizer() {
    Point middle = Point.of(0.5, 0.5, 0.5);
    var broken = new CmaEs(2, middle, 0.1, List.of(1.0, 1.0, 1.0), List.of(), List.of());
    Track track = new Track(null, broken, 0, Shortlist.keeping(1), false);
    return new BranchEvent.Started(ToyRun.proposing(SEARCH, Progress.of(List.of(track), "")));
  }

  @Test
  void anExceptionInTheOptimizerPausesTheStudy() {
    var started = (BranchEvent.Started) startWithABrokenOptimizer();
    restartFrom(started);
    advance();

    batchAfter(started.beginning()).forEach(run -> run.replyTo().tell(success(run)));

    assertThat(studies.expectMessageClass(StudyCommand.Fail.class).failure().cause())
        .contains("A fault in welltree stopped L1C", "ArrayIndexOutOfBounds");
  }

  @Test
  void anExceptionInTheOptimizerDuringReplayPausesTheStudy() {
    var started = (BranchEvent.Started) startWithABrokenOptimizer();
    List<Trial> trials = new ToyRun().evaluate(SEARCH, started.beginning()).trials();
    restartFrom(started, new BranchEvent.BatchEvaluated(trials, List.of(), ScreenResults.NONE));

    advance();

    assertThat(studies.expectMessageClass(StudyCommand.Fail.class).failure().cause())
        .contains("A fault in welltree stopped L1C", "ArrayIndexOutOfBounds");
  }

  @Test
  void aFailureCountsAgainstItsDesignWhileTheBaseCaseStillRuns() {
    SimulationCommand.Order probe = failOneAndAwaitTheProbe();

    probe.replyTo().tell(success(probe));
    SimulationCommand.Order lastAttempt = next(simulations, SimulationCommand.Order.class);
    var result =
        actor.runCommand(
            new BranchCommand.Simulated(
                new SimulationResult.Failed(lastAttempt.run().key(), "did not converge", false)));

    assertThat(result.eventOfType(BranchEvent.BatchEvaluated.class).trials())
        .filteredOn(Trial.Failed.class::isInstance)
        .extracting("reason")
        .containsOnly("did not converge");
  }

  @Test
  void whenTheBaseCaseFailsTooTheStudyIsPausedAndTheBatchIsKept() {
    SimulationCommand.Order probe = failOneAndAwaitTheProbe();

    var result =
        actor.runCommand(
            new BranchCommand.Simulated(
                new SimulationResult.Failed(probe.run().key(), "no licence", false)));

    assertThat(result.events()).isEmpty();
    assertThat(studies.expectMessageClass(StudyCommand.Fail.class).failure().cause())
        .endsWith("no licence");
  }
}
