package welltree.actors.work;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.SupervisorStrategy;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import welltree.actors.wire.BlockingAsk;
import welltree.actors.wire.WireMessage;
import welltree.persistence.model.Blobs;

/**
 * Serves decks from the journal, a chunk at a time. It blocks, so it needs a blocking dispatcher.
 */
public final class DeckServer {
  private static final Duration ANSWER_TIME = Duration.ofSeconds(10);

  public record Fetch(String deck, int position, ActorRef<Chunk> replyTo) implements WireMessage {}

  @SuppressWarnings("ArrayRecordComponent") // Read once and never compared.
  public record Chunk(byte[] bytes) implements WireMessage {}

  private DeckServer() {}

  public static Behavior<Fetch> create(Blobs blobs) {
    Behavior<Fetch> serving =
        Behaviors.receiveMessage(
            fetch -> {
              fetch.replyTo().tell(new Chunk(blobs.chunk(fetch.deck(), fetch.position())));
              return Behaviors.same();
            });
    return Behaviors.supervise(serving).onFailure(SupervisorStrategy.resume());
  }

  /** Asks until there is an answer: a head that is failing over is no reason to fail a run. */
  public static DeckSource client(ActorRef<Fetch> server, ActorSystem<?> system) {
    return (deck, position) -> {
      while (!system.whenTerminated().isCompleted()) {
        Optional<Chunk> chunk =
            BlockingAsk.ask(
                system, server, replyTo -> new Fetch(deck, position, replyTo), ANSWER_TIME);
        if (chunk.isPresent()) {
          return chunk.get().bytes();
        }
      }
      throw new IOException("The deck could not be fetched, since this node has left its cluster");
    };
  }
}
