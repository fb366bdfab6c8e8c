package welltree.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.WebElement;
import welltree.tests.browser.Browser;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.StandInStudy;
import welltree.testsupport.Prerequisites;

/** Tests that look at welltree's page in Chromium. */
abstract class BrowserTest extends ProcessTest {
  private static final Pattern DASHBOARD = Pattern.compile("The dashboard is at (\\S+)");

  /** While the page is laid out on paper, notes what is cut or was drawn for another size. */
  private static final String WATCH_THE_PRINT =
      """
      const all = selector => [...document.querySelectorAll(selector)];
      const box = e => e.getBoundingClientRect();
      const sticksOut = (e, frame) => box(e).right > box(frame).right + 1 || box(e).bottom > box(frame).bottom + 1;
      const stretched = e => Math.abs(e.width / e.height / (box(e).width / box(e).height) - 1) > 0.02;
      window.cut = ['nothing was printed'];
      window.paper = matchMedia('print');
      window.paper.onchange = ({matches}) => matches && (window.cut = [
          ...all('table, .tree').filter(e => sticksOut(e, e.closest('.scroller'))),
          ...all('.chart > div > *').filter(e => e.matches('svg, canvas') && sticksOut(e, e.closest('.chart'))),
          ...all('.map .well').filter(e => sticksOut(e, e.closest('.map'))),
          ...all('.map canvas').filter(stretched),
          ...all('.card').filter(e => box(e).right > document.documentElement.clientWidth + 1),
        ].map(e => e.tagName + ' of ' + e.closest('.card').querySelector('h2').textContent));
      """;

  Browser browser;

  @BeforeEach
  void startBrowser() {
    Prerequisites.chromium();
    browser = new Browser(temp);
  }

  @AfterEach
  void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  /** Opens the address that a process prints. */
  void openDashboardOf(Jvm process) throws IOException {
    Matcher address = DASHBOARD.matcher(process.awaitSaying("HTTP API").err());
    assertThat(address.find()).isTrue();
    browser.open(address.group(1));
  }

  void openReportOf(Path folder) {
    browser.open(folder.resolve("report.html").toUri().toString());
  }

  /** Runs one of the examples to its end, and returns its results. */
  static JsonNode runExample(String example, Path folder, String... overrides) throws IOException {
    InProcess.welltree(
            "run",
            StandInStudy.EXAMPLE.resolveSibling(example + ".yaml"),
            "--out",
            folder,
            Stream.of(overrides).map(override -> "--set=" + override).toList())
        .exitsWith(0);
    return resultsIn(folder);
  }

  static JsonNode resultsIn(Path folder) throws IOException {
    return new ObjectMapper().readTree(folder.resolve("results.json").toFile());
  }

  /** Waits for the browser to save a file with this extension. */
  Path awaitDownload(String extension) {
    Callable<List<Path>> saved =
        () -> {
          try (Stream<Path> files = Files.list(temp)) {
            return files
                .filter(file -> file.toString().endsWith(extension) && file.toFile().length() > 0)
                .toList();
          }
        };
    return await().atMost(Jvm.PATIENCE).until(saved, found -> !found.isEmpty()).get(0);
  }

  void assertEachViewPrintsWhole() {
    for (String view : browser.views()) {
      browser.show(view);
      assertThat(cutInPrint()).as(view).isEmpty();
    }
  }

  List<String> cutInPrint() {
    browser.run(WATCH_THE_PRINT);
    browser.print();
    return browser.strings("return window.cut");
  }

  /** As the page writes a gain. */
  static String signed(double usd) {
    return String.format(Locale.ROOT, "%+,.2f M USD", usd / 1e6).replace('-', '−');
  }

  /** Clicks the map where a well of the plan that it shows stands. */
  void clickOnWell(int index) {
    browser.find(".overlay .well");
    browser
        .user()
        .moveToElement(
            (WebElement)
                browser.run(
                    "return document.querySelectorAll('.overlay .well:not(.before)')[arguments[0]]",
                    index))
        .click()
        .perform();
  }

  /** As the page writes sums of 10 M USD and more. */
  static String millions(JsonNode usd) {
    return String.format(Locale.ROOT, "%,.1f M USD", usd.asDouble() / 1e6);
  }

  static JsonNode solution(JsonNode results, String id) {
    return results
        .path("solutions")
        .valueStream()
        .filter(solution -> solution.path("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** As the page calls a plan. */
  static String nameOf(String id, JsonNode results) {
    return id.equals(results.path("best").asText()) ? "Best (" + id + ")" : id;
  }
}
