package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static welltree.testsupport.Released.assertHoldsAllOf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.testsupport.Prerequisites;
import welltree.testsupport.StoredStudies;

/**
 * Study folders in format 2, with what format 1 could not hold. The campaign has black oil on the
 * deck's operations, whole decks as realizations, racing, paths, a rig, an optional well, a wide
 * search and a what-if with a drilled well. The other study is screened, and runs on Flow.
 */
class StoredFormat2StudiesTest {
  @TempDir Path temp;

  private Path copyOf(String name) throws IOException {
    return StoredStudies.copy("format-2/" + name, temp);
  }

  private static JsonNode status(Path folder) throws IOException {
    return CommandResult.of("status", folder, "--json").json();
  }

  private static void succeeds(Object... arguments) {
    CommandResult outcome = CommandResult.of(arguments);
    assertThat(outcome.exitCode()).as(outcome.err()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"campaign-finished, P1.dev", "screened-finished, CHANNELS.DATA"})
  void aFinishedStudyOpensWholeAndExportsItsBestPlan(String name, String file) throws IOException {
    Path folder = copyOf(name);
    JsonNode stored = new ObjectMapper().readTree(folder.resolve("results.json").toFile());

    assertHoldsAllOf(stored, status(folder), "");
    succeeds("report", folder);
    succeeds("export", folder, stored.path("best").asText(), "--to", temp.resolve("export"));
    assertThat(temp.resolve("export").resolve(file)).isNotEmptyFile();
  }

  @Test
  void aKilledCampaignResumesAndTakesAWhatIf() throws IOException {
    Path folder = resumed("campaign-killed");
    String best = status(folder).path("best").asText();

    succeeds(
        "branch",
        folder,
        "--from",
        best,
        "--drilled=I1",
        "--set=levels=[{optimize: placement, simulations: 16, fallbacks: 0%}]");

    Map<String, JsonNode> injectors = new HashMap<>();
    status(folder)
        .path("solutions")
        .forEach(plan -> injectors.put(plan.path("id").asText(), plan.at("/wells/I1/heel")));
    assertThat(injectors.get("B1L1")).hasSize(3).isEqualTo(injectors.get(best));
  }

  @Test
  void aKilledScreenedStudyResumes() throws IOException {
    Prerequisites.flow();

    JsonNode simulations = status(resumed("screened-killed")).path("simulations");

    assertThat(simulations.path("screened").asInt()).isGreaterThan(simulations.path("run").asInt());
  }

  private Path resumed(String name) throws IOException {
    Path folder = copyOf(name);
    JsonNode before = status(folder);

    succeeds("resume", folder);

    JsonNode after = status(folder);
    assertThat(before.path("status").asText()).isEqualTo("interrupted");
    assertThat(after.path("status").asText()).isEqualTo("finished");
    assertThat(before.at("/simulations/run").asInt())
        .isGreaterThan(4)
        .isLessThan(after.at("/simulations/run").asInt());
    assertThat(after.path("solutions")).isNotEmpty();
    return folder;
  }
}
