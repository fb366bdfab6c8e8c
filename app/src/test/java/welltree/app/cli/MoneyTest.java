package welltree.app.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.simulation.Production;
import welltree.engine.study.Study;
import welltree.files.results.ResultsJson;
import welltree.files.results.StudyResults;
import welltree.files.study.StudyFile;
import welltree.testsupport.Prerequisites;

/** A flood that waters out, in kroner, with every kind of cost. */
class MoneyTest {
  private static final String NAME = "=SUM(1,2) & <b>";
  private static final String STUDY =
      """
      name: '%s'
      deck: CASE.DATA
      simulator: {kind: builtin, verify: none}
      schedule: {control-steps: 2, report-step: 50 days}
      economics:
        oil-price: 4000 NOK/m3
        water-production-cost: 200 NOK/m3
        fixed-cost: 60 M NOK/year
        investments: [{at: 2030-01-01, cost: 90 M NOK}]
        abandonment-cost: 5 M NOK
        royalty: 10%%
        tax: 40%%
        depreciation: 3 years
        discount-rate: 8%%
      wells:
        - {name: I1, rate: [100 m3/day, 900 m3/day], bhp: 300 bar}
        - {name: '1-2', role: producer, at: [6, 1], layers: [1, 3], diameter: 0.2 m, bhp: 180 bar,
           movable: false, drill: true, cost: 7 M NOK}
      drilling: {rigs: 1, time: 40 days}
      levels: [{optimize: controls, simulations: 16}]
      """
          .formatted(NAME);

  @TempDir static Path shared;
  @TempDir Path temp;
  private static Path file;
  private static Path folder;
  private static CommandResult run;
  private static JsonNode results;

  @BeforeAll
  static void runTheStudy() throws IOException {
    String months =
        IntStream.rangeClosed(1, 60)
            .mapToObj(LocalDate.of(2030, 1, 1)::plusMonths)
            .map(day -> "1 %.3s %s /|".formatted(day.getMonth(), day.getYear()))
            .collect(joining());
    SmallField.strip(shared, "COMPDAT|P1 6 5 1 3 OPEN 2* 0.2 /|/", "DATES|" + months + "/").deck();
    Files.writeString(
        shared.resolve("ONE_STEP.DATA"),
        SmallField.strip(shared, "COMPDAT|P1 6 5 1 3 OPEN 2* 0.2 /|/", "TSTEP|2000 /").text());
    file = Files.writeString(shared.resolve("study.yaml"), STUDY);
    folder = shared.resolve("study");
    run = CommandResult.of("run", file, "--out", folder);
    assertThat(run.exitCode()).as(run.err()).isZero();
    results = new ObjectMapper().readTree(folder.resolve("results.json").toFile());
  }

  private static double sum(JsonNode plan, String key) {
    return plan.path("cash_flow")
        .valueStream()
        .mapToDouble(year -> year.path(key).asDouble())
        .sum();
  }

  @Test
  void everyOutputNamesTheStudysCurrency() {
    String validated = CommandResult.of("validate", file).out();

    assertThat(results.path("currency").asText()).isEqualTo("NOK");
    assertThat(
            List.of(
                run.out() + run.err(),
                validated,
                CommandResult.of("evaluate", file).out(),
                CommandResult.of("select", folder).out()))
        .allSatisfy(text -> assertThat(text).contains("NOK").doesNotContain("USD"));
    assertThat(validated)
        .contains(
            "60.0 M NOK/year",
            "90.0 M NOK invested on 2030-01-01",
            "royalty 10%",
            "tax 40%",
            "economic limit");
  }

