package welltree.actors.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.persistence.testkit.javadsl.EventSourcedBehaviorTestKit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import welltree.actors.work.Job;
import welltree.actors.work.JobResult;
import welltree.actors.work.QueueCommand;
import welltree.engine.simulation.Forecast;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.toy.ToyField;
import welltree.persistence.simulation.SimulationEvent;
import welltree.persistence.simulation.SimulationState;

class SimulationActorTest extends EntityTest {
  private static final Forecast FORECAST = ToyField.simulate(BASE_CASE);

  private EventSourcedBehaviorTestKit<SimulationCommand, SimulationEvent, SimulationState> actor;
  private TestProbe<SimulationResult> asker;

  @BeforeEach
  void startActor() {
    actor = start(EntityType.SIMULATION);
    asker = kit.createTestProbe();
  }

  private void ask(int retries, int round) {
    actor.runCommand(
        new SimulationCommand.Order(
            context(retries, round),
            new SimulationRequest(
                "key", SimulatorVersion.withoutRevision(STUDY.simulators().search()), 0, BASE_CASE),
            "L",
            asker.ref()));
  }

  private Job submitted() {
    return next(queue, QueueCommand.Submit.class).job();
  }

  private List<SimulationEvent> succeed(Job job) {
    return actor
        .runCommand(
            new SimulationCommand.JobEnded(
                new JobResult.Succeeded(job.id(), "a", FORECAST, Duration.ofSeconds(1))))
        .events();
  }

  private void fail(Job job, String node) {
    actor.runCommand(
        new SimulationCommand.JobEnded(
            new JobResult.Failed(job.id(), node, "no licence", "log", false)));
  }

  @Test
  void aJournaledResultIsNeverSimulatedAgain() {
    ask(0, 0);
    Job job = submitted();
    succeed(job);
    SimulationResult first = asker.receiveMessage();
    queue.expectMessage(new QueueCommand.Settle(job.id()));

    actor.restart();
    ask(0, 0);

    asker.expectMessage(first);
    queue.expectNoMessage();
  }

  @Test
  void aLateDuplicateResultIsIgnored() {
    ask(0, 0);
    Job job = submitted();

    assertThat(succeed(job)).hasSize(1);
    assertThat(succeed(job)).isEmpty();
  }

  @Test
  void aFailureIsRetriedElsewhereAndThenReported() {
    ask(1, 0);
    Job first = submitted();
    fail(first, "sick node");
    asker.expectNoMessage();

    Job second = submitted();
    fail(second, "another node");

    assertThat(second.id()).isNotEqualTo(first.id());
    assertThat(second.failedOn()).containsExactly("sick node");
    asker.expectMessage(new SimulationResult.Failed("key", "no licence", false));
  }

  @Test
  void aFailureStandsUntilTheStudyIsResumed() {
    ask(0, 0);
    fail(submitted(), "a");
    ask(0, 0);
    assertThat(asker.receiveSeveralMessages(2))
        .containsOnly(new SimulationResult.Failed("key", "no licence", false));

    ask(0, 1);
    succeed(submitted());

    asker.expectMessageClass(SimulationResult.Succeeded.class);
  }
}
