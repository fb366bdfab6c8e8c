package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.tests.harness.StandInStudy;

/** The report of a study in kroner, with tax and an economic limit. */
class MoneyPageTest extends BrowserTest {
  @TempDir Path folder;

  @Test
  void theReportNamesTheCurrencyAndTheEndAndItsGainAddsUp() throws Exception {
    Path study = folder.resolve("study");
    InProcess run =
        InProcess.welltree(
            List.of(
                "run",
                StandInStudy.EXAMPLE.toString(),
                "--out=" + study,
                "--set=simulator.verify=none",
                "--set=levels=[{optimize: placement, simulations: 30}]",
                "--set=selection.max-clusters=1",
                "--set=economics={oil-price: 500 NOK/STB, fixed-cost: 40 M NOK/year, royalty: 10%,"
                    + " tax: 40%, abandonment-cost: 30 M NOK, discount-rate: 10%}"));
    assertThat(run.exitCode()).as(run.err()).isZero();
    JsonNode results = new ObjectMapper().readTree(study.resolve("results.json").toFile());
    JsonNode best = solution(results, results.path("best").asText());
    double gain = best.path("npv").asDouble() - results.at("/base/npv").asDouble();

    browser.open(study.resolve("report.html").toUri().toString());

    assertThat(browser.text("main")).contains("M NOK", "royalty 10%").doesNotContain("USD");
    browser.show("gain");
    assertThat(browser.text(".sources"))
        .contains("Royalty", "Tax", String.format(Locale.ROOT, "+%,.2f M NOK", gain / 1e6));
    browser.show("production");
    assertThat(browser.text("main")).contains("The field runs until " + best.path("ends").asText());
  }

  @Test
  void theSummaryShowsReturnsPressureLimitsAndWhatANewWellAdds() throws Exception {
    Path study = folder.resolve("study");
    InProcess run =
        InProcess.welltree(
            List.of(
                "run",
                StandInStudy.EXAMPLE.toString(),
                "--out=" + study,
                "--set=simulator.verify=none",
                "--set=levels=[{optimize: placement, simulations: 20}]",
                "--set=selection.max-clusters=1",
                "--set=wells=[{name: NEW, role: producer, at: [14, 10], layers: [1, 1], diameter: 0.2 m, bhp: 150 bar, cost: 9 M USD}]",
                "--set=schedule={horizon: 5 years}",
                "--set=constraints={limits: [{of: pressure, max: 900 bar}]}"));
    assertThat(run.exitCode()).as(run.err()).isZero();
    JsonNode results = new ObjectMapper().readTree(study.resolve("results.json").toFile());
    JsonNode best = solution(results, results.path("best").asText());
    double gain = best.path("npv").asDouble() / results.at("/no_new_wells/npv").asDouble() - 1;

    browser.open(study.resolve("report.html").toUri().toString());

    assertThat(browser.text(".headlines"))
        .contains(
            String.format(Locale.ROOT, "%.1f%%", Math.abs(100 * gain)), "than with no new wells");
    assertThat(browser.text(".figures"))
        .contains(
            best.path("payback").asText(),
            String.format(Locale.ROOT, "%,.1f%% a year", 100 * best.path("irr").asDouble()),
            Math.round(best.at("/pressure/max").asDouble()) + " bar",
            "At most 900 bar: kept",
            "NEW adds");
    browser.show("production");
    assertThat(browser.text("main")).contains("Field pressure");
  }
}
