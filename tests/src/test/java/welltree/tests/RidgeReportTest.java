package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.testsupport.Prerequisites;

/**
 * The report of the ridge, with an old well, a path that leaves the reservoir, and no fallbacks.
 */
class RidgeReportTest extends BrowserTest {
  @TempDir static Path shared;
  private static Path finished;
  private static JsonNode results;

  @BeforeAll
  static void runTheStudy() throws IOException {
    Prerequisites.chromium();
    finished = shared.resolve("study");
    runExample(
        "ridge",
        finished,
        "simulator.verify=none",
        "schedule.horizon=3 years",
        "schedule.control-steps=6",
        "wells.0.zones=2",
        "wells.1.zones=2",
        "wells.2.path={heel: [500271 m, 6701103 m, 2044.5 m], toe: [499794 m, 6701586 m, 2101.5 m]}",
        "levels=[{optimize: placement, simulations: 16, fallbacks: 0%}]",
        "selection.max-clusters=1");
    InProcess.welltree("branch", finished, "--from=base", "--drop=P2").exitsWith(0);
    results = resultsIn(finished);
  }

  @BeforeEach
  void openTheReport() {
    openReportOf(finished);
  }

  @Test
  void theDecksOwnWellIsOnTheMapWithItsName() {
    assertThat(browser.texts(".well-name")).contains("OLD");
    assertThat(browser.text(".map-card .keys"))
        .contains("Well of the deck")
        .doesNotContain("Area to avoid");
  }

  @Test
  void aMetricStudyPaysForItsPathsByTheMetre() {
    assertThat(browser.text("main")).contains("8.00 M USD for each 1000 m").doesNotContain(" ft");
  }

  @Test
  void aSectionSaysHowMuchOfItLiesOutsideTheReservoir() {
    browser.choose("Plan", "base");
    browser.show("drilling");
    browser.button("I1").click();

    // The cells that this path of 681 m connects hold 339 m of it.
    assertThat(browser.awaitText(".section-card", "Section through I1"))
        .contains("50% of the completed section lies outside");
    browser.button("P1").click();
    assertThat(browser.awaitText(".section-card", "Section through P1"))
        .contains("The completed section lies in the reservoir");
  }

  @Test
  void aStudyThatSoughtNoFallbacksSaysNothingOfThem() {
    assertThat(browser.texts("nav a")).doesNotContain("Fallbacks");
    for (String view : browser.views()) {
      browser.show(view);
      assertThat(browser.text("main")).as(view).doesNotContain("None found", "If it fails");
    }
  }

  @Test
  void aWellHasNoControlsUnlessAndUntilItIsDrilled() {
    browser.choose("Plan", "B1L1");
    browser.show("controls");

    assertThat(browser.texts(".schedule tbody th")).contains("P1", "I1").doesNotContain("P2");
    // It is the rig's second well, and opens after 310 days.
    assertThat(browser.text(".schedule tr:has(button)")).containsOnlyOnce("not yet drilled");
  }

  @Test
  void theGainLeadsOnToTheHeadlinesGainOverNoNewWells() {
    JsonNode best = solution(results, results.path("best").asText());
    browser.show("gain");

    assertThat(browser.texts(".sources tbody td:nth-child(2)"))
        .last()
        .isEqualTo(
            signed(best.path("npv").asDouble() - results.at("/no_new_wells/npv").asDouble()));
  }
}
