package welltree.actors.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class BlockingAskTest {
  private static Optional<String> ask(ActorSystem<ActorRef<String>> system)
      throws InterruptedException {
    return BlockingAsk.ask(system, system, replyTo -> replyTo, Duration.ofSeconds(3));
  }

  @Test
  void aSystemThatEndsInsteadOfAnsweringLeavesNobodyWaiting() throws Exception {
    ActorSystem<ActorRef<String>> system =
        ActorSystem.create(Behaviors.receiveMessage(replyTo -> Behaviors.stopped()), "ending");

    assertThat(ask(system)).as("asked as it ends").isEmpty();
    system.getWhenTerminated().toCompletableFuture().get();
    assertThat(ask(system)).as("asked after its end").isEmpty();
  }
}
