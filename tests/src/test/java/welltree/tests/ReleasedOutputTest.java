package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import welltree.testsupport.Prerequisites;
import welltree.testsupport.Released;
import welltree.testsupport.StoredStudies;

/** The keys, with their types, and the columns that users' scripts read. */
class ReleasedOutputTest extends ProcessTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String WHAT_IF =
      """
      {"from": "L1", "request_id": "once", "avoid": [{"i": 12, "j": 8, "radius": 3}],
       "fix": [{"well": "P3", "at": {"i": 4, "j": 5}}], "drop": ["I3"], "set": ["seed=2"]}
      """;

  private final Set<String> keys = new HashSet<>();

  @Test
  void resultFilesKeepTheirKeysAndColumns() throws Exception {
    for (String name : List.of("format-1/finished", "format-1/cycles-finished")) {
      Path folder = StoredStudies.copy(name, temp);
      Files.delete(folder.resolve("results.json"));
      InProcess.welltree("resume", folder).exitsWith(0);

      collect("results.json", JSON.readTree(folder.resolve("results.json").toFile()));
      for (String table : List.of("solutions.csv", "history.csv")) {
        assertThat(columns(folder.resolve(table)))
            .startsWith(columns(StoredStudies.original(name).resolve(table)));
      }
    }

    Released.assertKept("result-keys.txt", keys);
  }

  @Test
  void commandsKeepTheKeysOfTheirJson() throws Exception {
    Path example = Prerequisites.projectRoot().resolve("conf/examples/channels.yaml");
    Path folder = StoredStudies.copy("format-1/cycles-killed", temp);

    collectOutput("validate", example, "--set=simulator.verify=none");
    collectOutput("evaluate", example, "--set=simulator.verify=none");
    collectOutput("status", folder);
    collectOutput("select", folder);

    Released.assertKept("command-keys.txt", keys);
  }

  @Test
  void theHttpApiKeepsItsRoutesAndKeys() throws Exception {
    study = StoredStudies.copy("format-1/cycles-killed", temp);
    jvms.welltree("serve", study).awaitSaying("The HTTP API is at");
    collect("api.json", JSON.readTree(study.resolve("api.json").toFile()));

    collectAnswer(request("branches").POST(BodyPublishers.ofString(WHAT_IF)));
    collectAnswer(request("branches").POST(BodyPublishers.ofString("{}")));
    collectAnswer(request("status"));
    collectFirstEvent();
    for (String action : List.of("branches/B1/cancel", "resume", "pause")) {
      collectAnswer(request(action).POST(BodyPublishers.noBody()));
    }
    send(request("solutions/L1/deck"), BodyHandlers.discarding());

    Released.assertKept("http-keys.txt", keys);
  }

  private static String[] columns(Path table) throws IOException {
    return Files.readAllLines(table).get(0).split(",", -1);
  }

  private void collectOutput(String command, Object... arguments) throws Exception {
    String out = InProcess.welltree(command, List.of(arguments), "--json").exitsWith(0).out();
    collect(command, JSON.readTree(out));
  }

  private HttpRequest.Builder request(String route) throws IOException {
    JsonNode contact = JSON.readTree(study.resolve("api.json").toFile());
    return HttpRequest.newBuilder(URI.create(contact.path("url").asText() + "/api/" + route))
        .header("Authorization", "Bearer " + contact.path("token").asText());
  }

  private void collectAnswer(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> response = send(request, BodyHandlers.ofString());
    collect(nameOf(response), JSON.readTree(response.body()));
  }

  private void collectFirstEvent() throws Exception {
    HttpResponse<Stream<String>> response = send(request("events"), BodyHandlers.ofLines());
    try (Stream<String> lines = response.body()) {
      for (String line : lines.filter(text -> !text.isEmpty()).limit(2).toList()) {
        if (line.startsWith("data:")) {
          collect(nameOf(response), JSON.readTree(line.substring("data:".length())));
        } else {
          keys.add(nameOf(response) + " " + line);
        }
      }
    }
  }

  private <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body)
      throws Exception {
    HttpResponse<T> response = HttpClient.newHttpClient().send(request.build(), body);
    keys.add(nameOf(response) + " " + response.headers().firstValue("Content-Type").orElseThrow());
    return response;
  }

  private static String nameOf(HttpResponse<?> response) {
    return response.request().method()
        + " "
        + response.uri().getPath()
        + " "
        + response.statusCode();
  }

  /** A key that is null here is listed without a type. */
  private void collect(String path, JsonNode json) {
    keys.add(path);
    if (json.isObject()) {
      json.forEachEntry((key, value) -> collect(path + " " + key, value));
    } else if (json.isArray()) {
      json.forEach(item -> collect(path + "[]", item));
    } else if (!json.isNull()) {
      keys.add(path + ": " + json.getNodeType().name().toLowerCase(Locale.ROOT));
    }
  }
}
