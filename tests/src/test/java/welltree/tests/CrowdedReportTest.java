package welltree.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import welltree.tests.harness.StandInStudy;
import welltree.testsupport.Prerequisites;

/** The report of a flat field with many wells close together, many steps and a deep tree. */
class CrowdedReportTest extends BrowserTest {
  private static final String FORMULA = "=1+A1";

  /** Each part of the view that is hidden, with nothing to say so. */
  private static final String HIDDEN =
      """
      const hides = e => !/visible/.test(getComputedStyle(e).overflow) && !e.closest('.chart, .map, progress, select');
      const says = e => /Scroll sideways/.test(getComputedStyle(e, '::before').content);
      return [document.documentElement, ...[...document.querySelectorAll('main *')].filter(hides)]
        .filter(e => e === document.documentElement
            ? e.scrollWidth > arguments[0]
            : e.scrollHeight > e.clientHeight + 1 || (e.scrollWidth > e.clientWidth + 1 && !says(e)))
        .map(e => e.closest('.card')?.querySelector('h2').textContent ?? 'the page');
      """;

  @TempDir static Path shared;
  private static Path finished;
  private static JsonNode results;
  private static String deepest;

  @BeforeAll
  static void runTheStudy() throws IOException {
    Prerequisites.chromium();
    finished = shared.resolve("study");
    Path deck = Files.createDirectory(shared.resolve("deck")).resolve("CHANNELS.DATA");
    PathUtils.copyDirectory(StandInStudy.EXAMPLE.resolveSibling("channels"), deck.getParent());
    Files.writeString(
        deck,
        Files.readString(deck)
            .replace(" P3 ", " '" + FORMULA + "' ")
            .replaceFirst("(?s)TOPS.*?/", "TOPS\n 240*2000.04 240*2000.06 /"));
    String crowd =
        IntStream.range(0, 12)
            .mapToObj(
                n ->
                    "{name: '%s', role: producer, at: [%d, %d], movable: false, layers: [1, 2], diameter: 0.2 m, bhp: 198 bar}"
                        .formatted("CROWD-" + n, 10 + n % 4, 10 + n / 4))
            .collect(joining(", "));
    runExample(
        "channels",
        finished,
        "deck='" + deck + "'",
        "simulator.verify=none",
        "constraints={}",
        "schedule={operations: study, horizon: 1440 days, control-steps: 16, report-step: 90 days}",
        "wells=[{name: 'I*', role: injector, rate: [0 m3/day, 200 m3/day], bhp: 280 bar}, {name: ['P*', '"
            + FORMULA
            + "'], role: producer, layers: [1, 2], diameter: 0.2 m, bhp: 180 bar}, "
            + crowd
            + "]",
        "levels=[{optimize: placement, optimizer: spsa, iterations: 6, pairs: 1}, {optimize: controls, optimizer: spsa, iterations: 3, pairs: 1}]",
        "selection={top: 100%, max-clusters: 3}");
    deepest = "L1C1";
    for (String whatIf : List.of("B1", "B2")) {
      InProcess.welltree(
              "branch",
              finished,
              "--from",
              deepest,
              "--set=selection.max-clusters=1",
              "--set=seed=" + whatIf.charAt(1))
          .exitsWith(0);
      deepest = whatIf + "C1";
    }
    results = resultsIn(finished);
  }

  @BeforeEach
  void openTheReport() {
    browser.resize(1280, 800);
    openReportOf(finished);
  }

  private List<String> shown() {
    return List.of(
        browser.chosen("Plan"), browser.chosen("Compared with"), browser.texts("main h2").get(0));
  }

  @Test
  void aReloadALinkAndGoingBackEachGiveTheSameView() {
    browser.choose("Plan", "L2");
    browser.choose("Compared with", "L1");
    browser.show("wells");
    browser.button("P2").click();
    List<String> chosen = List.of("L2", "L1", "Wells of L2");
    String link = browser.address();

    browser.reload();
    assertThat(shown()).isEqualTo(chosen);
    browser.open(link);
    assertThat(shown()).isEqualTo(chosen);
    assertThat(browser.text(".well-button[aria-pressed=true]")).isEqualTo("P2");
    browser.choose("Plan", "L1C1");
    browser.back();
    browser.awaitText("main h2", "Wells of L2");
    assertThat(shown()).isEqualTo(chosen);
    assertThat(browser.problems()).isEmpty();
  }

  @Test
  void everyLayoutHasItsWellsCurvesAndItsOilLeft() {
    for (String id : results.path("solutions").findValuesAsText("id")) {
      browser.choose("Plan", id);
      browser.show("wells");
      assertThat(browser.texts("main .chart")).as(id).isNotEmpty();
      browser.show("oil");
      assertThat(browser.texts("main h2")).contains("Oil left by " + nameOf(id, results));
    }
  }

