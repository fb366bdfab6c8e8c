package welltree.actors.wire;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.javadsl.AskPattern;

/** How a plain thread asks an actor, in a system that may end at any moment. */
public final class BlockingAsk {
  /** An ended system fails at once, and whoever asks again should not spin. */
  private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMillis(100);

  private BlockingAsk() {}

  /** Returns the answer, or nothing if none comes in time. */
  public static <M, R> Optional<R> ask(
      ActorSystem<?> system, ActorRef<M> actor, Function<ActorRef<R>, M> message, Duration timeout)
      throws InterruptedException {
    try {
      return Optional.of(
          AskPattern.<M, R>ask(actor, message::apply, timeout, system.scheduler())
              .toCompletableFuture()
              // Pekko's own time-out dies with the system's scheduler, and then never fires.
              .get(timeout.toMillis(), TimeUnit.MILLISECONDS));
    } catch (ExecutionException | TimeoutException | IllegalStateException unanswered) {
      Thread.sleep(PAUSE_AFTER_FAILURE.toMillis());
      return Optional.empty();
    }
  }
}
