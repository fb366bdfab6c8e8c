package welltree.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import welltree.dashboard.api.ApiAddress;
import welltree.files.folder.FolderPaths;
import welltree.tests.harness.JournalInspector;
import welltree.tests.harness.Jvm;
import welltree.tests.harness.Jvms;
import welltree.tests.harness.StandInStudy;
import welltree.testsupport.Prerequisites;

/** A finished study whose names are markup: its report, and its dashboard under {@code serve}. */
class FinishedStudyPageTest extends BrowserTest {
  private static final String NAME = "</script><img src=x onerror=alert(1)> ${data} $1";
  private static final String WELL = "<IMG>&LT";
  private static final List<String> VIEWS =
      List.of(
          "summary",
          "brief",
          "tree",
          "gain",
          "map",
          "drilling",
          "fallbacks",
          "production",
          "wells",
          "oil",
          "controls",
          "uncertainty",
          "search");

  @TempDir static Path shared;
  private static Path finished;
  private static JsonNode results;
  private static JsonNode best;

  @BeforeAll
  static void runTheStudy() throws Exception {
    Prerequisites.chromium();
    finished = shared.resolve("study");
    Path deck = Files.createDirectory(shared.resolve("deck")).resolve("CHANNELS.DATA");
    PathUtils.copyDirectory(StandInStudy.EXAMPLE.resolveSibling("channels"), deck.getParent());
    Files.writeString(deck, Files.readString(deck).replace(" P3 ", " '" + WELL + "' "));
    Path realizations = Files.createDirectory(shared.resolve("realizations"));
    Files.copy(deck.resolveSibling("PERMX.INC"), realizations.resolve("channels.inc"));
    Files.writeString(realizations.resolve("uniform.inc"), "PERMX\n 960*300 /\n");
    List<String> overrides =
        List.of(
            "deck='" + deck + "'",
            "name='" + NAME + "'",
            "simulator.verify=none",
            "realizations={include: PERMX.INC, files: '" + realizations + "/*.inc'}",
            """
            wells=[{name: 'I*', role: injector, rate: [0 m3/day, 200 m3/day], bhp: 280 bar},
              {name: 'P*', role: producer, bhp: 180 bar, max-water-cut: 90%%},
              {name: '%s', role: producer, layers: [1, 2], diameter: 0.2 m, bhp: 180 bar}]
            """
                .formatted(WELL),
            "constraints.avoid=[{at: [20, 10], radius: 1}]",
            "levels=[{optimize: placement, optimizer: spsa, iterations: 8, pairs: 1, fallbacks: 1%},"
                + " {optimize: controls, optimizer: spsa, iterations: 3, pairs: 1}]",
            "selection={top: 100%, max-clusters: 3}");
    try (Jvms own = new Jvms(shared, Jvms.QUICK_START)) {
      List<String> sets = overrides.stream().flatMap(set -> Stream.of("--set", set)).toList();
      own.welltree("run", StandInStudy.EXAMPLE, "--out", finished, sets).exitsWith(0);
    }
    results = new ObjectMapper().readTree(finished.resolve("results.json").toFile());
    best = solution(results, results.path("best").asText());
  }

  private String openReport() {
    String address = finished.resolve("report.html").toUri().toString();
    browser.open(address);
    return address;
  }

