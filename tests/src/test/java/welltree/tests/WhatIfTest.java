package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import welltree.dashboard.api.ApiAddress;
import welltree.engine.field.Column;
import welltree.files.folder.FolderPaths;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;

/** Branches that are added to a running or finished study, by command and over HTTP. */
class WhatIfTest extends StandInTest {
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private List<JsonNode> solutionsOf(String request) throws IOException {
    List<JsonNode> found = new ArrayList<>();
    JournalInspector.answer(study).path("solutions").forEach(found::add);
    found.removeIf(solution -> !solution.path("request").asText("").equals(request));
    return found;
  }

  private static Column column(JsonNode well) {
    return new Column(well.path("i").asInt(), well.path("j").asInt());
  }

  private HttpRequest.Builder to(String route) throws IOException {
    ApiAddress contact = ApiAddress.in(new FolderPaths(study)).orElseThrow();
    return HttpRequest.newBuilder(URI.create(contact.url() + "/api/" + route))
        .header("Authorization", "Bearer " + contact.token());
  }

  private String send(HttpRequest.Builder request, int expectedCode) throws Exception {
    HttpResponse<String> response =
        http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    assertThat(response.statusCode()).as(response.body()).isEqualTo(expectedCode);
    return response.body();
  }

  private String post(String route, String body, int expectedCode) throws Exception {
    return send(to(route).POST(HttpRequest.BodyPublishers.ofString(body)), expectedCode);
  }

  @Test
  void aFinishedStudyAnswersWhatIfsAndNewPricesNeedNoNewSimulation() throws Exception {
    InProcess.welltree(standIn.run(study, ITERATIONS)).exitsWith(0);
    List<JsonNode> own = solutionsOf("");
    JsonNode best = own.get(0);
    Column producer = column(best.at("/wells/P1"));

    String tree =
        InProcess.welltree(
                "branch",
                study,
                "--from",
                "L1",
                "--avoid",
                producer.i() + "," + producer.j() + ",4",
                "--fix",
                "I1@5,7",
                "--drop",
                "P3")
            .exitsWith(0)
            .out();

    assertThat(tree).contains("B1L1C1", "B1 (finished): --from L1 --avoid " + producer.i());
    assertThat(solutionsOf("")).isEqualTo(own);
    assertThat(solutionsOf("B1"))
        .hasSize(6)
        .allSatisfy(
            solution -> {
              assertThat(solution.at("/wells/P3/dropped").asBoolean()).isTrue();
              assertThat(column(solution.at("/wells/I1"))).isEqualTo(new Column(5, 7));
              assertThat(solution.path("wells").findParents("i"))
                  .hasSize(5)
                  .allMatch(well -> column(well).cellsTo(producer) > 4);
            });

    Path design = Files.writeString(temp.resolve("design.json"), best.toString());
    int run = JournalInspector.answer(study).at("/simulations/run").asInt();
    InProcess.welltree(
            "branch",
            study,
            "--from",
            "base",
            "--design",
            design,
            "--detach",
            "--set",
            "economics.oil-price=100 USD/STB",
            "--set",
            "levels=[{optimize: controls, optimizer: spsa, iterations: 1, pairs: 1}]")
        .exitsWith(0);
    assertThat(status().at("/requests/1/status").asText()).isEqualTo("open");
    InProcess.welltree("resume", study).exitsWith(0);

    assertThat(solutionsOf("B2").get(0).path("npv").asDouble())
        .isCloseTo(2 * best.path("npv").asDouble(), within(1e-3));
    assertThat(JournalInspector.answer(study).at("/simulations/run").asInt())
        .as("only the two perturbations are new")
        .isLessThanOrEqualTo(run + 2);
    assertThat(JournalInspector.answer(study).path("best").asText()).doesNotStartWith("B2");
  }

  @Test
  void aRunningStudyTakesRequestsOverHttpFromItsOwnerAloneAndTheySurviveACrash() throws Exception {
    standIn.holdAfter(0);
    Jvm run = jvms.welltree(standIn.run(study, ITERATIONS)).awaitSaying("HTTP API");
    assertThat(Files.getPosixFilePermissions(new FolderPaths(study).apiAddress()))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    send(to("status").setHeader("Authorization", "Bearer guess"), 401);
    send(to("status").header("Origin", "http://127.0.0.1:1"), 403);
    send(to("pause"), 404);
    assertThat(post("branches", "{\"from\": \"L9\"}", 400)).contains("no solution L9");
    assertThat(post("branches", "{\"from\": \"base\", \"aviod\": []}", 400))
        .contains("Unknown key aviod");
    assertThat(post("branches", "{\"from\": \"base\", \"avoid\": [{\"i\": 6, \"j\": 14}]}", 400))
        .contains("avoid.0.radius");
    assertThat(post("branches", "{\"from\": \"base\", \"set\": [\"simulator.kind=flow\"]}", 400))
        .contains("a branch can set");
    assertThat(post("branches", "{}", 400)).contains("from is missing");

    try (Stream<String> events =
        http.send(to("events").build(), HttpResponse.BodyHandlers.ofLines()).body()) {
      String request =
          "{\"request_id\": \"once\", \"from\": \"base\", \"avoid\": [{\"i\": 6, \"j\": 14, \"radius\": 2}]}";
      assertThat(post("branches", request, 200))
          .isEqualTo(post("branches", request, 200))
          .isEqualTo("{\"id\":\"B1\"}");
      assertThat(events.anyMatch(line -> line.contains("--from base --avoid 6,14,2"))).isTrue();
    }
    assertThat(
            InProcess.welltree("branch", study, "--from", "base", "--drop", "I2", "--detach")
                .exitsWith(0)
                .out())
        .isEqualTo("B2\n");
    assertThat(InProcess.welltree("cancel", study, "B2").exitsWith(0).out())
        .isEqualTo("Cancelled B2L.\n");
    Jvm waiting =
        jvms.welltree("branch", study, "--from", "base", "--fix", "P1").awaitSaying("Added B3");

    run.kill();
    standIn.release();

    assertThat(waiting.exitsWith(0).out())
        .contains("B1 (finished)", "B2 (cancelled)", "B3 (finished)")
        .doesNotContain("B4");
    assertThat(solutionsOf("B1")).hasSize(6);
    assertThat(solutionsOf("B2")).isEmpty();
  }
}
