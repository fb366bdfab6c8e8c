package welltree.dashboard.api;

import static org.apache.pekko.http.javadsl.server.PathMatchers.segment;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.pekko.NotUsed;
import org.apache.pekko.http.javadsl.marshalling.sse.EventStreamMarshalling;
import org.apache.pekko.http.javadsl.model.HttpRequest;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.apache.pekko.http.javadsl.model.sse.ServerSentEvent;
import org.apache.pekko.http.javadsl.server.AllDirectives;
import org.apache.pekko.http.javadsl.server.Route;
import org.apache.pekko.http.javadsl.unmarshalling.Unmarshaller;
import org.apache.pekko.stream.javadsl.Source;

/** The dashboard's page, and the routes under /api. */
final class ApiRoutes extends AllDirectives {
  /** An action without a result. */
  private interface Action {
    void run() throws IOException, InterruptedException;
  }

  private final StudyControl study;
  private final Dashboard dashboard;
  private final EventStreams streams;
  private final AccessControl access;
  private final Executor blocking;

  ApiRoutes(
      StudyControl study,
      Dashboard dashboard,
      EventStreams streams,
      AccessControl access,
      Executor blocking) {
    this.study = study;
    this.dashboard = dashboard;
    this.streams = streams;
    this.access = access;
    this.blocking = blocking;
  }

  /** The page holds nothing of the study, and is what sends the token, so it needs none itself. */
  Route all() {
    return unless(
        AccessControl::refusalOfStrangers,
        () ->
            concat(
                pathSingleSlash(() -> get(() -> respond(Dashboard::page))),
                unless(access::refusalWithoutToken, this::admitted)));
  }

  private Route unless(
      Function<HttpRequest, Optional<HttpResponse>> refusal, Supplier<Route> inner) {
    return extractRequest(
        request -> refusal.apply(request).<Route>map(this::complete).orElseGet(inner));
  }

  private Route admitted() {
    return concat(
        pathPrefix("api", () -> concat(get(this::reading), post(this::acting))),
        complete(
            Responses.error(StatusCodes.NOT_FOUND, "There is no such route for this method.")));
  }

  /** Each event of /events is the whole status, so that a client can miss nothing. */
  private Route reading() {
    return concat(
        path("status", () -> answer(study::status)),
        path("events", () -> stream(streams.of("status", last -> Optional.of(study.status())))),
        path(
            segment("solutions").slash(segment()).slash("deck"),
            id -> respond(() -> dashboard.deck(id))),
        path(
            segment("page").slash("well_sheets").slash(segment()),
            id -> answer(() -> dashboard.handover().wellSheets(id))),
        path(
            segment("page").slash("oil_ranges").slash(segment()),
            id -> answer(() -> dashboard.handover().oilRange(id))),
        path(segment("page").slash("map"), () -> answer(dashboard::map)),
        path(
            segment("page").slash("drainage").slash(segment()),
            id -> answer(() -> dashboard.drainage(id))),
        path(
            segment("page").slash("updates"),
            () -> stream(streams.untilHungUp("update", dashboard.updates()))));
  }

  private Route acting() {
    return concat(
        path("branches", () -> entity(Unmarshaller.entityToString(), this::branch)),
        path(
            segment("branches").slash(segment()).slash("cancel"),
            id -> answer(() -> new Responses.Cancelled(study.cancel(id)))),
        path("pause", () -> acknowledge(study::pause, false)),
        path("resume", () -> acknowledge(study::resume, false)),
        path(segment("page").slash("pause"), () -> acknowledge(study::pause, true)));
  }

  private Route branch(String body) {
    return answer(() -> new Responses.Added(study.branch(BranchRequestJson.read(body))));
  }

  /** The process must be told to stay before it sees the pause, and to go only after the resume. */
  private Route acknowledge(Action action, boolean staysForResume) {
    return answer(
        () -> {
          if (staysForResume) {
            dashboard.setAwaitingResume(true);
          }
          action.run();
          dashboard.setAwaitingResume(staysForResume);
          return Map.of();
        });
  }

  private Route answer(Callable<?> work) {
    return respond(() -> Responses.json(StatusCodes.OK, work.call()));
  }

  private Route respond(Callable<HttpResponse> work) {
    return completeWithFuture(CompletableFuture.supplyAsync(() -> Responses.to(work), blocking));
  }

  private Route stream(Source<ServerSentEvent, NotUsed> events) {
    return completeOK(events, EventStreamMarshalling.toEventStream());
  }
}
