package welltree.actors.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.time.Duration;
import org.apache.pekko.actor.CoordinatedShutdown;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.stream.javadsl.Sink;
import org.apache.pekko.stream.javadsl.Tcp;
import org.junit.jupiter.api.Test;

class SocketReaperTest {
  @Test
  void aSystemThatDoesNotTerminateStillGivesUpItsPort() throws Exception {
    Config stuck =
        ConfigFactory.parseString(
            """
        pekko.coordinated-shutdown.terminate-actor-system = off
        pekko.coordinated-shutdown.run-by-actor-system-terminate = off
        """);
    ActorSystem<Void> system = ActorSystem.create(Behaviors.empty(), "stuck", stuck);
    try {
      SocketReaper.attend(system);
      Tcp.ServerBinding binding =
          Tcp.get(system)
              .bind("127.0.0.1", 0)
              .to(Sink.ignore())
              .run(system)
              .toCompletableFuture()
              .get();
      Endpoint port = new Endpoint("127.0.0.1", binding.localAddress().getPort());

      CoordinatedShutdown.get(system)
          .runAll(CoordinatedShutdown.clusterDowningReason())
          .toCompletableFuture()
          .get();

      assertThat(port.whyUnbindable()).isPresent();
      await().atMost(Duration.ofMinutes(1)).until(() -> port.whyUnbindable().isEmpty());
    } finally {
      system.terminate();
    }
  }
}
