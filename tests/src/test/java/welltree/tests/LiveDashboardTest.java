package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.StandInStudy;

/** The page that {@code run} serves, on a study that would not end by itself. */
class LiveDashboardTest extends BrowserTest {
  private static final Pattern SIMULATIONS_DONE = Pattern.compile("(\\d+) simulations done");

  private StandInStudy standIn;
  private Jvm run;

  @BeforeEach
  void startTheStudy() throws IOException {
    standIn = StandInStudy.in(temp);
    standIn.delay(0.5);
    standIn.makeTheFirstDesignTheWorst();
    run = jvms.welltree(standIn.run(study, 2), "--set", "levels.1.iterations=5000", "--slots", 3);
    openDashboardOf(run);
    browser.awaitText(".status", "Running");
  }

  private int simulationsDone() {
    Matcher done = SIMULATIONS_DONE.matcher(browser.text(".progress"));
    return done.find() ? Integer.parseInt(done.group(1)) : 0;
  }

  @Test
  void aRunningStudyUpdatesTakesAWhatIfFromTheMapAndEndsWithItsReport() throws Exception {
    assertThat(browser.address()).doesNotContain("token");
    int done = simulationsDone();
    await().atMost(Jvm.PATIENCE).until(() -> simulationsDone() > done);
    browser.awaitText(".progress", "About ");
    browser.awaitText(".headlines", "Best plan so far: L1");
    browser.show("activity");
    browser.awaitText("main", " of 3");

    browser.button("Pause").click();
    browser.awaitText(".status", "Paused");
    run.awaitSaying("Paused from the dashboard");
    browser.button("Resume").click();
    browser.awaitText(".status", "Running");

    browser.show("map");
    clickOnWell(3);
    assertThat(browser.awaitText(".outcome", "surviv")).contains("The best plan, L1, has", "P1");
    browser.button("Start a branch from L1").click();
    browser.awaitText(".notice", "Started what-if B1");
    browser.show("tree");
    JsonNode marked = solution(JournalInspector.answer(study), "L1").at("/wells/P1");
    assertThat(browser.awaitText(".node.request", "What-if B1"))
        .contains("Avoid 3 cells around (%s, %s)".formatted(marked.path("i"), marked.path("j")));
    browser.awaitText(".node.request + ul", "B1L1");

    // How many layouts there are depends on the stand-in's made-up values.
    Stream<String> controlBranches =
        JournalInspector.answer(study).path("solutions").findValuesAsText("id").stream()
            .filter(id -> id.matches("L\\d"))
            .map(layout -> layout + "C");
    for (String id : Stream.concat(Stream.of("B1"), controlBranches).toList()) {
      browser.button("Cancel " + id).click();
      browser.confirm();
      browser.awaitText(".notice", "Cancelled " + id);
    }
    assertThat(run.exitsWith(0).err()).contains("report.html");
    browser.awaitText(".banners", "The study has finished");
    assertThat(browser.text(".status")).isEqualTo("Finished");
    assertThat(browser.texts(".node.pending"))
        .isNotEmpty()
        .allMatch(node -> node.contains("cancelled"));
    assertThat(browser.problems()).isEmpty();
    assertThat(browser.requests())
        .isNotEmpty()
        .allMatch(url -> url.startsWith("http://127.0.0.1:"));
  }

  @Test
  void aStudyThatFailsShowsTheSimulatorsErrorAndHowToGoOn() throws Exception {
    standIn.setLicensed(false);
    run.exitsWith(1);

    assertThat(browser.awaitText(".banners", "welltree resume '" + study + "'"))
        .contains("the licence server does not answer");
    assertThat(browser.text(".status")).isEqualTo("Failed");
    browser.show("activity");
    assertThat(browser.text(".failure pre")).contains("Error: the licence server does not answer");
    assertThat(browser.problems()).isEmpty();
  }

  @Test
  void afterAKillAndAResumeOnTheSamePortThePageMarksItsFiguresAsOld() throws Exception {
    int port = URI.create(browser.address()).getPort();

    run.signal("KILL");
    run.process().waitFor();
    Jvm resumed = jvms.welltree("resume", study, "--port", port, "--slots", 3);

    assertThat(browser.awaitText(".banners", "needs the study’s token"))
        .contains("These figures are old");
    assertThat(browser.text(".standing")).isEqualTo("Offline");
    openDashboardOf(resumed);
    browser.awaitText(".status", "Running");
    assertThat(browser.text(".banners")).isEmpty();
  }
}
