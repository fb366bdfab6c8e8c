package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.testsupport.Prerequisites;

/** The report of a study with zones, a conversion and a group's target. */
class InterventionsPageTest extends BrowserTest {
  @TempDir Path folder;

  @Test
  void theReportAndTheTablesShowEachDecisionAndWhatItIsWorth() throws Exception {
    Path study = folder.resolve("study");
    InProcess run =
        InProcess.welltree(
            List.of(
                "run",
                Prerequisites.projectRoot().resolve("conf/examples/terrace.yaml").toString(),
                "--out=" + study,
                "--set=simulator.verify=none",
                "--set=selection.max-clusters=1",
                "--set=wells.1.bhp=140 bar",
                "--set=groups=[{name: MAIN, role: injector, rate: 1500 m3/day}]",
                "--set=levels=[{optimize: completions, simulations: 8}]"));
    assertThat(run.exitCode()).as(run.err()).isZero();
    JsonNode results = new ObjectMapper().readTree(study.resolve("results.json").toFile());
    double withoutIt =
        results.at("/solutions/0/npv").asDouble() - results.at("/base/npv").asDouble();

    browser.open(study.resolve("report.html").toUri().toString());

    browser.show("controls");
    assertThat(browser.texts("table.schedule tbody tr"))
        .map(row -> row.replaceAll("\\s+", " "))
        .contains(
            "P3 water injection, sm3/day 700 700 700 700",
            "P1 zone thief 1 1 1 1",
            "MAIN water injection, sm3/day 1,500 1,500 1,500 1,500")
        .anyMatch(row -> row.startsWith("P3") && row.endsWith("an injector"));
    browser.show("fallbacks");
    assertThat(browser.text(".reliance"))
        .contains("conversion", String.format(Locale.ROOT, "%.1f M EUR", withoutIt / 1e6));
    browser.show("search");
    assertThat(browser.problems()).isEmpty();
    assertThat(study.resolve("solutions.csv")).content().contains("P1 zone thief 4", "700");
  }
}
