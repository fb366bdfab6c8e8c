package welltree.app.cli;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.testsupport.Channels;
import welltree.testsupport.Prerequisites;

class RunTest {
  private static final Path EXAMPLE =
      Prerequisites.projectRoot().resolve("conf/examples/paper.yaml");

  @TempDir static Path shared;
  @TempDir Path temp;
  private static Path finished;
  private static CommandResult firstRun;

  private static CommandResult run(Path folder, Object... more) {
    Stream<Object> arguments =
        Stream.of(
            "run",
            EXAMPLE,
            "--out",
            folder,
            "--set",
            "simulator.verify=none",
            "--set",
            "levels.0.iterations=4",
            "--set",
            "levels.1.iterations=3",
            "--set",
            "selection={top: 100%, max-clusters: 2}");
    return CommandResult.of(Stream.concat(arguments, Stream.of(more)).toArray());
  }

  private static void assertRefused(CommandResult outcome, String cause) {
    assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
  }

  @BeforeAll
  static void runOnce() {
    finished = shared.resolve("finished é");
    firstRun = run(finished);
    assertThat(firstRun.exitCode()).as(firstRun.err()).isZero();
  }

  private Path copy() throws IOException {
    Path copy = Files.createTempDirectory(temp, "copy");
    PathUtils.copyDirectory(finished, copy);
    return copy;
  }

  @Test
  void aDeckThatTheVerifierRefusesIsFoundBeforeAnythingIsWritten(@TempDir Path scratch)
      throws Exception {
    Prerequisites.flow();
    Path deck = Channels.deckWith(scratch, "(?m)^PROPS$", "PROPS\nNOSUCHKW\n");
    Path out = scratch.resolve("study");

    CommandResult refused =
        CommandResult.of(
            "run",
            Channels.STUDY,
            "--out",
            out,
            "--set=deck=" + deck,
            "--set=simulator={kind: command, command: ['true'], verify: flow}");

    assertThat(refused.exitCode()).as(refused.err()).isEqualTo(2);
    assertThat(refused.err()).contains("NOSUCHKW", "CHANNELS.DATA").containsIgnoringCase("flow");
    assertThat(out).doesNotExist();
  }

  @Test
  void eachSolutionIsADesignThatGivesItsNpv() throws IOException {
    JsonNode solutions = CommandResult.of("status", finished, "--json").json().path("solutions");

    assertThat(solutions.findValuesAsText("id"))
        .containsExactly("L1", "L1C1", "L1C2", "L2", "L2C1", "L2C2");
    for (JsonNode solution : solutions) {
      Path design = Files.writeString(temp.resolve("design.json"), solution.toString());
      assertThat(
              CommandResult.of("evaluate", EXAMPLE, design, "--json")
                  .json()
                  .at("/0/npv")
                  .asDouble())
          .isCloseTo(solution.path("npv").asDouble(), within(1.0));
    }
  }

  @Test
  void theCsvFilesHaveARowForEachSolutionAndProposal() throws IOException {
    assertThat(Files.readAllLines(finished.resolve("solutions.csv")))
        .hasSize(1 + 6)
        .first()
        .asString()
        .startsWith(
            "id,parent,level,request,npv,verified_npv,gain,verified_gain,I1 i,I1 j,I1 rate 1");
    assertThat(Files.readAllLines(finished.resolve("history.csv"))).hasSize(1 + 4 * 7 + 2 * 3 * 5);
  }

  @Test
  void aMovedFolderGivesItsTreeAgainWithoutSimulating() throws IOException {
    Path moved = copy();
    Files.delete(moved.resolve("welltree.log"));

    assertThat(run(moved).out()).isEqualTo(firstRun.out());
    assertThat(moved.resolve("welltree.log")).content().doesNotContain("Simulating");
  }

  @Test
  void aFolderWithAnotherStudyOrOtherFilesIsRefused() throws IOException {
    Path notes =
        Files.writeString(
            Files.createDirectory(temp.resolve("mine")).resolve("study.yaml"), "mine");

    assertRefused(run(copy(), "--set", "seed=2"), "holds another study");
    assertRefused(run(notes.getParent()), "holds other files");
    assertRefused(CommandResult.of("resume", notes.getParent()), "is not a study folder");
    assertThat(notes.getParent().toFile().list()).containsExactly("study.yaml");
  }

  @Test
  void aStudyStartsFromADesignAndStillGainsOverTheBaseCase() throws IOException {
    JsonNode earlier = CommandResult.of("status", finished, "--json").json();
    JsonNode layout = earlier.at("/solutions/0");
    Path design = Files.writeString(temp.resolve("design.json"), layout.toString());
    Path folder = temp.resolve("refined");

    CommandResult refined = run(folder, "--design", design);

    assertThat(refined.exitCode()).as(refined.err()).isZero();
    String npvOfTheStart =
        Files.readAllLines(folder.resolve("history.csv")).get(1).split(",", -1)[3];
    assertThat(Double.parseDouble(npvOfTheStart))
        .isEqualTo(layout.path("npv").asDouble())
        .isGreaterThan(earlier.at("/base/npv").asDouble());
    assertThat(CommandResult.of("status", folder, "--json").json().at("/base/npv").asDouble())
        .isPositive()
        .isEqualTo(earlier.at("/base/npv").asDouble());
    assertThat(run(folder, "--design", design).exitCode()).isZero();
    assertRefused(run(folder), "it starts from another design");
    assertRefused(run(copy(), "--design", design), "it starts from another design");
  }

