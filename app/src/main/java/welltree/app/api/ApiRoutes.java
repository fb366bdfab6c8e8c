package welltree.app.api;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.apache.pekko.NotUsed;
import org.apache.pekko.http.javadsl.marshalling.sse.EventStreamMarshalling;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.sse.ServerSentEvent;
import org.apache.pekko.http.javadsl.server.AllDirectives;
import org.apache.pekko.http.javadsl.server.PathMatchers;
import org.apache.pekko.http.javadsl.server.Route;
import org.apache.pekko.http.javadsl.unmarshalling.Unmarshaller;
import org.apache.pekko.stream.ActorAttributes;
import org.apache.pekko.stream.Supervision;
import org.apache.pekko.stream.javadsl.Source;
import welltree.app.results.ResultsJson;

/** The routes under /api. */
final class ApiRoutes extends AllDirectives {
  private static final Duration EVENT_INTERVAL = Duration.ofMillis(500);
  private static final Duration KEEP_ALIVE = Duration.ofSeconds(15);

  /** An action without a result. */
  private interface Action {
    void run() throws IOException, InterruptedException;
  }

  private final StudyControl study;
  private final Gate gate;
  private final Executor blocking;

  ApiRoutes(StudyControl study, Gate gate, Executor blocking) {
    this.study = study;
    this.gate = gate;
    this.blocking = blocking;
  }

  Route all() {
    return extractRequest(
        request -> gate.refusal(request).<Route>map(this::complete).orElseGet(this::admitted));
  }

  private Route admitted() {
    return concat(
        pathPrefix("api", () -> concat(get(this::reading), post(this::acting))),
        complete(
            Responses.error(StatusCodes.NOT_FOUND, "There is no such route for this method.")));
  }

  private Route reading() {
    return concat(
        path("status", () -> answer(study::status)),
        path("events", () -> completeOK(events(), EventStreamMarshalling.toEventStream())));
  }

  private Route acting() {
    return concat(
        path(
            "branches",
            () ->
                entity(
                    Unmarshaller.entityToString(),
                    body ->
                        answer(
                            () ->
                                new Responses.Added(study.branch(BranchRequestJson.read(body)))))),
        path(
            PathMatchers.segment("branches").slash(PathMatchers.segment()).slash("cancel"),
            id -> answer(() -> new Responses.Cancelled(study.cancel(id)))),
        path("pause", () -> acknowledge(study::pause)),
        path("resume", () -> acknowledge(study::resume)));
  }

  private Route acknowledge(Action action) {
    return answer(
        () -> {
          action.run();
          return Map.of();
        });
  }

  private Route answer(Callable<?> work) {
    return completeWithFuture(CompletableFuture.supplyAsync(() -> Responses.to(work), blocking));
  }

  /** The whole status at once, and again whenever it changes, so that a client can miss nothing. */
  private Source<ServerSentEvent, NotUsed> events() {
    return Source.tick(Duration.ZERO, EVENT_INTERVAL, "")
        .map(tick -> ResultsJson.compact(study.status()))
        .withAttributes(
            ActorAttributes.withSupervisionStrategy(Supervision.getResumingDecider())
                .and(ActorAttributes.IODispatcher()))
        .async()
        .dropRepeated()
        .map(status -> ServerSentEvent.create(status, "status"))
        .keepAlive(KEEP_ALIVE, ServerSentEvent::heartbeat)
        .mapMaterializedValue(ticker -> NotUsed.getInstance());
  }
}
