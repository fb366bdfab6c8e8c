package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import welltree.testsupport.Prerequisites;

/** The reports of studies in which Flow had a part. */
class FlowReportTest extends BrowserTest {
  private JsonNode run(String simulator, int iterations) throws IOException {
    Prerequisites.flow();
    JsonNode results =
        runExample(
            "channels",
            study,
            simulator,
            "schedule={operations: study, horizon: 720 days, report-step: 180 days}",
            "levels=[{optimize: placement, optimizer: spsa, iterations: "
                + iterations
                + ", pairs: 1}]",
            "selection={top: 100%, max-clusters: 1}");
    openReportOf(study);
    return results;
  }

  @Test
  void theWellsCurvesOfAStudyThatRanOnFlowAreFlows() throws IOException {
    JsonNode wells = run("simulator={kind: flow, verify: none}", 1).at("/base/volumes/wells");

    browser.show("wells");

    assertThat(browser.text("main")).contains("From a run of OPM Flow");
    for (String well : List.of("P1", "P2", "P3")) {
      Object end =
          browser.run(
              "return JSON.parse(document.getElementById('data').textContent).drainage.base.wells[arguments[0]].oil.at(-1)",
              well);
      assertThat(Double.parseDouble(String.valueOf(end)))
          .isCloseTo(wells.path(well).path("oil").asDouble(), withinPercentage(1e-4));
    }
  }

  @Test
  void theGainOfAVerifiedPlanIsTheVerifiersAsTheHeadlineIs() throws IOException {
    JsonNode results = run("simulator={kind: builtin, verify: flow}", 12);
    double gain =
        solution(results, "L1").path("verified_npv").asDouble()
            - results.at("/base/verified_npv").asDouble();

    browser.choose("Plan", "L1");
    browser.show("gain");

    assertThat(gain).isGreaterThan(1e5);

    assertThat(browser.texts(".sources tbody td:nth-child(2)")).last().isEqualTo(signed(gain));
    assertThat(browser.text(".sources")).contains("By OPM Flow").doesNotContain("Spread");
  }
}
