package welltree.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Statement;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import welltree.persistence.journal.Journal;
import welltree.tests.harness.Postgres;
import welltree.tests.harness.Shell;
import welltree.testsupport.Released;
import welltree.testsupport.StoredStudies;

/** Two studies that the release kept in one PostgreSQL database, restored from its dump. */
class StoredPostgresTest extends ProcessTest {
  private static final String STORED_URL =
      "jdbc:postgresql://127.0.0.1:54329/postgres?user=welltree";
  private static final String SHORT =
      "--set=levels=[{optimize: placement, simulations: 16, fallbacks: 0%}]";

  private Postgres database;

  @BeforeEach
  void restore() throws Exception {
    database = Databases.onLoopback();
    Path dump = StoredStudies.original("format-1/postgresql.sql.gz");
    try (InputStream sql = new GZIPInputStream(Files.newInputStream(dump))) {
      // The driver insists on its own encoding.
      execute(new String(sql.readAllBytes(), UTF_8).replaceFirst("SET client_encoding.*", ""));
    }
  }

  @AfterEach
  void stop() throws Exception {
    if (database != null) {
      database.close();
    }
  }

  private void execute(String sql) {
    try (Journal journal = database.journal()) {
      journal.use(
          connection -> {
            try (Statement statement = connection.createStatement()) {
              return statement.execute(sql);
            }
          });
    }
  }

  private void open(String name) throws IOException {
    study = StoredStudies.copy("format-1/" + name, temp);
    Path manifest = study.resolve("welltree.json");
    Files.writeString(manifest, Files.readString(manifest).replace(STORED_URL, database.url()));
  }

  private List<JsonNode> plans() throws Exception {
    return status().path("solutions").valueStream().map(plan -> plan.path("wells")).toList();
  }

  private void assertBranchesAndExports(String answer, List<Object> options) throws Exception {
    List<JsonNode> before = plans();
    jvms.welltree("branch", study, "--from=L2", "--drop=P2", SHORT, options).exitsWith(0);
    jvms.welltree("export", study, answer, "--to", temp.resolve("export")).exitsWith(0);

    assertThat(plans()).containsAll(before).hasSizeGreaterThan(before.size());
    assertThat(temp.resolve("export/CHANNELS.DATA")).isNotEmptyFile();
  }

  @Test
  void theFinishedStudyOpensResumesBranchesAndExports() throws Exception {
    open("postgresql-finished");
    JsonNode stored = new ObjectMapper().readTree(study.resolve("results.json").toFile());

    Released.assertHoldsAllOf(stored, status(), "");
    jvms.welltree("resume", study).exitsWith(0);
    Released.assertHoldsAllOf(stored, status(), "");
    assertBranchesAndExports("B2L1", List.of());
  }

  @Test
  void theKilledStudyIsMigratedOnlyOnceItsOldHeadsAreGoneAndThenGoesOn() throws Exception {
    open("postgresql-killed");
    List<JsonNode> before = plans();
    Path keys = SharedKeys.ours();
    List<Object> head = List.of("--listen", "127.0.0.1:" + Shell.freePort(), "--keys", keys);

    execute("UPDATE cluster_head SET seen = " + Long.MAX_VALUE);
    assertThat(jvms.welltree("resume", study, head).exitsWith(2).err())
        .contains("Heads of an earlier welltree");
    execute("UPDATE cluster_head SET seen = 0");
    jvms.welltree("resume", study, head).exitsWith(0);

    assertThat(status().path("status").asText()).isEqualTo("finished");
    assertThat(status().path("solutions").findValuesAsText("id")).contains("L1C1", "L2C1");
    assertThat(plans()).containsAll(before);
    assertBranchesAndExports("B1L1", head);
  }
}
