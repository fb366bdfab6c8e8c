package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import welltree.tests.harness.JournalInspector;

/** What-ifs that are put in the dashboard of a finished study. */
class WhatIfPageTest extends BrowserTest {
  private void type(String label, String text) {
    browser.find("input[aria-label='" + label + "']").sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
  }

  private JsonNode start(String id) throws IOException {
    browser.button("Start a branch from").click();
    browser.awaitText(".notice", "Started what-if " + id);
    browser.show("tree");
    browser.awaitText("button.node", id + "L1");
    return solution(JournalInspector.answer(study), id + "L1");
  }

  @Test
  void aDrawnPolygonAPriceAndChangesToWellsReachTheBranch() throws Exception {
    JsonNode results =
        runExample(
            "channels",
            study,
            "simulator.verify=none",
            "schedule.horizon=720 days",
            "constraints.avoid=[{at: [20, 10], radius: 1}]",
            "levels=[{optimize: placement, optimizer: spsa, iterations: 2, pairs: 1}]",
            "selection.max-clusters=1");
    openDashboardOf(jvms.welltree("serve", study));
    browser.choose("Plan", "base");
    browser.choose("Compared with", "");
    browser.show("map");

    // Around P2, which stands in column (12, 8). A cell is about 20 pixels wide.
    browser.button("Draw a polygon").click();
    WebElement well =
        (WebElement) browser.run("return document.querySelectorAll('.overlay .well')[4]");
    for (int[] corner : new int[][] {{-40, -40}, {40, -40}, {40, 40}, {-40, 40}}) {
      browser.user().moveToElement(well, corner[0], corner[1]).click().perform();
    }
    browser.button("Finish the polygon").click();
    assertThat(browser.texts(".overlay .well.blocked")).containsExactly("P2");
    browser.button("Change a well").click();
    browser.choose("Well", "P3");
    browser.choose("What becomes of it", "move");
    type("i of change 1", "18");
    type("j of change 1", "15");
    browser.button("Change a well").click();
    browser.button("Change a price").click();
    type("Value of setting 1", "50 furlongs");
    browser.button("Start a branch from").click();
    assertThat(browser.awaitText(".notice", "No branch was started"))
        .contains("economics.oil-price");
    type("Value of setting 1", "100 USD/STB");

    JsonNode wells = start("B1").path("wells");

    assertThat(wells.at("/I1/dropped").asBoolean()).isTrue();
    assertThat(List.of(wells.at("/P3/i").asInt(), wells.at("/P3/j").asInt()))
        .containsExactly(18, 15);
    assertThat(
            Math.max(
                Math.abs(wells.at("/P2/i").asInt() - 12), Math.abs(wells.at("/P2/j").asInt() - 8)))
        .isGreaterThan(1);
    // 50 USD more for each barrel, which two years of discounting at 10% leave at least 41 of.
    double barrels = results.at("/base/volumes/oil").asDouble() / 0.158987;
    double rise =
        status().at("/requests/0/base/npv").asDouble() - results.at("/base/npv").asDouble();
    assertThat(rise / barrels).isBetween(41.0, 50.0);
    assertThat(browser.text(".node.request"))
        .contains("Avoid a polygon of 4 corners", "Drop I1", "Fix P3 at (18, 15)");
    browser.choose("Plan", "B1L1");
    browser.show("summary");
    assertThat(browser.texts(".overlay .hazard.ruled")).hasSize(1);
    assertThat(browser.texts(".overlay .area.ruled")).as("the study's own area").hasSize(1);
  }

  @Test
  void aDesignFileAndAnyOtherKeyReachTheBranch() throws Exception {
    runExample(
        "channels",
        study,
        "simulator.verify=none",
        "schedule.horizon=720 days",
        "levels=[{optimize: placement, optimizer: spsa, iterations: 2, pairs: 1}]",
        "selection.max-clusters=1");
    Path design =
        Files.writeString(
            temp.resolve("mine.json"), "{\"wells\": {\"P3\": {\"i\": 17, \"j\": 15}}}");
    openDashboardOf(jvms.welltree("serve", study));
    browser.show("map");

    browser.find(".what-if summary").click();
    browser.find("input[type=file]").sendKeys(design.toString());
    browser.awaitText(".design-row", "mine.json");
    browser.button("Change a well").click();
    browser.choose("Well", "P3");
    browser.choose("What becomes of it", "fix");
    browser.button("Set another key").click();
    type("Key of setting 1", "levels.0.iterations");
    type("Value of setting 1", "1");

    JsonNode well = start("B1").at("/wells/P3");

    assertThat(List.of(well.path("i").asInt(), well.path("j").asInt())).containsExactly(17, 15);
    assertThat(browser.text(".node.request")).contains("levels.0.iterations = 1");
  }
}
