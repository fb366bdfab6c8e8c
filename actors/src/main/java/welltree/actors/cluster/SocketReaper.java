package welltree.actors.cluster;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.Done;
import org.apache.pekko.actor.CoordinatedShutdown;
import org.apache.pekko.actor.PoisonPill;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.io.Tcp;

/**
 * Bounds a node's shutdown. Remoting waits for each peer to close its end of a connection, and
 * after a partition one may never do so. The node would then keep its port for good, and not
 * rejoin.
 */
public final class SocketReaper {
  /** Well beyond the time that remoting takes to flush its last messages. */
  private static final Duration GRACE = Duration.ofSeconds(4);

  private SocketReaper() {}

  public static void attend(ActorSystem<?> system) {
    var parentOfEverySocket = Tcp.get(system).manager();
    // The system's own scheduler may be gone by then.
    Executor later = CompletableFuture.delayedExecutor(GRACE.toMillis(), TimeUnit.MILLISECONDS);
    CoordinatedShutdown.get(system)
        .addTask(
            CoordinatedShutdown.PhaseBeforeActorSystemTerminate(),
            "reap-sockets",
            () -> {
              later.execute(
                  () -> parentOfEverySocket.tell(PoisonPill.getInstance(), parentOfEverySocket));
              return CompletableFuture.completedFuture(Done.getInstance());
            });
  }
}
