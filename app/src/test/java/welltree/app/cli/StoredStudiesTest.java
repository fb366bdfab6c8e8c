package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static welltree.testsupport.Released.assertHoldsAllOf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.testsupport.Prerequisites;
import welltree.testsupport.StoredStudies;

/**
 * Study folders as each stored format wrote them. Between them they hold every optimizer,
 * snapshots, realizations, cycles, verification, failures and what-ifs. A failure here means that
 * users' studies would no longer open: add a migration, and leave the folders as they are.
 */
class StoredStudiesTest {
  private static final String SHORT =
      "--set=levels=[{optimize: placement, simulations: 16, fallbacks: 0%}]";

  @TempDir Path temp;

  private Path copyOf(String name) throws IOException {
    return StoredStudies.copy("format-1/" + name, temp);
  }

  private static Path original(String name) {
    return StoredStudies.original("format-1/" + name);
  }

  private static JsonNode storedResults(String name) throws IOException {
    return new ObjectMapper().readTree(original(name).resolve("results.json").toFile());
  }

  private static JsonNode status(Path folder) throws IOException {
    return CommandResult.of("status", folder, "--json").json();
  }

  private static void succeeds(Object... arguments) {
    CommandResult outcome = CommandResult.of(arguments);
    assertThat(outcome.exitCode()).as(outcome.err()).isZero();
  }

