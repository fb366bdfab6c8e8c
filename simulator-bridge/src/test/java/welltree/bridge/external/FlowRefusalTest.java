package welltree.bridge.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.bridge.fixtures.Decks;
import welltree.bridge.fixtures.Flow;
import welltree.bridge.fixtures.Scenarios;
import welltree.bridge.model.Reservoir;
import welltree.bridge.summary.FieldTotal;
import welltree.bridge.summary.Summary;
import welltree.bridge.writer.DeckExport;
import welltree.engine.input.BadInputException;
import welltree.engine.simulation.Production.Totals;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.SimulatorSpec;
import welltree.testsupport.Prerequisites;

/** What Flow refuses is named with its place in the user's deck, before anything is simulated. */
class FlowRefusalTest {
  private static final SimulatorSpec FLOW = SimulatorSpec.of(SimulatorSpec.Kind.FLOW);

  @TempDir Path folder;

  @BeforeEach
  void requireFlow() {
    Prerequisites.flow();
  }

  @Test
  void flowTellsItsVersion() {
    assertThat(ExternalSimulator.version(FLOW)).get().asString().matches("20\\d\\d\\.(04|10).*");
    assertThat(ExternalSimulator.version(FLOW.calling("no-such-flow", List.of()))).isEmpty();
  }

  @Test
  void aDryRunOfAGoodDeckLeavesNothingBehind() throws Exception {
    requireAccepted(FLOW, Decks.small());

    assertThat(folder.resolve("work")).isEmptyDirectory();
  }

  @Test
  void aFlowThatFailsToStartHasNotRefusedTheDeck() {
    assertThatCode(() -> requireAccepted(FLOW.calling("false", List.of()), Decks.small()))
        .doesNotThrowAnyException();
  }

  /** The requests for output before the fault are left out of a run, so its lines are others. */
  @ParameterizedTest
  @CsvSource({
    "2500 0 /, 2500 0 4* 10 /, EQUIL, invalid value '10' for item 9",
    "0.5 0.2 0.3 0, 0.5 0.2 oops 0, SWOF, oops",
    "--solution, NONSENSE|1 /, NONSENSE, Unknown keyword"
  })
  void anErrorHasTheKeywordAndItsLineInTheUsersDeck(
      String good, String bad, String keyword, String cause) {
    Decks deck = Decks.small().with("grid", "INIT|RPTGRID|DX /|||").replace(good, bad);
    int line = deck.text().lines().toList().indexOf(keyword) + 1;
    String place =
        Pattern.quote(folder.resolve("SMALL.DATA").toString()) + "( line |:)" + line + "\\b";

    assertThatThrownBy(() -> requireAccepted(FLOW, deck))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("refuses the deck", keyword, cause)
        .hasMessageFindingMatch(place)
        .hasMessageNotContainingAny("memory string", "###");
    assertThatThrownBy(() -> simulate(FLOW, deck))
        .isInstanceOf(SimulationException.class)
        .hasMessageContainingAll(keyword, cause)
        .hasMessageFindingMatch(place)
        .hasMessageNotContaining("###");
  }

  @Test
  void anErrorInALargeIncludeNamesThatFile() {
    Path include =
        Decks.write(
            folder.resolve("rock/thpres.inc"), "-- padding|".repeat(2000) + "THPRES|1 oops 5 /|/|");

    assertThatThrownBy(
            () ->
                requireAccepted(
                    FLOW, Decks.small().with("solution", "INCLUDE|'rock/thpres.inc' /")))
        .hasMessageContaining(include + " line 2001");
  }

  @Test
  void anUnsupportedKeywordIsNamedAndTheAdvisedOptionGetsPastIt() throws Exception {
    requireFlowFrom("2024.10");
    Decks deck = Decks.small().with("runspec", "IMPLICIT");
    String option = "--parsing-strictness=low";

    assertThatThrownBy(() -> requireAccepted(FLOW, deck))
        .hasMessageContainingAll("IMPLICIT: keyword not supported", "SMALL.DATA line 15\"", option);
    assertThat(simulate(FLOW.calling(null, List.of(option)), deck).injected())
        .isEqualTo(simulate(FLOW, Decks.small()).injected());
  }