  @Test
  void theReportShowsEveryViewFromAFileWithNoErrorNoRequestAndNamesAsText() {
    String address = openReport();

    assertThat(browser.text("h1")).isEqualTo(NAME);
    assertThat(browser.text(".headlines"))
        .contains(
            millions(results.at("/base/npv")),
            "Best plan: " + best.path("id").asText(),
            millions(best.path("npv")),
            String.format(Locale.ROOT, "%+.1f%%", 100 * best.path("gain").asDouble()),
            "Not confirmed");
    assertThat(browser.texts(".well-name")).contains(WELL, "P1");
    assertThat(browser.texts(".overlay .area.ruled")).hasSize(1);
    assertThat(browser.texts("nav a")).hasSameSizeAs(VIEWS);
    for (String view : VIEWS) {
      browser.show(view);
      assertThat(browser.text("main")).doesNotContain("undefined", "NaN", "null");
      assertThat(browser.texts("main .empty, img")).as(view).isEmpty();
    }
    assertThat(browser.texts(".chart svg")).hasSize(5);

    browser.show("controls");
    browser.button(WELL).click();
    browser.user().moveToElement(browser.find(".chart")).perform();
    assertThat(browser.awaitText(".chart > div + div", "from year"))
        .startsWith(WELL)
        .contains("180 bar");
    browser.show("uncertainty");
    assertThat(browser.texts("tr.picked td.number"))
        .isEqualTo(
            Stream.of("p90", "p50", "p10", "mean")
                .map(key -> millions(best.at("/spread/" + key)))
                .toList());
    browser.show("fallbacks");
    assertThat(browser.texts(".anywhere tbody td:nth-child(3)"))
        .isEqualTo(
            results
                .path("fallbacks")
                .valueStream()
                .map(row -> row.path("plan").asText("None found"))
                .toList());
    browser.show("production");
    assertThat(browser.text("main"))
        .as("where the cash flow ends")
        .contains(millions(best.path("npv")));

    assertThat(browser.texts("img")).isEmpty();
    assertThat(browser.problems()).isEmpty();
    assertThat(browser.requests()).containsExactly(address);
  }

  @Test
  void theSourcesOfAGainAddUpToItAndEachWellHasItsVolumes() {
    openReport();
    double gain = best.path("npv").asDouble() - results.at("/base/npv").asDouble();

    browser.show("gain");
    assertThat(browser.texts(".sources tbody td:first-child"))
        .containsExactly("Oil", "Water produced", "Water injected", "Timing", "In all");
    assertThat(browser.text(".sources tbody tr:last-child"))
        .contains(String.format(Locale.ROOT, "+%.2f M USD", gain / 1e6));

    browser.show("wells");
    browser.button(WELL).click();
    browser.awaitText("h2", WELL + ": oil produced");
    double oil = best.at("/volumes/wells").path(WELL).path("oil").asDouble();
    assertThat(browser.text(".well-totals tr:has([aria-pressed=true].well-button) td:nth-child(2)"))
        .startsWith(String.format(Locale.ROOT, "%,.0f", oil / 1e3));

    browser.show("oil");
    assertThat(browser.texts("main h2"))
        .startsWith(
            "Oil left by the base case",
            "Oil left by Best (" + best.path("id").asText() + ")",
            "The difference");
    assertThat(browser.problems()).isEmpty();
  }

  @Test
  void theKeyboardSelectsAPlanForEveryViewAndAsksWhatSurvivesAnArea() {
    openReport();
    browser.tabTo("nav a[href='#tree']");
    browser.user().sendKeys(Keys.ENTER).perform();
    browser.tabTo(".tree > li > ul > li:last-child > .node");
    browser.user().sendKeys(Keys.SPACE).perform();
    String chosen = browser.text(".node[aria-pressed=true] b").split(" ", 2)[0];

    assertThat(chosen).matches("L[23]");
    browser.show("controls");
    assertThat(browser.text("h2")).contains("Controls of " + chosen);
    browser.show("search");
    assertThat(browser.texts("h2")).contains("Designs tried by L");
    browser.show("map");
    assertThat(browser.text("h2")).contains("Wells of " + chosen);

    JsonNode area = best.at("/wells/P2");
    browser.tabTo(".what-if .button");
    browser.user().sendKeys(Keys.ENTER).perform();
    browser.find(".area-row input").sendKeys("");
    browser.user().keyDown(Keys.CONTROL).sendKeys("a").keyUp(Keys.CONTROL).perform();
    browser
        .user()
        .sendKeys(area.path("i").asText(), Keys.TAB, area.path("j").asText(), Keys.TAB, "1")
        .perform();

    List<JsonNode> survivors =
        results
            .path("solutions")
            .valueStream()
            .filter(
                plan ->
                    plan.path("wells").valueStream().allMatch(well -> cellsApart(well, area) > 1))
            .sorted(comparingDouble(plan -> -plan.path("npv").asDouble()))
            .toList();
    assertThat(survivors).isNotEmpty();
    double cost = best.path("npv").asDouble() - survivors.get(0).path("npv").asDouble();
    assertThat(browser.texts(".survivors button"))
        .isEqualTo(survivors.stream().map(plan -> plan.path("id").asText()).toList());
    assertThat(browser.text(".what-if"))
        .contains(
            String.format(Locale.ROOT, "gives up %.2f M USD", cost / 1e6),
            "welltree branch study --from %s --avoid %s,%s,1"
                .formatted(chosen, area.path("i"), area.path("j")));
  }