  @Test
  void badInputIsRefusedBeforeAnythingIsWritten() throws IOException {
    Path folder = temp.resolve("never");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertRefused(run(folder, "--port", taken.getLocalPort()), "Give --port a free port");
    }
    assertRefused(run(folder, "--set", "economics.oil-prise=50 USD/STB"), "oil-price");
    Path design = Files.writeString(temp.resolve("design.json"), "{\"wells\": {\"P9\": {}}}");
    assertRefused(run(folder, "--design", design), "P9");
    assertRefused(run(folder, "--slots", 0), "nothing could run");
    assertRefused(run(folder, "--listen", "127.0.0.1:7355"), "mutual TLS");
    assertRefused(run(folder, "--journal", "jdbc:h2:mem:"), "not a PostgreSQL URL");
    assertThat(folder).doesNotExist();
  }

  @Test
  void aDamagedFolderIsNamedAsSuchAndLeftAsItIs() throws IOException {
    Path noJournal = copy();
    Files.delete(noJournal.resolve("journal.db"));
    Path garbled = copy();
    Files.writeString(garbled.resolve("journal.db"), "not a database, whatever its name");
    Path editedDeck = copy();
    Files.writeString(
        editedDeck.resolve("deck/CHANNELS.DATA"), "-- edited\n", StandardOpenOption.APPEND);
    Path later = copy();
    Files.writeString(later.resolve("welltree.json"), "{\"format\": 99}");

    assertRefused(CommandResult.of("resume", noJournal), "journal.db is missing");
    assertRefused(CommandResult.of("resume", garbled), "damaged");
    assertRefused(CommandResult.of("resume", editedDeck), "have been changed");
    assertRefused(CommandResult.of("status", later), "Use a newer welltree");
    assertThat(noJournal.resolve("journal.db")).doesNotExist();
    assertThat(garbled.resolve("results.json"))
        .hasSameBinaryContentAs(finished.resolve("results.json"));
  }

  @Test
  void aWhatIfThatCannotBeAnsweredAddsNothing() throws IOException {
    Path folder = copy();

    assertRefused(
        CommandResult.of("branch", folder, "--from", "L1", "--avoid", "3,4"), "I,J,RADIUS");
    assertRefused(
        CommandResult.of("branch", folder, "--from", "L1", "--set", "economics.oil-price=cheap"),
        "oil-price");
    assertThat(CommandResult.of("status", folder, "--json").json().path("requests")).isEmpty();
  }

  @Test
  void flowConfirmsTheSolutionsAndDecidesTheBest() throws IOException {
    Prerequisites.flow();
    Path folder = temp.resolve("verified");

    CommandResult outcome =
        run(
            folder,
            "--set",
            "simulator.verify=flow",
            "--set",
            "levels=[{optimize: placement, optimizer: spsa, iterations: 4}]");

    JsonNode results = CommandResult.of("status", folder, "--json").json();
    List<JsonNode> plans = results.path("solutions").findParents("verified_npv");
    assertThat(outcome.out()).contains("confirmed by flow");
    assertThat(plans)
        .hasSize(2)
        .allSatisfy(
            plan ->
                assertThat(plan.path("verified_npv").asDouble() / plan.path("npv").asDouble())
                    .isCloseTo(1, within(0.03))
                    .isNotEqualTo(1));
    assertThat(results.path("best"))
        .isEqualTo(
            Collections.max(plans, comparingDouble(plan -> plan.path("verified_npv").asDouble()))
                .path("id"));
  }

  @Test
  void aWholeStudyRunsThroughFlowAndLeavesNoRunFolder() throws IOException {
    Prerequisites.flow();
    Path folder = temp.resolve("in flow");

    CommandResult outcome =
        CommandResult.of(
            "run",
            Prerequisites.projectRoot().resolve("tests/reference/small.yaml"),
            "--set=deck=" + Prerequisites.deck("spe1_2p/SPE1CASE2_2P.DATA"),
            "--out",
            folder,
            "--set",
            "simulator.kind=flow",
            "--set",
            "levels.0.iterations=2",
            "--set",
            "levels.1.iterations=1");

    JsonNode results = CommandResult.of("status", folder, "--json").json();
    assertThat(outcome.exitCode()).as(outcome.err()).isZero();
    assertThat(results.at("/base/npv").asDouble()).isCloseTo(938.4e6, within(0.1e6));
    assertThat(results.path("solutions").findValuesAsText("id")).contains("L1C1");
    assertThat(folder.resolve("runs")).isEmptyDirectory();
  }
}
