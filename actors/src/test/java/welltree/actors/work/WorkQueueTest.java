package welltree.actors.work;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.apache.pekko.actor.testkit.typed.annotations.JUnit5TestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.JUnit5TestKitBuilder;
import org.apache.pekko.actor.testkit.typed.javadsl.TestKitJUnit5Extension;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;

@ExtendWith(TestKitJUnit5Extension.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class WorkQueueTest {
  private static final Study STUDY = ToyField.study(1, 1);
  private static final SimulatorSetup SETUP =
      new SimulatorSetup(
          "deck",
          "TOY.DATA",
          SimulatorVersion.withoutRevision(SimulatorSpec.of(SimulatorSpec.Kind.FLOW)));

  @JUnit5TestKit
  public ActorTestKit kit =
      new JUnit5TestKitBuilder()
          .withCustomConfig(
              ConfigFactory.parseString("pekko.actor.testkit.typed.single-expect-default = 30s"))
          .build();

  private ActorRef<QueueCommand> queue;
  private TestProbe<JobResult> results;
  private TestProbe<WorkerCommand> first;
  private TestProbe<WorkerCommand> second;

  @BeforeEach
  void start() {
    queue = kit.spawn(WorkQueue.create(Duration.ofDays(1)));
    queue.tell(new QueueCommand.Open());
    results = kit.createTestProbe();
    first = kit.createTestProbe();
    second = kit.createTestProbe();
  }

  /** A job's id is its study, its lane and a number, one character each. */
  private void submit(String id, String... failedOn) {
    Job job =
        new Job(
            id,
            id.substring(0, 1),
            id.substring(1, 2),
            SETUP,
            STUDY.scenario(STUDY.baseCase()),
            null,
            Duration.ZERO,
            false,
            List.of(failedOn));
    queue.tell(new QueueCommand.Submit(job, results.ref()));
  }

  private void offer(
      TestProbe<WorkerCommand> worker,
      int slots,
      Set<String> running,
      Set<String> finished,
      SimulatorSetup... unable) {
    String node = worker.equals(first) ? "first" : "second";
    queue.tell(
        new QueueCommand.Offer(
            worker.ref(), node, slots, running, finished, Set.of(unable), Set.of(), 1));
  }

  private void offer(TestProbe<WorkerCommand> worker, int slots) {
    offer(worker, slots, Set.of(), Set.of());
  }

  private static List<String> assigned(TestProbe<WorkerCommand> worker, int count) {
    return worker.receiveSeveralMessages(count).stream()
        .map(command -> ((WorkerCommand.Assign) command).job().id())
        .toList();
  }

  @Test
  void studiesTakeTurnsAndSoDoTheBranchesOfEach() {
    List.of("Aa1", "Aa2", "Aa3", "Ab1", "Ba1", "Ba2").forEach(this::submit);

    offer(first, 6);

    assertThat(assigned(first, 6)).containsExactly("Aa1", "Ba1", "Ab1", "Ba2", "Aa2", "Aa3");
  }

  @Test
  void aWorkerGetsNoMoreThanItsFreeSlots() {
    List.of("Aa1", "Aa1", "Aa2").forEach(this::submit);
    offer(first, 1);
    assertThat(assigned(first, 1)).containsExactly("Aa1");
    first.expectNoMessage();

    JobResult result = new JobResult.Failed("Aa1", "first", "", "", false);
    queue.tell(new QueueCommand.Report(first.ref(), result));

    results.expectMessage(result);
    assertThat(assigned(first, 1)).containsExactly("Aa2");
  }

  @Test
  void aLostWorkersRunsGoToAnother() {
    submit("Aa1");
    offer(first, 1);
    assigned(first, 1);
    offer(second, 1);

    first.stop();

    assertThat(assigned(second, 1)).containsExactly("Aa1");
  }

  @Test
  void anAssignmentKeepsItsSlotAndIsSentAgainOnlyOnceItIsKnownToBeLost() {
    submit("Aa1");
    submit("Aa2");
    offer(first, 1);
    assigned(first, 1);

    offer(first, 1);
    first.expectMessage(new WorkerCommand.RollCall(Set.of("Aa1")));
    first.expectNoMessage();

    queue.tell(new QueueCommand.Missing(first.ref(), Set.of("Aa1", "Aa2")));
    assertThat(assigned(first, 1)).containsExactly("Aa1");
    first.expectNoMessage();
  }

  @Test
  void aResultThatWaitsForTheJournalIsRepeatedByTheQueueAlone() {
    submit("Aa1");
    offer(first, 1);
    assigned(first, 1);
    JobResult result = new JobResult.Failed("Aa1", "first", "", "", false);
    queue.tell(new QueueCommand.Report(first.ref(), result));
    results.expectMessage(result);

    offer(first, 1, Set.of(), Set.of("Aa1"));
    first.expectNoMessage();
    first.stop();
    offer(second, 1);
    submit("Aa1");

    results.expectMessage(result);
    second.expectNoMessage();
  }

  @Test
  void aNewQueueAdoptsWhatWorkersHoldInsteadOfRunningItAgain() {
    offer(first, 1, Set.of("Aa1"), Set.of("Aa2"));
    offer(second, 2);
    submit("Aa1");
    submit("Aa2");

    offer(first, 1, Set.of("Aa1"), Set.of("Aa2"));

    assertThat(assigned(first, 1)).as("the call for its kept result").containsExactly("Aa2");
    second.expectNoMessage();
  }

  @Test
  void aResultThatAWorkerHasKeptIsCalledForAsSoonAsItIsWanted() {
    offer(first, 1, Set.of(), Set.of("Aa1"));
    submit("Aa1");

    assertThat(assigned(first, 1)).containsExactly("Aa1");
  }

  @Test
  void aWorkerIsAskedForItsStateOnlyIfItIsUnknownOrAMessageIsLost() {
    queue.tell(new QueueCommand.Alive(first.ref(), 0));
    first.expectMessage(new WorkerCommand.SendOffer());

    offer(first, 1);
    queue.tell(new QueueCommand.Alive(first.ref(), 1));
    long before = first.expectMessageClass(WorkerCommand.Tally.class).sent();
    submit("Aa1");
    assigned(first, 1);
    queue.tell(
        new QueueCommand.Report(first.ref(), new JobResult.Failed("Aa1", "", "", "", false)));
    queue.tell(new QueueCommand.Alive(first.ref(), 2));
    first.expectMessage(new WorkerCommand.Tally(before + 1));

    queue.tell(new QueueCommand.Alive(first.ref(), 3));
    first.expectMessage(new WorkerCommand.SendOffer());
  }

  @Test
  void aWorkerThatLacksTheSimulatorGivesTheJobBack() {
    submit("Aa1");
    offer(first, 1);
    offer(first, 1, Set.of(), Set.of(), SETUP);
    TestProbe<QueueStatus> status = kit.createTestProbe();
    queue.tell(new QueueCommand.Inspect("A", status.ref()));
    assertThat(status.receiveMessage().stranded()).containsExactly("flow");

    offer(second, 1);

    assertThat(assigned(second, 1)).containsExactly("Aa1");
  }

  @Test
  void aRetryAvoidsTheNodeWhereItFailedUnlessThereIsNoOther() {
    offer(first, 9);
    offer(second, 1);

    submit("Aa1", "first");
    submit("Aa2", "first", "second");

    assertThat(assigned(second, 1)).containsExactly("Aa1");
    assertThat(assigned(first, 1)).containsExactly("Aa2");
  }

  @Test
  void withdrawingALaneAbortsItsRunsAlone() {
    List.of("Aa1", "Ab1", "Ba1").forEach(this::submit);
    offer(first, 3);
    assigned(first, 3);

    queue.tell(new QueueCommand.Withdraw("A", "a"));

    first.expectMessage(new WorkerCommand.Release("Aa1"));
    first.expectNoMessage();
  }
}