  @Test
  void theGainIsOverTheComparedPlan() {
    double gain =
        solution(results, "L2C1").path("npv").asDouble()
            - solution(results, "L1").path("npv").asDouble();

    browser.choose("Plan", "L2C1");
    browser.choose("Compared with", "L1");
    browser.show("gain");

    List<String> sums = browser.texts(".sources tbody td:nth-child(2)");
    assertThat(sums).last().isEqualTo(signed(gain));
    assertThat(browser.texts(".sources tbody td:first-child"))
        .contains("Oil")
        .doesNotContain("Spread");
  }

  @ParameterizedTest
  @CsvSource({"1280, 800", "390, 800"})
  void nothingIsHiddenWithoutASign(int width, int height) {
    browser.resize(width, height);
    for (String view : browser.views()) {
      browser.show(view);
      assertThat(browser.strings(HIDDEN, width)).as(view).isEmpty();
    }
  }

  @Test
  void theSelectedPlanIsInSightInATreeThatIsWiderThanTheWindow() {
    browser.choose("Plan", deepest);
    browser.show("tree");

    assertThat(
            browser.run(
                """
        const node = document.querySelector('.node[aria-pressed=true]');
        const {right, top, height} = node.getBoundingClientRect();
        return node.contains(document.elementFromPoint(right - 4, top + height / 2));
        """))
        .isEqualTo(true);
  }

  @Test
  void noLabelOnACrowdedMapCoversAnother() {
    browser.show("map");

    assertThat(browser.texts(".well-name")).hasSize(18);
    assertThat(
            browser.strings(
                """
        const boxes = [...document.querySelectorAll('.well-name')].map(e => [e.textContent, e.getBBox()]);
        const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
        return boxes.filter(([, a]) => boxes.some(([, b]) => a !== b && meet(a, b))).map(([name]) => name);
        """))
        .isEmpty();
  }

  @Test
  void aFlatFieldHasOneColour() {
    browser.choose("Over", "2");

    assertThat(browser.text(".map-card .keys")).contains("2,000 m everywhere");
    assertThat(browser.texts(".map-card .ramp")).isEmpty();
  }

  @Test
  void aSpacingOfNothingIsNotMentioned() {
    assertThat(browser.text("main")).contains("Constraints").doesNotContain("m apart", "0 areas");
  }

  @Test
  void aTableSavesAsCsvWithNumbersAsNumbersAndNamesAsText() throws IOException {
    browser.choose("Plan", "L1");
    browser.show("wells");
    browser.button("Save as CSV: Wells of " + nameOf("L1", results)).click();

    List<String> lines = Files.readAllLines(awaitDownload(".csv"));
    assertThat(lines).hasSize(19).anyMatch(line -> line.startsWith("'" + FORMULA + ","));
    assertThat(lines.get(0))
        .startsWith(
            "\uFEFFWell,Oil produced (thousand sm³),\"Oil produced (thousand sm³), change\"");
    String[] cells =
        lines.stream()
            .filter(line -> line.startsWith("P1,"))
            .findFirst()
            .orElseThrow()
            .split(",", -1);
    double oil = solution(results, "L1").at("/volumes/wells/P1/oil").asDouble() / 1e3;
    assertThat(Double.parseDouble(cells[1])).isCloseTo(oil, within(0.5));
    assertThat(Double.parseDouble(cells[2]))
        .isCloseTo(oil - results.at("/base/volumes/wells/P1/oil").asDouble() / 1e3, within(0.5));
  }

  @Test
  void aMapSavesAsSvgWithItsNamesAndKeyAndAChartAsPng() throws Exception {
    browser.button("Save as SVG: Wells of").click();
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(awaitDownload(".svg").toFile());
    NodeList texts = svg.getElementsByTagName("text");
    assertThat(IntStream.range(0, texts.getLength()).mapToObj(n -> texts.item(n).getTextContent()))
        .contains(FORMULA, "Injector", "x (m)");
    assertThat(svg.getElementsByTagName("image").getLength()).isOne();

    browser.show("production");
    browser.button("Save as PNG: Oil produced").click();
    BufferedImage png = ImageIO.read(awaitDownload(".png").toFile());
    int[] belowTheKey =
        png.getRGB(
            0, png.getHeight() / 3, png.getWidth(), png.getHeight() / 2, null, 0, png.getWidth());
    assertThat(belowTheKey).as("the selected plan's curve").contains(0xff0072b2);
    assertThat(browser.problems()).isEmpty();
  }

  @Test
  void everyFigureAndTableOfEveryViewHasItsButtons() {
    for (String view : browser.views()) {
      browser.show(view);
      assertThat(
              browser.strings(
                  """
          const lacks = (what, format) => [...document.querySelectorAll(what)]
            .filter(e => !e.closest('.card')?.querySelector('.save .' + format)?.checkVisibility())
            .map(e => format + ' of ' + e.textContent);
          return [...lacks('table', 'csv'), ...lacks('.chart, .map, .tree', 'svg'), ...lacks('.chart, .map, .tree', 'png')];
          """))
          .as(view)
          .isEmpty();
    }
  }

  @Test
  void eachMapChartAndTableIsPrintedWhole() {
    assertEachViewPrintsWhole();
  }
}
