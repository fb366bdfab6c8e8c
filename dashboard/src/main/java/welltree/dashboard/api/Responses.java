package welltree.dashboard.api;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.pekko.http.javadsl.model.ContentTypes;
import org.apache.pekko.http.javadsl.model.HttpResponse;
import org.apache.pekko.http.javadsl.model.StatusCode;
import org.apache.pekko.http.javadsl.model.StatusCodes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import welltree.engine.input.BadInputException;
import welltree.files.results.ResultsJson;

/** The API's answers in JSON. An error is {@code {"error": "..."}}. */
final class Responses {
  private static final Logger LOG = LoggerFactory.getLogger(Responses.class);

  record Added(String id) {}

  record Cancelled(List<String> cancelled) {}

  record Problem(String error) {}

  private Responses() {}

  /** Does {@code work}, and answers with what it returns or with why it failed. */
  static HttpResponse to(Callable<HttpResponse> work) {
    try {
      return work.call();
    } catch (BadInputException e) {
      return error(StatusCodes.BAD_REQUEST, String.valueOf(e.getMessage()));
    } catch (StudyControl.GoneException e) {
      return error(StatusCodes.SERVICE_UNAVAILABLE, String.valueOf(e.getMessage()));
    } catch (Exception | OutOfMemoryError e) {
      LOG.info("A request failed", e);
      return error(
          StatusCodes.INTERNAL_SERVER_ERROR, Objects.toString(e.getMessage(), e.toString()));
    }
  }

  static HttpResponse error(StatusCode code, String message) {
    return json(code, new Problem(message));
  }

  static HttpResponse json(StatusCode code, Object body) {
    try {
      return HttpResponse.create()
          .withStatus(code)
          .withEntity(ContentTypes.APPLICATION_JSON, ResultsJson.compact(body));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