  private static void assertRefusedAndUntouched(Path folder, String cause) throws IOException {
    byte[] journal = Files.readAllBytes(folder.resolve("journal.db"));
    String results = Files.readString(folder.resolve("results.json"));

    CommandResult outcome = CommandResult.of("resume", folder);

    assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause);
    assertThat(folder.resolve("journal.db")).hasBinaryContent(journal);
    assertThat(folder.resolve("results.json")).hasContent(results);
  }

  /** Their values may have changed with the simulator. */
  private static void assertKeepsThePlans(JsonNode then, JsonNode now) {
    Map<String, JsonNode> wells = new HashMap<>();
    now.path("solutions").forEach(plan -> wells.put(plan.path("id").asText(), plan.path("wells")));
    assertThat(then.path("solutions")).isNotEmpty();
    for (JsonNode plan : then.path("solutions")) {
      String id = plan.path("id").asText();
      assertThat(wells).containsKey(id);
      assertHoldsAllOf(plan.path("wells"), wells.get(id), id);
    }
  }

  private static List<String> ids(JsonNode results) {
    return results.path("solutions").findValuesAsText("id");
  }

  private void assertExports(Path folder, String id) throws IOException {
    Path target = temp.resolve("export-" + id);
    succeeds("export", folder, id, "--to", target);
    assertThat(target.resolve("CHANNELS.DATA")).content().contains("WCONINJE");
  }

  @ParameterizedTest
  @ValueSource(strings = {"finished", "cycles-finished", "failures-finished"})
  void aFinishedStudyOpensWholeBeforeAndAfterItsMigration(String name) throws IOException {
    Path folder = copyOf(name);

    assertHoldsAllOf(storedResults(name), status(folder), "");
    assertExports(folder, "L1");
    assertThat(folder.resolve("journal.db"))
        .hasSameBinaryContentAs(original(name).resolve("journal.db"));

    succeeds("resume", folder);
    succeeds("select", folder);
    succeeds("report", folder);

    assertHoldsAllOf(storedResults(name), status(folder), "");
    assertExports(folder, "B1L1");
    assertThat(folder.resolve("history.csv"))
        .hasSameTextualContentAs(original(name).resolve("history.csv"));
  }

  @ParameterizedTest
  @CsvSource({"finished, B3L1", "cycles-finished, B2L1", "failures-finished, B3L1"})
  void aFinishedStudyTakesAWhatIf(String name, String answer) throws IOException {
    boolean verified = storedResults(name).hasNonNull("verifier");
    if (verified) {
      Prerequisites.flow();
    }
    Path folder = copyOf(name);

    succeeds(
        "branch",
        folder,
        "--from=L1",
        "--drop=P2",
        SHORT,
        "--set=selection.max-clusters=1",
        "--set=cycles.max=1");

    JsonNode after = status(folder);
    JsonNode last = after.path("solutions").get(after.path("solutions").size() - 1);
    assertKeepsThePlans(storedResults(name), after);
    assertThat(last.path("id").asText()).isEqualTo(answer);
    assertThat(last.at("/wells/P2/dropped").asBoolean()).isTrue();
    assertThat(last.path(verified ? "verified_npv" : "npv").asDouble()).isPositive();
    assertExports(folder, answer);
  }

  @ParameterizedTest
  @CsvSource({"killed, C1L1", "cycles-killed, L1C1CL1"})
  void aKilledStudyResumesAndTakesAWhatIf(String name, String stillToCome) throws IOException {
    Path folder = copyOf(name);
    JsonNode before = status(folder);

    succeeds("resume", folder);
    JsonNode after = status(folder);
    succeeds(
        "branch", folder, "--from", stillToCome, "--avoid=12,8,3", SHORT, "--set=cycles.max=1");

    assertThat(before.path("status").asText()).isEqualTo("interrupted");
    assertThat(ids(before)).doesNotContain(stillToCome);
    assertThat(after.path("status").asText()).isEqualTo("finished");
    assertKeepsThePlans(before, after);
    assertThat(ids(status(folder))).contains(stillToCome, "B1L1");
    assertExports(folder, "B1L1");
  }

  /** Whatever the simulator has become, a value in the results is one that it gives today. */
  @Test
  void aResumedStudyHoldsNoValueOfAnEarlierSimulator() throws IOException {
    Path folder = copyOf("cycles-killed");

    CommandResult resumed = CommandResult.of("resume", folder);

    JsonNode after = status(folder);
    Path plan = Files.writeString(temp.resolve("L1.json"), after.at("/solutions/0").toString());
    Path deck = folder.resolve("deck/PERMX/CHANNELS.DATA");
    JsonNode today =
        CommandResult.of(
                "evaluate",
                folder.resolve("study.yaml"),
                plan,
                "--json",
                "--set=deck=" + deck,
                "--set=realizations=null",
                "--set=schedule.operations=study",
                // The stored study keeps this limit by its targets, and tells the simulator nothing
                // of it.
                "--set=constraints.max-injection=null")
            .json();
    assertThat(after.at("/solutions/0/spread/realizations/0/npv").asDouble())
        .isCloseTo(today.findValue("npv").asDouble(), withinPercentage(1e-7));
    assertThat(resumed.err().contains("The simulator builtin has changed"))
        .isEqualTo(after.hasNonNull("simulator_version"));
  }

  @Test
  void aHalfCopiedJournalIsRefusedAndLeftAsItIs() throws IOException {
    Path truncated = copyOf("finished");
    try (FileChannel journal =
        FileChannel.open(truncated.resolve("journal.db"), StandardOpenOption.WRITE)) {
      journal.truncate(journal.size() / 2);
    }
    Path stale = copyOf("finished");
    Path results = stale.resolve("results.json");
    Files.writeString(results, Files.readString(results).replace("\"run\": 164", "\"run\": 165"));

    assertRefusedAndUntouched(truncated, "damaged or was copied in part");
    assertRefusedAndUntouched(stale, "fewer simulations than results.json");
  }

  @Test
  void aJournalOfALaterFormatIsRefusedAndLeftAsItIs() throws Exception {
    Path folder = copyOf("finished");
    try (Connection journal =
            DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("journal.db"));
        Statement statement = journal.createStatement()) {
      statement.executeUpdate("UPDATE stored_format SET version = 99");
    }

    assertRefusedAndUntouched(folder, "Use a newer welltree");
  }
}
