package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.FrozenDeck;
import welltree.bridge.summary.FieldTotal;
import welltree.bridge.summary.Summary;
import welltree.engine.simulation.Production.Totals;
import welltree.engine.simulation.Schedule;
import welltree.engine.units.Units;
import welltree.testsupport.Prerequisites;

/**
 * Decks in the styles that engineers bring. Each runs its wells alike for 80 days, so the base case
 * of its first study must give what Flow gives for the deck itself.
 */
class DeckStylesTest {
  private static final Path DECKS = Path.of("src/test/resources/decks");
  private static final double DURATION = 80 * Units.DAY;

  @TempDir Path folder;

  @BeforeEach
  void requireFlow() {
    Prerequisites.flow();
  }

  static List<String> decks() throws IOException {
    try (Stream<Path> files = Files.list(DECKS)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> file.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("decks")
  void firstStudyGivesWhatFlowGivesForTheDeckItself(String name) throws Exception {
    Path deck = DECKS.resolve(name);

    JsonNode ours = evaluate(init(deck));

    assertSame(ours, runAsItIs(deck));
  }

  @Test
  void firstStudyOfARestartDeckGoesOnFromTheRestart() throws Exception {
    Path first = FrozenDeck.write(Deck.read(DECKS.resolve("WET_GAS.DATA")), folder);
    String text = Files.readString(first);
    Files.writeString(first, text.replace("TSTEP\n 40*2", "RPTRST\n BASIC=2 /\nTSTEP\n 80*2"));
    flow(first);
    Path next =
        Files.writeString(
            folder.resolve("NEXT.DATA"),
            text.replace("GRID\n", "UNIFIN\nGRID\n")
                .replaceFirst("EQUIL\n.*", "RESTART\n WET_GAS 40 /")
                .replaceFirst("(?s)SCHEDULE.*", "SCHEDULE\nDRSDT\n 1 /\nTSTEP\n 40*2 /\n"));

    Path study = init(next);

    assertThat(CommandResult.of("validate", study).out()).contains("80 days from the restart");
    assertSame(evaluate(study), totals(first, DURATION));
  }

  private Path init(Path deck) throws IOException {
    CommandResult init = CommandResult.of("init", deck);
    assertThat(init.exitCode()).as(init.err()).isZero();
    Path study = Files.writeString(folder.resolve("study.yaml"), init.out());
    CommandResult validate = CommandResult.of("validate", study);
    assertThat(validate.exitCode()).as(validate.err()).isZero();
    return study;
  }

  private static JsonNode evaluate(Path study) throws IOException {
    return CommandResult.of("evaluate", study, "--json", "--set=simulator.kind=flow").json().get(0);
  }

  private Totals runAsItIs(Path deck) throws Exception {
    flow(deck);
    return totals(deck, 0);
  }

  private void flow(Path deck) throws Exception {
    ProcessBuilder flow =
        new ProcessBuilder(
                "flow", deck.toString(), "--threads-per-process=1", "--output-dir=" + folder)
            .redirectErrorStream(true);
    flow.environment().put("OMPI_MCA_ess_singleton_isolated", "1");
    Process process = flow.start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(log).isZero();
  }

  private Totals totals(Path deck, double history) throws IOException {
    return Summary.read(
            folder.resolve(deck.getFileName()), FieldTotal.of(Deck.read(deck)), List.of())
        .production(
            new Schedule(
                Schedule.Start.INITIAL_STATE,
                DURATION,
                1,
                DURATION,
                Schedule.Operations.STUDY,
                null),
            history,
            List.of())
        .atHorizon();
  }

  private static void assertSame(JsonNode ours, Totals flows) {
    assertThat(List.of(ours.get("oil"), ours.get("water"), ours.get("injected")))
        .zipSatisfy(
            List.of(flows.oil(), flows.water(), flows.injected()),
            (our, its) -> assertThat(our.asDouble()).isCloseTo(its, withinPercentage(0.5)));
    assertThat(ours.path("gas").asDouble()).isCloseTo(flows.gas(), withinPercentage(0.5));
  }
}
