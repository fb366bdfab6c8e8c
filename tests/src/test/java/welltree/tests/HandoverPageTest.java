package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import welltree.tests.harness.Jvm;
import welltree.testsupport.Prerequisites;

/** What the page has for a driller, a manager and an engineer. */
class HandoverPageTest extends BrowserTest {

  private JsonNode runAndOpen(String example, String... sets) throws IOException {
    InProcess run =
        InProcess.welltree(
            Stream.concat(
                    Stream.of(
                        "run",
                        Prerequisites.projectRoot().resolve("conf/examples/" + example).toString(),
                        "--out=" + study,
                        "--set=simulator.verify=none",
                        "--set=selection.max-clusters=1"),
                    Stream.of(sets).map(set -> "--set=" + set))
                .toList());
    assertThat(run.exitCode()).as(run.err()).isZero();
    browser.open(study.resolve("report.html").toUri().toString());
    return new ObjectMapper().readTree(study.resolve("results.json").toFile());
  }

  private List<String> rows(String card) {
    return browser.texts(card + " tbody tr").stream()
        .map(row -> row.replaceAll("\\s+", " ").strip())
        .toList();
  }

  private void selectTheBaseCase() {
    browser.find("select[aria-label='Plan'] option[value='base']").click();
  }

  @Test
  void aDrillerGetsCoordinatesDatesAndTheSurveyThatExportWrites() throws Exception {
    runAndOpen(
        "ridge.yaml", "schedule.horizon=2 years", "levels=[{optimize: drilling, simulations: 4}]");
    Path export = temp.resolve("export");
    assertThat(
            InProcess.welltree(List.of("export", study.toString(), "base", "--to=" + export))
                .exitCode())
        .isZero();

    browser.show("drilling");
    selectTheBaseCase();
    browser.awaitText(".well-sheets h2", "the base case");

    assertThat(rows(".well-sheets").get(1))
        .startsWith("P2 Producer 500,420.0 6,701,190.0")
        .endsWith("400.0 rig 1 2030-06-10 2030-11-07 P2.survey.csv");
    assertThat(rows(".targets"))
        .contains("P2 Heel 500,970.0 6,701,290.0 2,052.0", "P2 Toe 501,290.0 6,701,530.0 2,052.0");
    assertThat(browser.texts(".overlay .fault")).hasSize(1);
    browser.find(".well-sheets a[download$='P2.survey.csv']").click();
    Path saved = temp.resolve("ridge-base-P2.survey.csv");
    await()
        .atMost(Jvm.PATIENCE)
        .untilAsserted(
            () -> assertThat(saved).hasSameTextualContentAs(export.resolve("P2.survey.csv")));
    // The toe lies 320 m east and 240 m north of the heel.
    assertThat(saved).content().endsWith(",90.000,53.130,2052.000,501290.000,6701530.000\n");
    assertThat(browser.problems()).isEmpty();
  }

  @Test
  void aManagerGetsOneSheetEvenForSixtyYearsAndAnEngineerATimeline() throws Exception {
    JsonNode results =
        runAndOpen(
            "terrace.yaml",
            "schedule={start: end-of-history, horizon: 2087-01-01, control-steps: 4, report-step: 1 year}",
            "economics={oil-price: 60 EUR/STB, water-production-cost: 0, water-injection-cost: 0, discount-rate: 8%}",
            "levels=[{optimize: completions, simulations: 8}]");
    JsonNode best = solution(results, results.path("best").asText());
    double npv = best.path("npv").asDouble() / 1e6;

    browser.show("brief");
    assertThat(browser.text(".worth"))
        .contains(
            String.format(
                Locale.ROOT, "%.1f M EUR (+", npv - results.at("/base/npv").asDouble() / 1e6),
            "EUR/STB",
            "2087-01-01");
    assertThat(browser.text(".in-words"))
        .contains(
            "Drill producer NEW in column (14, 3)", "Convert P3 to an injector on 2027-01-01");
    assertThat(rows(".margins")).anyMatch(row -> row.startsWith("Liquid at most 1,600 sm3/day"));
    assertThat(rows(".yearly-cash"))
        .hasSize(61)
        .last()
        .asString()
        .contains(String.format(Locale.ROOT, " %.1f ", npv));
    assertThat(browser.text(".assumptions"))
        .contains("Oil 60 EUR/STB", "8% a year", "P3: 3.00 M EUR and 30 days to convert");
    assertThat(browser.printedSheets()).isOne();
    Object printedHeight =
        browser.run(
            "dispatchEvent(new Event('beforeprint')); const sheet = document.querySelector('.sheet'); return sheet.offsetHeight * sheet.style.getPropertyValue('--printed-scale')");
    assertThat(((Number) printedHeight).doubleValue())
        .as("all of it, on the 980 pixels inside a Letter's margins")
        .isBetween(900.0, 980.0);

    browser.run("dispatchEvent(new Event('afterprint'))");

    browser.show("timeline");
    assertThat(rows(".dates"))
        .contains("P3 shut 2027-01-01 2027-01-31", "P3 injector 2027-01-31 2087-01-01");
    assertThat(
            browser.run(
                "return echarts.getInstanceByDom(document.querySelector('.plan-timeline .chart')).getOption().series.find(line => line.name === arguments[0]).data.at(-1)[1]",
                "Best (" + best.path("id").asText() + ")"))
        .satisfies(
            pressure ->
                assertThat(((Number) pressure).doubleValue())
                    .isCloseTo(best.at("/pressure/end").asDouble(), within(0.01)));
    assertThat(browser.problems()).isEmpty();
  }

  @Test
  void anEnsembleHasItsRangeOfGainsAndItsMapsOfTheOilLeftForAnyPlan() throws Exception {
    JsonNode results =
        runAndOpen(
            "channels-ensemble.yaml",
            "schedule.horizon=720 days",
            "levels=[{optimize: placement, simulations: 44}]");
    JsonNode best = solution(results, results.path("best").asText());
    double most =
        IntStream.range(0, 4)
            .mapToObj(index -> "/spread/realizations/" + index + "/npv")
            .mapToDouble(npv -> best.at(npv).asDouble() - results.at("/base" + npv).asDouble())
            .max()
            .orElseThrow();
    List<String> cases = List.of("P90, the low case", "P50, the middle case", "P10, the high case");

    browser.show("brief");
    assertThat(browser.text(".worth"))
        .contains(
            "of 4 realizations",
            String.format(
                Locale.ROOT, most < 1e7 ? "to %.2f M USD:" : "to %.1f M USD:", most / 1e6));
    assertThat(browser.texts("nav a")).doesNotContain("Timeline");
    browser.show("oil");
    assertThat(browser.texts(".oil-range .map-card h2")).isEqualTo(cases);
    selectTheBaseCase();
    browser.awaitText(".oil-range", "--plan base");

    openDashboardOf(jvms.welltree("serve", study));
    browser.show("drilling");
    selectTheBaseCase();
    // P1 stands in column (6, 14), and columns are 40 m wide.
    browser.awaitText(".well-sheets", "the base case");
    browser.awaitText(".well-sheets", "P1.survey.csv");
    assertThat(rows(".well-sheets")).anyMatch(row -> row.startsWith("P1 Producer 220.0 540.0"));
    browser.show("oil");
    browser.button("Make the P90").click();
    browser.awaitText(".oil-range", "P10, the high case");
    assertThat(browser.texts(".oil-range .map-card h2")).isEqualTo(cases);
    assertThat(browser.problems()).isEmpty();
  }
}
