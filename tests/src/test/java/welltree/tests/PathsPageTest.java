package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.StandInStudy;

/** The report of a study whose wells follow paths. */
class PathsPageTest extends BrowserTest {
  @Test
  void pathsAreDrawnAndAnAreaAtTheToeBlocksAPlan(@TempDir Path temp) throws Exception {
    Path study = temp.resolve("study");
    try (Jvms own = new Jvms(temp, List.of())) {
      own.welltree(
              "run",
              StandInStudy.EXAMPLE.resolveSibling("ridge.yaml"),
              "--out",
              study,
              "--set=simulator.verify=none",
              "--set=schedule.horizon=3 years",
              "--set=constraints.within=[[499000, 6699900], [501800, 6699900], [501800, 6702500], [499000, 6702500]]",
              "--set=constraints.avoid=[{polygon: [[499900, 6699950], [500100, 6699950], [500000, 6700150]]}]",
              "--set=levels=[{optimize: placement, simulations: 36, fallbacks: 50%}]")
          .exitsWith(0);
    }
    JsonNode results = new ObjectMapper().readTree(study.resolve("results.json").toFile());
    JsonNode toe = solution(results, results.path("best").asText()).at("/wells/P1/toe");
    // The deck's MAPAXES, and its cells of 100 m.
    double east = toe.get(0).asDouble() - 500_000;
    double north = toe.get(1).asDouble() - 6_700_000;
    String i = String.valueOf(1 + (int) ((0.8 * east + 0.6 * north) / 100));
    String j = String.valueOf(1 + (int) ((0.8 * north - 0.6 * east) / 100));
    browser.open(study.resolve("report.html").toUri().toString());

    browser.show("fallbacks");
    assertThat(browser.texts(".in-place tbody td:nth-child(3)"))
        .isEqualTo(
            results
                .path("fallbacks")
                .valueStream()
                .map(row -> row.at("/in_place/plan").asText("None found"))
                .toList());
    assertTheProgrammeLeadsToAFallback(results);
    browser.open(study.resolve("report.html").toUri().toString());
    browser.show("map");
    assertThat(browser.texts(".overlay .section:not(.before)")).hasSize(3);
    assertThat(browser.texts(".overlay .licence")).hasSize(1);
    assertThat(browser.texts(".overlay .hazard")).hasSize(1);
    browser.button("Add an area").click();
    browser.find(".area-row input").sendKeys("");
    browser.user().keyDown(Keys.CONTROL).sendKeys("a").keyUp(Keys.CONTROL).perform();
    browser.user().sendKeys(i, Keys.TAB, j, Keys.TAB, "0", Keys.TAB).perform();

    browser.find(".overlay .section.blocked");
    assertThat(browser.texts(".overlay .producer.blocked")).hasSize(1);
    assertThat(browser.problems()).isEmpty();
  }

  private void assertTheProgrammeLeadsToAFallback(JsonNode results) {
    JsonNode wells = solution(results, results.path("best").asText()).path("wells");
    browser.show("drilling");
    assertThat(browser.texts(".programme tbody tr:has(.job) td:nth-child(4)"))
        .isEqualTo(wells.findValuesAsText("opens").stream().sorted().toList());

    browser.button("P2").click();
    browser.awaitText(".section-card h2", "Section through P2");
    assertThat(browser.find(".section-card .chart").getDomAttribute("aria-label"))
        .contains(
            String.format(Locale.ROOT, "heel is at %,.0f m", wells.at("/P2/heel/2").asDouble()));

    JsonNode fallback =
        results
            .path("fallbacks")
            .valueStream()
            .filter(row -> row.hasNonNull("in_place"))
            .findFirst()
            .orElseThrow();
    int turn = wells.path(fallback.path("well").asText()).path("order").asInt();
    browser.find(".programme tbody tr:nth-child(" + turn + ") .in-place-choice button").click();
    browser.awaitText(".programme h2", "of " + fallback.at("/in_place/plan").asText());
    assertThat(browser.problems()).isEmpty();
  }
}
