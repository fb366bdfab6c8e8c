package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.engine.field.GroupTarget;
import welltree.engine.field.Range;
import welltree.engine.field.Well;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.files.study.StudyFile;
import welltree.testsupport.Channels;
import welltree.testsupport.Prerequisites;

class InitTest {
  @TempDir Path folder;

  @Test
  void studyHasTheDecksWellsAndLimitsWhereverItIsSaved() throws IOException {
    Path deck = Channels.deckWith(folder.resolve("it's #1: a \"deck\""), "40\\*90", "20*90");

    Study study = StudyFile.read(init(deck), List.of()).study();

    assertThat(study.schedule().keepsDeck()).isTrue();
    assertThat(study.simulators().search().kind()).isEqualTo(SimulatorSpec.Kind.BUILTIN);
    assertThat(study.schedule().horizon()).isEqualTo(1800 * 86_400.0);
    assertThat(study.wells())
        .extracting(Well::name)
        .containsExactly("I1", "I2", "I3", "P1", "P2", "P3");
    assertThat(study.well("I2").controlRange().max()).isCloseTo(200 / 86_400.0, within(1e-15));
    assertThat(study.well("I2").bhp()).isEqualTo(Range.fixed(280e5));
    assertThat(study.well("P3").bhp()).isEqualTo(new Range(180e5, 200e5));
    assertThat(study.well("P3").maxWaterCut()).isEqualTo(0.9);
    assertThat(study.constraints().minSpacing()).isEqualTo(120);
  }

  @Test
  void deckWhoseScheduleLacksAFileGetsAScheduleOfItsOwn() throws IOException {
    Path study = init(Channels.deckWith(folder, "TSTEP", "INCLUDE\n 'RATES.SCH' /\nTSTEP"));

    assertThat(study).content().contains("'RATES.SCH'", "operations: study");
    assertThat(StudyFile.read(study, List.of()).study().well("I2").bhp())
        .isEqualTo(Range.fixed(280e5));
  }

  @Test
  void deviatedWellGetsAPath() throws IOException {
    Study study = StudyFile.read(init(Channels.deviatedDeck(folder)), List.of()).study();

    assertThat(study.wells())
        .filteredOn(well -> well.followsPath() && well.movable())
        .extracting(Well::name)
        .containsExactly("P1");
  }

  @Test
  void rateThatStandsForNoLimitIsHeldToTheGroups() throws IOException {
    Path deck =
        Channels.deckWith(
            folder, "BHP 5\\* 180 /", "GRUP 3* 999999 1* 180 /\n/\nGCONPROD\n WELLS LRAT 3* 864 /");

    Study study = StudyFile.read(init(deck), List.of()).study();

    assertThat(study.well("P1").controlRange().max()).isCloseTo(0.01, within(1e-15));
  }

  @Test
  void itsSuggestionsWorkOnceTheirMarksAreTakenAway() throws IOException {
    Path deck =
        new LayeredField(folder)
            .deck("deck", List.of(LayeredField.WELLS + "GCONPROD|G ORAT 90 /|/"));
    String text = CommandResult.of("init", deck).out().replaceAll("(?m)^( *)#(?=[a-z-]|  -)", "$1");

    Study study =
        StudyFile.read(Files.writeString(folder.resolve("all.yaml"), text), List.of()).study();

    assertThat(study.wells()).allMatch(well -> well.zoning().zones().size() == 3);
    assertThat(study.well("P1").conversion().injector().bhp()).isEqualTo(Range.fixed(260e5));
    assertThat(study.groups()).extracting(GroupTarget::id).containsExactly("G", "FIELD");
    assertThat(study.levels())
        .extracting(Level::label)
        .containsExactly("placement", "completions", "controls");
  }

  @Test
  void deckWithoutWellsGetsAProducer() throws IOException {
    Path study = init(Channels.deckWith(folder, "(?s)WELSPECS.*", ""));

    assertThat(CommandResult.of("validate", study, "--json").json().get("wells").fieldNames())
        .toIterable()
        .containsExactly("NEW1");
    assertThat(CommandResult.of("evaluate", study, "--json").json().at("/0/oil").asDouble())
        .isPositive();
  }

  /** The active cells are those that Flow reports. */
  @ParameterizedTest
  @CsvSource({
    "egg/Egg_Model_ECL.DATA, 18553",
    "brugge/BRUGGE.DATA, 43847",
    "spe9/SPE9.DATA, 9000",
    "opm_model2/0A4_GRCTRL_LRAT_LRAT_GGR_BASE_MODEL2_MSW_ALL.DATA, 2794"
  })
  void studyOfALargerDeckIsValidWithNoEdit(String deck, int activeCells) throws IOException {
    Prerequisites.flow();
    Path study = init(Prerequisites.deck(deck));

    assertThat(
            CommandResult.of("validate", study, "--json").json().at("/grid/active_cells").asInt())
        .isEqualTo(activeCells);
  }

  @ParameterizedTest
  @ValueSource(strings = {"spe1_2p/SPE1CASE2_2P.DATA", "fieldopt_2d2w/2D2WMODEL.DATA"})
  void studyOfASmallDeckRunsThroughFlowWithNoEdit(String deck) throws IOException {
    Prerequisites.flow();
    Path study = init(Prerequisites.deck(deck));

    JsonNode result =
        CommandResult.of("evaluate", study, "--json", "--set=simulator.kind=flow").json();

    assertThat(result.at("/0/oil").asDouble()).isPositive();
    assertThat(result.at("/0/injected").asDouble()).isPositive();
  }

  @Test
  void blackOilDeckGetsAGasPriceAndItsOwnModeOfControl() throws IOException {
    Path study = init(Prerequisites.deck("spe9/SPE9.DATA"));

    assertThat(study).content().contains("control: oil", "gas-price:", "STB/day");
  }

  @Test
  void shortStudyOfABlackOilDeckRunsThroughFlow() throws IOException {
    Prerequisites.flow();
    Path study = init(Prerequisites.deck("spe9/SPE9.DATA"));
    Path out = folder.resolve("out");

    CommandResult run =
        CommandResult.of(
            "run",
            study,
            "--out",
            out,
            "--set=simulator.kind=flow",
            "--set=schedule={operations: study, horizon: 1 day, control-steps: 1, report-step: 1 day}",
            "--set=levels=[{optimize: placement, optimizer: spsa, iterations: 1, pairs: 1}]");

    assertThat(run.exitCode()).as(run.err()).isZero();
    JsonNode results = CommandResult.of("status", out, "--json").json();
    assertThat(results.get("status").asText()).isEqualTo("finished");
    assertThat(results.at("/simulations/run").asInt()).isGreaterThanOrEqualTo(3);
    assertThat(results.at("/simulations/failed").asInt()).isZero();
    assertThat(results.at("/solutions/0/npv").asDouble())
        .isGreaterThanOrEqualTo(results.at("/base/npv").asDouble())
        .isPositive();
  }

  private Path init(Path deck) throws IOException {
    CommandResult outcome = CommandResult.of("init", deck);
    assertThat(outcome.exitCode()).as(outcome.err()).isZero();
    Path elsewhere = Files.createDirectories(folder.resolve("saved/elsewhere"));
    return Files.writeString(elsewhere.resolve("study.yaml"), outcome.out());
  }
}