  @Test
  void eachPlansYearsAddUpToItsNpvAndItsVolumesEndWithTheField() throws IOException {
    for (JsonNode plan : List.of(results.path("base"), results.at("/solutions/0"))) {
      assertThat(plan.path("ends").asText()).isBetween("2030-06-01", "2034-01-01");
      assertThat(sum(plan, "discounted")).isCloseTo(plan.path("npv").asDouble(), within(0.005));
      assertThat(sum(plan, "oil"))
          .isCloseTo(4000 * plan.at("/volumes/oil").asDouble(), within(0.005));
      for (String fluid : List.of("oil", "water", "injected")) {
        assertThat(
                plan.at("/volumes/wells")
                    .valueStream()
                    .mapToDouble(well -> well.path(fluid).asDouble())
                    .sum())
            .isCloseTo(plan.at("/volumes/" + fluid).asDouble(), withinPercentage(1e-7));
      }
    }
    JsonNode best = results.at("/solutions/0");
    assertThat(run.out()).contains("the field runs until " + best.path("ends").asText());
    assertThat(folder.resolve("solutions.csv"))
        .content()
        .contains(best.path("ends").asText() + "," + best.path("payback").asText());
    assertThat(Files.readAllLines(folder.resolve("cashflow.csv")))
        .hasSize(
            1
                + results.at("/base/cash_flow").size()
                + results.path("solutions").findValues("year").size())
        .anyMatch(line -> line.startsWith("base,NOK,2030,"));
    assertThat(ResultsJson.pretty(ResultsJson.read(results.toString(), StudyResults.class)))
        .isEqualTo(Files.readString(folder.resolve("results.json")));
  }

  @Test
  void theNpvIsZeroAtTheBreakEvenPrice() throws IOException {
    JsonNode base = CommandResult.of("evaluate", file, "--json").json().get(0);
    String price =
        "--set=economics.oil-price=" + base.path("break_even_oil_price").asText() + " NOK/m3";

    assertThat(base.path("break_even_oil_price"))
        .isEqualTo(results.at("/base/break_even_oil_price"));
    assertThat(
            CommandResult.of("evaluate", file, "--json", price).json().at("/0/npv").asDouble(1e9))
        .isCloseTo(0, within(0.01));
  }

  @Test
  void aWhatIfTakesOtherTermsButNoOtherCurrency() throws IOException {
    Path copy = temp.resolve("copy");
    FileUtils.copyDirectory(folder.toFile(), copy.toFile());

    CommandResult cheaper =
        CommandResult.of(
            "branch",
            copy,
            "--from=base",
            "--set=economics.fixed-cost=10 M NOK/year",
            "--set=economics.tax=0");
    CommandResult mixed =
        CommandResult.of("branch", copy, "--from=base", "--set=economics.oil-price=400 EUR/m3");
    CommandResult euros =
        CommandResult.of("branch", copy, "--from=base", "--set=economics={oil-price: 400 EUR/m3}");

    assertThat(cheaper.exitCode()).as(cheaper.err()).isZero();
    JsonNode base = CommandResult.of("status", copy, "--json").json().at("/requests/0/base");
    assertThat(base.path("ends").asText()).isGreaterThan(results.at("/base/ends").asText());
    assertThat(sum(base, "tax")).isZero();
    assertThat(List.of(mixed, euros))
        .allSatisfy(refused -> assertThat(refused.err()).contains("EUR", "NOK", "currency"));
  }

  @Test
  void eachRealizationStopsOnItsOwnDate() throws IOException {
    String deck = Files.readString(shared.resolve("CASE.DATA"));
    Files.writeString(temp.resolve("A.DATA"), deck);
    Files.writeString(
        temp.resolve("B.DATA"), deck.replaceFirst("(?m)^PROPS", "MULTIPLY\nPORO 2 /\n/\nPROPS"));
    Path both =
        Files.writeString(
            temp.resolve("study.yaml"),
            STUDY.replace("deck: CASE.DATA", "realizations: {decks: [A.DATA, B.DATA]}"));

    JsonNode mean = CommandResult.of("evaluate", both, "--json").json().get(0);

    assertThat(mean.at("/realizations/0/npv")).isEqualTo(results.at("/base/npv"));
    assertThat(mean.at("/realizations/0/ends")).isEqualTo(results.at("/base/ends"));
    assertThat(mean.at("/realizations/1/ends").asText())
        .isGreaterThan(results.at("/base/ends").asText())
        .isEqualTo(mean.path("ends").asText());
    assertThat(sum(mean, "discounted")).isCloseTo(mean.path("npv").asDouble(), within(0.005));
  }

