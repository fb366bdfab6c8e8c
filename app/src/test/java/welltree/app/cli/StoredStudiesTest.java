package welltree.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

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
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.testsupport.Prerequisites;

/**
 * Study folders as each stored format wrote them. Between them they hold every optimizer,
 * snapshots, realizations, verification, failures and what-ifs. A failure here means that users'
 * studies would no longer open: add a migration, and leave the folders as they are.
 */
class StoredStudiesTest {
  private static final Path STORED =
      Prerequisites.projectRoot().resolve("app/src/test/studies/format-1");
  private static final String SHORT =
      "--set=levels=[{optimize: placement, simulations: 16, fallbacks: 0%}]";

  @TempDir Path temp;

  private Path copyOf(String name) throws IOException {
    Path copy = Files.createTempDirectory(temp, name);
    PathUtils.copyDirectory(STORED.resolve(name), copy);
    return copy;
  }

  private static JsonNode storedResults(String name) throws IOException {
    return new ObjectMapper().readTree(STORED.resolve(name + "/results.json").toFile());
  }

  private static JsonNode status(Path folder) throws IOException {
    return CommandResult.of("status", folder, "--json").json();
  }

  /** Later releases may add keys, and a study that has gone on has further items. */
  private static void assertHoldsAllOf(JsonNode then, JsonNode now, String path) {
    if (then.isObject()) {
      then.forEachEntry((key, value) -> assertHoldsAllOf(value, now.path(key), path + "/" + key));
    } else if (then.isArray()) {
      IntStream.range(0, then.size())
          .forEach(index -> assertHoldsAllOf(then.get(index), now.path(index), path + "/" + index));
    } else {
      assertThat(now).as(path).isEqualTo(then);
    }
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

  @Test
  void aFinishedStudyOpensWhole() throws IOException {
    Path folder = copyOf("finished");

    succeeds("resume", folder);
    succeeds("select", folder);
    succeeds("export", folder, "B1L1", "--to", temp.resolve("export"));

    assertHoldsAllOf(storedResults("finished"), status(folder), "");
    assertThat(Files.readAllLines(folder.resolve("history.csv")))
        .hasSameSizeAs(Files.readAllLines(STORED.resolve("finished/history.csv")));
  }

  @Test
  void aFinishedStudyTakesAVerifiedWhatIf() throws IOException {
    Prerequisites.flow();
    Path folder = copyOf("finished");

    succeeds("branch", folder, "--from=B1L1", "--drop=P2", SHORT, "--set=selection.max-clusters=1");

    JsonNode solutions = status(folder).path("solutions");
    assertHoldsAllOf(storedResults("finished").path("solutions"), solutions, "solutions");
    assertThat(solutions.get(solutions.size() - 1).path("verified_npv").asDouble()).isPositive();
    assertThat(solutions.get(solutions.size() - 1).at("/wells/P2/dropped").asBoolean()).isTrue();
  }

  @Test
  void aKilledStudyResumesFromWhereItWasAndTakesAWhatIf() throws IOException {
    Path folder = copyOf("killed");
    JsonNode before = status(folder);

    succeeds("resume", folder);
    JsonNode after = status(folder);
    long simulated =
        Files.readAllLines(folder.resolve("welltree.log")).stream()
            .filter(line -> line.contains("Simulating"))
            .count();
    succeeds("branch", folder, "--from=C1L1", "--avoid=12,8,3", SHORT);

    assertThat(before.path("status").asText()).isEqualTo("interrupted");
    assertThat(after.path("status").asText()).isEqualTo("finished");
    assertThat(simulated)
        .isBetween(
            1L, after.at("/simulations/run").asLong() - before.at("/simulations/run").asLong());
    assertHoldsAllOf(
        storedResults("killed").path("solutions"), after.path("solutions"), "solutions");
    assertThat(status(folder).path("solutions").findValuesAsText("id")).contains("C1L1", "B1L1");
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
