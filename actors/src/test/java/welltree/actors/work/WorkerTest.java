package welltree.actors.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.apache.pekko.actor.testkit.typed.javadsl.FishingOutcomes;
import org.apache.pekko.actor.testkit.typed.javadsl.TestProbe;
import org.apache.pekko.actor.typed.ActorRef;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Study;
import welltree.engine.toy.ToyField;

class WorkerTest {
  private static final ActorTestKit KIT = ActorTestKit.create();
  private static final Study STUDY = ToyField.study(1, 1);

  private final TestProbe<QueueCommand> queue = KIT.createTestProbe();

  @AfterAll
  static void stop() {
    KIT.shutdownTestKit();
  }

  private static WorkerCommand assign(String id) {
    SimulatorSetup setup =
        new SimulatorSetup(
            "deck", "TOY.DATA", SimulatorVersion.withoutRevision(STUDY.simulators().search()));
    return new WorkerCommand.Assign(
        new Job(id, "study", "L", setup, STUDY.scenario(STUDY.baseCase()), null, List.of()));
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
  void aRollCallFindsMissingOnlyWhatIsNeitherRunningNorFinished(@TempDir Path folder) {
    DeckCache deckCache = new DeckCache(folder, Map.of("deck", folder));
    try (SimulationRunner runner =
        new SimulationRunner(1, (spec, deck) -> ToyField::simulate, deckCache)) {
      ActorRef<WorkerCommand> worker =
          KIT.spawn(
              Worker.create("node", false, runner, (deck, position) -> new byte[0], queue.ref()));
      worker.tell(assign("finished"));
      next(QueueCommand.Report.class);

      worker.tell(assign("running"));
      worker.tell(new WorkerCommand.RollCall(Set.of("finished", "running", "lost")));

      assertThat(next(QueueCommand.Missing.class).jobIds()).containsExactly("lost");
    }
  }
}