  /** In floating point, 1 - 0.2 - 0.8 leaves a negative critical oil saturation. */
  @Test
  void endPointsThatAreOffByRoundingGetARemedyThatWorks() throws Exception {
    requireFlowFrom("2025.10");
    Decks deck =
        Decks.small()
            .replace("WATER|START", "WATER|GAS|START")
            .replace("SWOF", "PVDG|50 0.02 0.015|500 0.002 0.03 /|SGOF|0 0 1 0|0.8 1 0 0 /|SWOF");
    String option = "--check-satfunc-consistency=false";

    assertThatThrownBy(() -> requireAccepted(FLOW, deck)).hasMessageContainingAll("SOGCR", option);
    assertThat(simulate(FLOW.calling(null, List.of(option)), deck).oil()).isPositive();
  }

  @Test
  void aKeywordInTheWrongSectionIsNamed() {
    requireFlowFrom("2024.10");
    Decks deck = Decks.small().with("grid", "INIT").with("solution", "NEWTRAN");
    int line = deck.text().lines().toList().indexOf("NEWTRAN") + 1;

    assertThatThrownBy(() -> requireAccepted(FLOW, deck))
        .hasMessageContainingAll("'NEWTRAN'", folder.resolve("SMALL.DATA") + " line " + line);
  }

  @Test
  void theStudysOptionsTakeThePlaceOfOurs() throws Exception {
    SimulatorSpec ilu =
        FLOW.calling(null, List.of("--linear-solver=ilu0", "--threads-per-process=1"));

    assertThat(simulate(ilu, Decks.small()).oil())
        .isCloseTo(simulate(FLOW, Decks.small()).oil(), withinPercentage(0.01));
    assertThatThrownBy(
            () -> requireAccepted(FLOW.calling(null, List.of("--no-such=1")), Decks.small()))
        .hasMessageFindingMatch("(?i)no-?such");
  }

  @Test
  void anExportRunsThoughTheDeckAsksForOutputThatFlowRefuses() throws Exception {
    Decks deck = Decks.small().with("grid", "NOGGF|INIT").with("summary", "FXYZ");
    Path exported =
        DeckExport.write(deck.readIn(folder), Scenarios.base(), folder.resolve("export"));
    List<String> warnings = new ArrayList<>();

    ExportCheck.run(FLOW, exported, warnings::add);

    Totals end =
        Summary.read(
                Flow.run(exported, folder.resolve("flow")), List.of(FieldTotal.FOPT), List.of())
            .production(Scenarios.base().schedule(), 0, List.of())
            .atHorizon();
    assertThat(end.oil()).isCloseTo(simulate(FLOW, deck).oil(), withinPercentage(0.01));
    assertThat(warnings)
        .allMatch(warning -> warning.matches("(FXYZ|NOGGF) .* commented out.*"))
        .isNotEmpty();
    assertThat(Files.readAllLines(exported)).contains("INIT", "-- FXYZ", "FOPR");
  }

  @Test
  void anExportSaysWhichOptionsItNeedsAndWhatFlowStillRefuses() throws Exception {
    Reservoir bad = Decks.small().replace("0.5 0.2 0.3 0", "0.5 0.2 oops 0").readIn(folder);
    Path exported = DeckExport.write(bad, Scenarios.base(), folder.resolve("export"));
    List<String> warnings = new ArrayList<>();

    ExportCheck.run(FLOW.calling(null, List.of("--linear-solver=ilu0")), exported, warnings::add);

    assertThat(Files.readString(exported))
        .startsWith("-- The study ran flow with --linear-solver=ilu0\n");
    assertThat(warnings).hasSize(2).last().asString().contains("refuses the exported deck", "oops");
  }

  /** Older releases let more pass. */
  private static void requireFlowFrom(String release) {
    Assumptions.assumeTrue(ExternalSimulator.version(FLOW).orElseThrow().compareTo(release) >= 0);
  }

  private void requireAccepted(SimulatorSpec flow, Decks deck) throws InterruptedException {
    ExternalSimulator.requireAccepted(
        flow, deck.readIn(folder), Scenarios.base(), folder.resolve("work"));
  }

  private Totals simulate(SimulatorSpec flow, Decks deck) throws Exception {
    return ExternalSimulator.of(flow, deck.readIn(folder), folder.resolve("work"))
        .simulate(Scenarios.base())
        .production()
        .atHorizon();
  }
}
