package welltree.dashboard.api;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.apache.pekko.NotUsed;
import org.apache.pekko.http.javadsl.model.sse.ServerSentEvent;
import org.apache.pekko.stream.ActorAttributes;
import org.apache.pekko.stream.Attributes;
import org.apache.pekko.stream.javadsl.Source;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.files.results.ResultsJson;
import welltree.persistence.journal.JournalException;

/** A server's streams of events. Each says how things stand once more before the server stops. */
final class EventStreams {
  private static final Logger LOG = LoggerFactory.getLogger(EventStreams.class);
  private static final Duration INTERVAL = Duration.ofMillis(500);
  private static final Duration PROBE_INTERVAL = Duration.ofMillis(100);
  private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);
  private static final Duration TIME_FOR_LAST_EVENTS = Duration.ofSeconds(10);

  /** Gives what to send as JSON, or nothing. */
  @FunctionalInterface
  interface Poll {
    Optional<?> next(boolean last) throws IOException, InterruptedException;
  }

  private final Set<CompletableFuture<?>> open = ConcurrentHashMap.newKeySet();
  private volatile boolean ending;

  /** A stream that ends after its last event. */
  Source<ServerSentEvent, NotUsed> of(String name, Poll poll) {
    return watched(events(name, poll));
  }

  /**
   * A stream whose client hangs up on the last event, which shows that it has arrived: a stopping
   * server resets its connections. Only a write notices that a client has gone.
   */
  Source<ServerSentEvent, NotUsed> untilHungUp(String name, Poll poll) {
    return watched(
        events(name, poll)
            .concatLazy(Source.tick(Duration.ZERO, PROBE_INTERVAL, ServerSentEvent.heartbeat())));
  }

  private Source<ServerSentEvent, ?> events(String name, Poll poll) {
    return Source.tick(Duration.ZERO, INTERVAL, "")
        .map(tick -> ending)
        .takeWhile(last -> !last, true)
        .mapConcat(last -> json(poll, last))
        .withAttributes(Attributes.apply(ActorAttributes.IODispatcher()))
        .async()
        .dropRepeated()
        .map(json -> ServerSentEvent.create(json, name))
        .keepAlive(KEEP_ALIVE, ServerSentEvent::heartbeat);
  }

  /** Ends every stream, and waits for that unless a client has stopped reading. */
  void end() {
    ending = true;
    CompletableFuture.allOf(open.toArray(CompletableFuture<?>[]::new))
        .orTimeout(TIME_FOR_LAST_EVENTS.toSeconds(), TimeUnit.SECONDS)
        .exceptionally(brokenOrSlow -> null)
        .join();
  }

  private Source<ServerSentEvent, NotUsed> watched(Source<ServerSentEvent, ?> stream) {
    return stream.watchTermination(
        (ticker, end) -> {
          open.removeIf(CompletableFuture::isDone);
          open.add(end.toCompletableFuture());
          return NotUsed.getInstance();
        });
  }

  /** A journal that is away for a while must not end the stream. */
  private static List<String> json(Poll poll, boolean last) throws InterruptedException {
    try {
      Optional<?> news = poll.next(last);
      return news.isEmpty() ? List.of() : List.of(ResultsJson.compact(news.get()));
    } catch (IOException | JournalException e) {
      LOG.debug("An event was left out", e);
      return List.of();
    } catch (RuntimeException e) {
      LOG.info("An event stream failed", e);
      throw e;
    }
  }
}
