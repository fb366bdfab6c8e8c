package welltree.dashboard.api;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAUTHORIZED;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.List;
import welltree.engine.input.BadInputException;
import welltree.files.results.ResultsJson;
import welltree.files.results.StudyResults;

/** Reaches a study through its HTTP API. */
public record ApiClient(ApiAddress address, Duration patience) implements StudyControl {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  @Override
  public StudyResults status() throws IOException, InterruptedException {
    return ResultsJson.read(send(request("status")), StudyResults.class);
  }

  @Override
  public String branch(BranchRequest request) throws IOException, InterruptedException {
    return ResultsJson.read(post("branches", ResultsJson.compact(request)), Responses.Added.class)
        .id();
  }

  @Override
  public List<String> cancel(String id) throws IOException, InterruptedException {
    return ResultsJson.read(
            post("branches/" + URLEncoder.encode(id, UTF_8) + "/cancel", ""),
            Responses.Cancelled.class)
        .cancelled();
  }

  @Override
  public void pause() throws IOException, InterruptedException {
    post("pause", "");
  }

  @Override
  public void resume() throws IOException, InterruptedException {
    post("resume", "");
  }

  private String post(String route, String body) throws IOException, InterruptedException {
    return send(
        request(route)
            .header("Content-Type", "application/json")
            .POST(BodyPublishers.ofString(body)));
  }

  private HttpRequest.Builder request(String route) {
    return HttpRequest.newBuilder(URI.create(address.url() + "/api/" + route))
        .timeout(patience)
        .header("Authorization", "Bearer " + address.token());
  }

  private String send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> response;
    try {
      response = HTTP.send(request.build(), BodyHandlers.ofString());
    } catch (HttpTimeoutException stillThere) {
      throw stillThere;
    } catch (IOException e) {
      throw new GoneException("The study's process does not answer at " + address.url());
    }
    return switch (response.statusCode()) {
      case HTTP_OK -> response.body();
      case HTTP_UNAVAILABLE, HTTP_UNAUTHORIZED ->
          throw new GoneException("The study's process is ending");
      case HTTP_BAD_REQUEST -> throw new BadInputException(problemIn(response));
      default -> throw new IOException(problemIn(response));
    };
  }

  private static String problemIn(HttpResponse<String> response) throws IOException {
    return ResultsJson.read(response.body(), Responses.Problem.class).error();
  }
}
