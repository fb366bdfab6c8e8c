package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.testsupport.Channels;
import welltree.testsupport.Prerequisites;

/** The example field, with its own permeability, a uniform one and a tight one. */
class RealizationsTest {
  private static final Map<String, String> UNIFORM =
      Map.of("10", "PERMX\n960*40 /\n", "9", "PERMX\n960*300 /\n");

  @TempDir Path temp;
  private Path realizations;

  @BeforeEach
  void writeRealizations() throws IOException {
    realizations = temp.resolve("geo [1]");
    Files.copy(
        Channels.DECK.resolveSibling("PERMX.INC"),
        Files.createDirectories(realizations.resolve("2")).resolve("k.inc"));
    for (var entry : UNIFORM.entrySet()) {
      Files.writeString(
          Files.createDirectories(realizations.resolve(entry.getKey())).resolve("k.inc"),
          entry.getValue());
    }
  }

  private CommandResult welltree(String command, Object... more) {
    Stream<Object> arguments =
        Stream.of(
            command,
            Channels.STUDY,
            "--set=simulator.verify=none",
            "--set=realizations={include: PERMX.INC, files: '" + realizations + "/*/k.inc'}");
    return CommandResult.of(Stream.concat(arguments, Stream.of(more)).toArray());
  }

  /** The base case on a deck that includes the realization's file itself. */
  private double alone(String name) throws IOException {
    Path deck =
        Channels.deckWith(
            temp.resolve("alone" + name),
            "PERMX\\.INC",
            realizations.resolve(name + "/k.inc").toString());
    return CommandResult.of("evaluate", Channels.STUDY, "--set=deck=" + deck, "--json")
        .json()
        .at("/0/npv")
        .asDouble();
  }

  @Test
  void evaluateListsEachRealizationAndGivesTheObjective() throws IOException {
    List<Double> npvs = List.of(alone("2"), alone("9"), alone("10"));

    JsonNode mean = welltree("evaluate", "--json").json().get(0);
    JsonNode worst =
        welltree(
                "evaluate",
                "--json",
                "--set=realizations.objective=cvar",
                "--set=realizations.tail=30%")
            .json()
            .get(0);

    assertThat(npvs).doesNotHaveDuplicates();
    assertThat(mean.path("realizations").findValuesAsText("name")).containsExactly("2", "9", "10");
    assertThat(mean.path("realizations").findValues("npv"))
        .extracting(JsonNode::asDouble)
        .isEqualTo(npvs);
    assertThat(mean.path("npv").asDouble())
        .isCloseTo((npvs.get(0) + npvs.get(1) + npvs.get(2)) / 3, within(1e-3));
    assertThat(worst.path("npv").asDouble()).isCloseTo(Collections.min(npvs), within(1e-3));
  }

  @Test
  void aStudyKeepsItsRealizationsAndValuesEverySolutionOnAll() throws IOException {
    Path folder = temp.resolve("study");
    String levels =
        "--set=levels=[{optimize: placement, simulations: 120}, {optimize: controls, optimizer: stosag, simulations: 60}]";
    CommandResult run = welltree("run", "--out", folder, levels, "--set=selection.max-clusters=2");
    JsonNode results = CommandResult.of("status", folder, "--json").json();

    assertThat(run.out()).as(run.err()).contains("NPV over 3 realizations", "P90 (low)");
    assertThat(results.at("/simulations/run").asInt()).isBetween(120, 180);
    assertThat(results.at("/solutions/0/gain").asDouble()).isPositive();
    for (JsonNode solution : results.path("solutions")) {
      JsonNode again =
          welltree(
                  "evaluate",
                  Files.writeString(temp.resolve("design.json"), solution.toString()),
                  "--json")
              .json()
              .get(0);
      assertThat(solution.path("npv").asDouble())
          .isCloseTo(again.path("npv").asDouble(), within(1.0));
      assertThat(solution.at("/spread/p90").asDouble())
          .isCloseTo(again.path("p90").asDouble(), within(1.0))
          .isLessThan(solution.at("/spread/p10").asDouble());
    }

    PathUtils.delete(realizations);
    CommandResult whatIf =
        CommandResult.of(
            "branch", folder, "--from", "L2C1", "--set=economics.oil-price=70 USD/STB");
    CommandResult.of("export", folder, "L1", "--realization=10", "--to", temp.resolve("tight"));

    assertThat(whatIf.out()).as(whatIf.err()).contains("B1C1");
    assertThat(temp.resolve("tight/CHANNELS.DATA")).content().contains("960*40");
    assertThat(
            CommandResult.of(
                    "export", folder, "L1", "--realization=3", "--to", temp.resolve("none"))
                .err())
        .contains("It has 2, 9, 10.");
  }

  @Test
  void flowVerifiesOnEveryRealization() throws IOException {
    Prerequisites.flow();
    Path folder = temp.resolve("study");

    welltree(
        "run",
        "--out",
        folder,
        "--set=simulator.verify=flow",
        "--set=levels=[{optimize: controls, simulations: 24}]",
        "--set=selection.max-clusters=1");

    JsonNode best = CommandResult.of("status", folder, "--json").json().at("/solutions/0");
    assertThat(best.path("verified_npv").asDouble() / best.path("npv").asDouble())
        .isCloseTo(1, within(0.03))
        .isNotEqualTo(1);
  }

  @Test
  void anEnsembleThatIsNotWhatItSeemsIsRefused() throws IOException {
    String two = realizations + "/2/k.inc";
    assertThat(welltree("validate", "--set=realizations.include=PERM.INC").err())
        .contains("PERM.INC");
    assertThat(welltree("validate", "--set=realizations.files=nowhere/*.inc").err())
        .contains("No file matches");
    assertThat(
            welltree("validate", "--set=realizations.files=['" + two + "', '" + two + "']").err())
        .contains("named twice");
    assertThat(welltree("validate", "--set=realizations.k=2").err()).contains("no effect unless");

    Files.delete(realizations.resolve("9/k.inc"));
    assertThat(welltree("validate").err()).contains("There is no file", "9/k.inc");

    Files.writeString(realizations.resolve("9/k.inc"), "PERMX\n900*300 /\n");
    assertThat(welltree("validate").exitCode()).isEqualTo(2);
  }
}