  /** The field stops within one of the deck's steps, and at the end of one of the study's. */
  @ParameterizedTest
  @CsvSource({
    "deck, CASE, C1, /solutions/0",
    "deck, ONE_STEP, base, /base",
    "study, CASE, base, /base"
  })
  void flowOnTheExportStopsAtTheLimitAndGivesTheVerifiedNpv(
      String operations, String model, String id, String figures) throws Exception {
    Prerequisites.flow();
    Path out = temp.resolve("study");
    List<String> overrides =
        List.of(
            "simulator.verify=flow",
            "deck=" + shared.resolve(model + ".DATA"),
            "schedule.horizon=2000 days",
            "schedule.operations=" + operations);
    CommandResult verified =
        CommandResult.of(
            Stream.concat(
                    Stream.of("run", file, "--out", out),
                    overrides.stream().map(one -> "--set=" + one))
                .toArray());
    assertThat(verified.exitCode()).as(verified.err()).isZero();
    JsonNode plan = CommandResult.of("status", out, "--json").json().at(figures);

    CommandResult export = CommandResult.of("export", out, id, "--to", temp.resolve("deck"));
    Path deck = Path.of(export.out().strip());

    String ends = plan.path("verified_ends").asText();
    assertThat(export.err()).contains("The deck ends on " + ends);
    Study toTheEnd =
        StudyFile.read(
                file,
                List.of(
                    "economics.economic-limit=false",
                    "schedule.control-steps=1",
                    "schedule.horizon=" + ends))
            .study();
    Production production = ExportOnFlow.production(deck, toTheEnd.schedule());
    assertThat(toTheEnd.npv(toTheEnd.baseCase(), production))
        .isCloseTo(plan.path("verified_npv").asDouble(), withinPercentage(0.5));
  }

  @Test
  void theWorkbookHasThePlansFiguresAndUsersTextAsText() throws Exception {
    Path target = temp.resolve("new/Plans.XLSX");

    CommandResult export = CommandResult.of("export", folder, "--to", target);

    assertThat(export.exitCode()).as(export.err()).isZero();
    Map<String, List<Map<String, Object>>> sheets = Sheets.of(target);
    assertThat(sheets.keySet())
        .containsExactly("Plans", "Wells", "Programme", "Profiles", "Cash flow");
    double ends =
        (double)
            ChronoUnit.DAYS.between(
                LocalDate.of(1899, 12, 30), LocalDate.parse(results.at("/base/ends").asText()));
    assertThat(sheets.get("Plans")).hasSize(1 + results.path("solutions").size());
    assertThat(sheets.get("Plans").get(0))
        .containsEntry("id", "base")
        .containsEntry("study", NAME)
        .containsEntry("npv", results.at("/base/npv").asDouble())
        .containsEntry("ends", ends);
    assertThat(sheets.get("Wells").get(2))
        .containsEntry("well", "I1")
        .containsEntry("controls 2", results.at("/solutions/0/wells/I1/controls/1").asDouble());
    assertThat(sheets.get("Programme").get(0))
        .containsEntry("well", "1-2")
        .containsEntry("cost", 7e6);
    assertThat(sheets.get("Profiles").stream().filter(row -> row.get("id").equals("base")))
        .last(InstanceOfAssertFactories.MAP)
        .containsEntry("date", ends)
        .containsEntry("oil, sm3", results.at("/base/volumes/oil").asDouble());
    assertThat(sheets.get("Cash flow").get(0))
        .containsEntry("year", 2030.0)
        .containsEntry("investment", -90e6);
  }

  @Test
  void aWorkbookHoldsOnePlanIfAskedAndReplacesNoFile() throws Exception {
    Path target = temp.resolve("one.xlsx");

    CommandResult unknown = CommandResult.of("export", folder, "L9", "--to", target);
    CommandResult.of("export", folder, "BASE", "--to", target);
    CommandResult again = CommandResult.of("export", folder, "--to", target);
    CommandResult noPlan = CommandResult.of("export", folder, "--to", temp.resolve("deck"));

    assertThat(List.of(unknown, again, noPlan)).extracting(CommandResult::exitCode).containsOnly(2);
    assertThat(again.err()).contains("already exists");
    assertThat(Sheets.of(target).values().stream().flatMap(List::stream).map(row -> row.get("id")))
        .containsOnly("base");
  }
}
