package welltree.actors.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.FishingOutcomes;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;

class WorkerTest {
  private static final ActorTestKit KIT = ActorTestKit.create();
  private static final Study STUDY = ToyField.study(1, 1);

  private final TestProbe<QueueCommand> queue = KIT.createTestProbe();

  @TempDir Path folder;
  @AutoClose private SimulationRunner runner;

  @AfterAll
  static void stop() {
    KIT.shutdownTestKit();
  }

  static Job job(String id, Duration expectedTime) {
    SimulatorSetup setup =
        new SimulatorSetup(
            "deck", "TOY.DATA", SimulatorVersion.withoutRevision(STUDY.simulators().search()));
    return new Job(
        id,
        "study",
        "L",
        setup,
        STUDY.scenario(STUDY.baseCase()),
        null,
        expectedTime,
        false,
        List.of());
  }

  private static WorkerCommand assign(String id) {
    return new WorkerCommand.Assign(job(id, Duration.ZERO));
  }

  private ActorRef<WorkerCommand> start(SimulatorFactory simulators, Allocation allocation) {
    runner =
        new SimulationRunner(
            2, simulators, new DeckCache(folder, Map.of("deck", folder)), allocation);
    ActorRef<WorkerCommand> worker =
        KIT.spawn(
            Worker.create("node", false, runner, (deck, position) -> new byte[0], queue.ref()));
    next(QueueCommand.Offer.class);
    return worker;
  }

  private static Simulator endless() {
    return scenario -> {
      new CountDownLatch(1).await();
      throw new AssertionError();
    };
  }

  private static Allocation lasting(Duration length) {
    return new Allocation("job 7", length, Duration.ofDays(1), () -> 0);
  }

  private <T> T next(Class<T> type) {
    List<QueueCommand> heard =
        queue.fishForMessage(
            Duration.ofMinutes(1),
            command ->
                type.isInstance(command)
                    ? FishingOutcomes.complete()
                    : FishingOutcomes.continueAndIgnore());
    return type.cast(heard.get(0));
  }

  @Test
  void aRollCallFindsMissingOnlyWhatIsNeitherRunningNorFinished() {
    ActorRef<WorkerCommand> worker = start((spec, deck) -> ToyField::simulate, null);
    worker.tell(assign("finished"));
    next(QueueCommand.Report.class);

    worker.tell(assign("running"));
    worker.tell(new WorkerCommand.RollCall(Set.of("finished", "running", "lost")));

    assertThat(next(QueueCommand.Missing.class).jobIds()).containsExactly("lost");
  }

  @Test
  void aBusyWorkerNamesItsRunsOnlyOnceItHasMissedAMessage() {
    ActorRef<WorkerCommand> worker = start((spec, deck) -> endless(), null);
    worker.tell(assign("running"));
    worker.tell(new WorkerCommand.Tally(1));

    assertThat(queue.receiveSeveralMessages(2, Duration.ofMinutes(1)))
        .containsOnly(new QueueCommand.Alive(worker, 1));

    worker.tell(new WorkerCommand.Tally(2));
    QueueCommand.Offer offer = next(QueueCommand.Offer.class);
    assertThat(offer.running()).containsExactly("running");
    assertThat(offer.sent()).isEqualTo(2);
  }

  @Test
  void anAbortedRunIsFollowedByAnOfferWithoutIt() {
    ActorRef<WorkerCommand> worker = start((spec, deck) -> endless(), null);
    worker.tell(assign("aborted"));
    worker.tell(assign("kept"));
    worker.tell(new WorkerCommand.Release("aborted"));

    assertThat(next(QueueCommand.Offer.class).running()).containsExactly("kept");
  }

  @Test
  void aWorkerInABatchJobKeepsItsRunsAndDeclinesOneThatItCouldNotFinish() {
    ActorRef<WorkerCommand> worker = start((spec, deck) -> endless(), lasting(Duration.ofHours(1)));
    worker.tell(new WorkerCommand.Assign(job("short", Duration.ofMinutes(30))));
    worker.tell(new WorkerCommand.Assign(job("long", Duration.ofMinutes(50))));

    QueueCommand.Offer offer = next(QueueCommand.Offer.class);
    assertThat(offer.running()).containsExactly("short");
    assertThat(offer.slots()).isZero();
    assertThat(offer.node()).isEqualTo("job 7 on node");
  }

  @Test
  void aBatchJobThatCannotSetUpItsSimulatorFails() {
    Allocation allocation = lasting(Duration.ofHours(1));
    SimulatorFactory lacking =
        (spec, deck) -> {
          throw new BadInputException("'flow' is not on the PATH.");
        };
    start(lacking, allocation).tell(assign("any"));
    next(QueueCommand.Offer.class);

    assertThat(allocation.ending())
        .contains(new Allocation.Ending("'flow' is not on the PATH.", true));
  }
}