  @Test
  void serveShowsTheStudyToTheHolderOfItsTokenAloneAndHandsOutDecks() throws Exception {
    PathUtils.copyDirectory(finished, Files.createDirectory(study));
    Jvm serve = jvms.welltree("serve", study).awaitSaying("HTTP API");
    URI server = URI.create(ApiAddress.in(new FolderPaths(study)).orElseThrow().url());

    for (String address : List.of(server + "/", server + "/#token=wrong")) {
      browser.open(address);
      assertThat(browser.awaitText("#page", "needs the study’s token")).doesNotContain(NAME);
    }
    String own = "Host: " + server.getAuthority();
    assertThat(get(server, "/", own))
        .contains(" 200 ", "frame-ancestors 'none'")
        .doesNotContain("onerror=alert");
    assertThat(get(server, "/", "Host: elsewhere.invalid")).startsWith("HTTP/1.1 403");
    assertThat(get(server, "/", own, "Origin: http://elsewhere.invalid"))
        .startsWith("HTTP/1.1 403");
    for (String route :
        List.of("page/updates", "page/map", "page/drainage/L1", "solutions/L1/deck")) {
      assertThat(get(server, "/api/" + route, own)).startsWith("HTTP/1.1 401");
    }

    openDashboardOf(serve);
    browser.awaitText("h1", NAME);
    browser.reload();
    browser.awaitText(".headlines", millions(best.path("npv")));
    String id = best.path("id").asText();
    browser.show("oil");
    browser.awaitText("main h2", "The difference");
    browser.button("Download deck of " + id).click();
    Path exported = temp.resolve("exported");
    jvms.welltree("export", study, id, "--to", exported).exitsWith(0);
    assertHolds(awaitDownload(".zip"), id, exported);

    serve.signal("INT");
    serve.exitsWith(130);
    assertThat(JournalInspector.answer(study)).isEqualTo(JournalInspector.answer(finished));
  }

  private static void assertHolds(Path archive, String name, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile());
        Stream<Path> walk = Files.walk(folder)) {
      List<Path> files = walk.filter(Files::isRegularFile).toList();
      assertThat(files).isNotEmpty().hasSize(zip.size());
      for (Path file : files) {
        ZipEntry entry = zip.getEntry(name + "/" + folder.relativize(file));
        assertThat(file).hasBinaryContent(zip.getInputStream(entry).readAllBytes());
      }
    }
  }

  /** Over a plain socket to the test's own server, since HTTP clients set the Host themselves. */
  private static String get(URI server, String path, String... headers) throws IOException {
    try (Socket socket = new Socket(server.getHost(), server.getPort())) {
      String request =
          "GET "
              + path
              + " HTTP/1.1\r\n"
              + String.join("\r\n", headers)
              + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  private static double cellsApart(JsonNode a, JsonNode b) {
    return Math.hypot(
        a.path("i").asDouble() - b.path("i").asDouble(),
        a.path("j").asDouble() - b.path("j").asDouble());
  }
}
