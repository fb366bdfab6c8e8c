package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import welltree.tests.harness.StandInStudy;

/** A search on some of the example's four realizations. */
class UnseenRealizationsTest extends BrowserTest {
  private static final Path EXAMPLE = StandInStudy.EXAMPLE.resolveSibling("channels-ensemble.yaml");
  private static final ObjectMapper JSON = new ObjectMapper();

  private static InProcess run(Path out, String... options) {
    return InProcess.welltree(
            "run",
            EXAMPLE,
            "--out",
            out,
            "--set=levels.0.simulations=40",
            "--set=selection.max-clusters=1",
            List.of(options))
        .exitsWith(0);
  }

  private static JsonNode results(Path folder) throws IOException {
    return JSON.readTree(folder.resolve("results.json").toFile());
  }

  private static double sumOn(JsonNode evaluated, List<String> names) {
    return evaluated
        .findValue("realizations")
        .valueStream()
        .filter(one -> names.contains(one.path("name").asText()))
        .mapToDouble(one -> one.path("npv").asDouble())
        .sum();
  }

  private static List<String> unseenBy(JsonNode plan) {
    return plan.at("/spread/realizations")
        .valueStream()
        .filter(one -> one.path("unseen").asBoolean())
        .map(one -> one.path("name").asText())
        .toList();
  }

  @Test
  void plansAreValuedOnAllAndTheGainOnTheUnseenLeads() throws Exception {
    InProcess run = run(study, "--set=realizations.search=2", "--slots=1");
    JsonNode results = results(study);
    JsonNode best = solution(results, results.path("best").asText());
    List<String> unseen = unseenBy(best);
    Path design = Files.writeString(temp.resolve("best.json"), best.toString());
    JsonNode plan =
        JSON.readTree(InProcess.welltree("evaluate", EXAMPLE, design, "--json").out()).get(0);
    JsonNode base = JSON.readTree(InProcess.welltree("evaluate", EXAMPLE, "--json").out()).get(0);
    double gain = sumOn(plan, unseen) / sumOn(base, unseen) - 1;
    String percent = String.format(Locale.ROOT, "%+.1f%%", 100 * gain);

    assertThat(unseen).hasSize(2);
    assertThat(best.path("npv").asDouble()).isCloseTo(plan.path("npv").asDouble(), within(1.0));
    assertThat(best.at("/unseen/gain").asDouble()).isCloseTo(gain, within(1e-9));
    assertThat(results.findValues("untouched")).filteredOn(JsonNode::asBoolean).hasSize(1);
    assertThat(run.out())
        .containsSubsequence("On 2 realizations that the search never saw", percent, "Best plan");
    browser.open(study.resolve("report.html").toUri().toString());
    assertThat(browser.text(".headline"))
        .contains("2 realizations that the search never saw", percent);
    browser.show("uncertainty");
    assertThat(browser.text("main")).contains("Untouched by any choice", percent);

    Path wider = temp.resolve("wider");
    run(wider, "--set=realizations.search=2", "--slots=3");
    assertThat(results(wider).path("solutions")).isEqualTo(results.path("solutions"));

    InProcess.welltree("branch", study, "--from=L1", "--set=economics.oil-price=80 USD/STB")
        .exitsWith(0);
    JsonNode whatIf = solution(results(study), "B1L1");
    assertThat(unseenBy(whatIf)).isEqualTo(unseen);
    assertThat(whatIf.at("/unseen/untouched").asBoolean(true)).isFalse();
  }

  @Test
  void aLimitHoldsOnARealizationOutsideTheSearch() throws Exception {
    Path tight = Files.writeString(temp.resolve("tight.inc"), "PERMX\n 960*0.01 /\n");
    String files = "--set=realizations.files=[channels/realizations/*.inc, '" + tight + "']";
    String limit = "--set=constraints.limits=[{of: npv, min: 30 M USD}]";

    run(study, files, limit, "--set=realizations.search=2");
    assertThat(unseenBy(results(study).path("base")))
        .hasSize(3)
        .noneMatch(name -> name.contains("tight"));

    Path blind = temp.resolve("blind");
    String other = results(study).at("/base/spread/realizations/0/name").asText();
    run(blind, files, limit, "--set=realizations.search=[" + other + "]");
    assertThat(results(blind).path("solutions")).isEmpty();
    assertThat(results(blind).path("warnings").toString())
        .containsPattern("L1 is not delivered: outside the search, it breaks .*tight");
  }
}
