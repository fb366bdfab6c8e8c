package welltree.dashboard.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.SocketException;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.input.BadInputException;
import welltree.files.results.ResultsJson;
import welltree.files.results.StudyResults;

/**
 * Reaches a study through its HTTP API. HttpURLConnection starts in a fraction of HttpClient's
 * time.
 */
public final class ApiClient implements StudyControl {
  private final ApiAddress address;
  private final Duration patience;

  public ApiClient(ApiAddress address, Duration patience) {
    this.address = address;
    this.patience = patience;
  }

  @Override
  public StudyResults status() throws IOException {
    return ResultsJson.read(send("status", null), StudyResults.class);
  }

  @Override
  public String branch(BranchRequest request) throws IOException {
    return ResultsJson.read(send("branches", ResultsJson.compact(request)), Responses.Added.class)
        .id();
  }

  @Override
  public List<String> cancel(String id) throws IOException {
    return ResultsJson.read(
            send("branches/" + URLEncoder.encode(id, UTF_8) + "/cancel", ""),
            Responses.Cancelled.class)
        .cancelled();
  }

  @Override
  public void pause() throws IOException {
    send("pause", "");
  }

  @Override
  public void resume() throws IOException {
    send("resume", "");
  }

  /** A GET without a body, else a POST. */
  private String send(String route, @Nullable String body) throws IOException {
    var connection =
        (HttpURLConnection)
            URI.create(address.url() + "/api/" + route).toURL().openConnection(Proxy.NO_PROXY);
    connection.setReadTimeout((int) patience.toMillis());
    connection.setRequestProperty("Authorization", "Bearer " + address.token());
    try {
      if (body != null) {
        connection.setDoOutput(true);
        connection.setRequestProperty("Content-Type", "application/json");
        try (OutputStream out = connection.getOutputStream()) {
          out.write(body.getBytes(UTF_8));
        }
      }
      return answer(connection);
    } catch (SocketException e) {
      throw new GoneException(
          "The study's process does not answer at " + address.url() + ": " + e.getMessage());
    } finally {
      connection.disconnect();
    }
  }

  private static String answer(HttpURLConnection connection) throws IOException {
    int code = connection.getResponseCode();
    if (code == HttpURLConnection.HTTP_OK) {
      return new String(connection.getInputStream().readAllBytes(), UTF_8);
    }
    if (code == HttpURLConnection.HTTP_UNAVAILABLE || code == HttpURLConnection.HTTP_UNAUTHORIZED) {
      throw new GoneException("The study's process is ending");
    }
    String body = new String(connection.getErrorStream().readAllBytes(), UTF_8);
    String error = ResultsJson.read(body, Responses.Problem.class).error();
    if (code == HttpURLConnection.HTTP_BAD_REQUEST) {
      throw new BadInputException(error);
    }
    throw new IOException(error);
  }
}
