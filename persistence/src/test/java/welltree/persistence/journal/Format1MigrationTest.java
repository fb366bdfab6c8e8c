package welltree.persistence.journal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.engine.design.Design;
import welltree.engine.search.Task;
import welltree.engine.tree.Branch;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.StudyState;
import welltree.testsupport.StoredStudies;

/** On journals that the release wrote, against the trees that it derived from them. */
class Format1MigrationTest {
  @TempDir Path temp;

  private Journal journal;
  private String studyId;

  private void open(String name) throws IOException {
    Path folder = StoredStudies.copy("format-1/" + name, temp);
    journal = Journal.embedded(folder.resolve("journal.db"));
    studyId =
        new ObjectMapper().readTree(folder.resolve("welltree.json").toFile()).path("id").asText();
  }

  @AfterEach
  void close() {
    journal.close();
  }

  private StudyState state() {
    return new StudyView(journal, studyId).refresh().state();
  }

  private List<String> rows() {
    return journal.use(
        connection ->
            Sql.select(
                connection,
                """
                SELECT persistence_id || sequence_number || event_ser_manifest || hex(event_payload)
                FROM event_journal ORDER BY ordering
                """,
                row -> row.getString(1)));
  }

  private void execute(String sql) {
    journal.use(connection -> Sql.update(connection, sql));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"finished", "killed", "cycles-finished", "cycles-killed", "failures-finished"})
  void theTreeIsTheReleasesBeforeAndAfter(String name) throws IOException {
    open(name);
    StudyState before = state();
    assertThat(journal.isOfEarlierFormat()).isTrue();

    journal.prepare();

    assertThat(journal.isOfEarlierFormat()).isFalse();
    assertThat(state()).isEqualTo(before);
    assertThat(rows())
        .filteredOn(row -> row.contains("branch-opened#"))
        .hasSameSizeAs(before.tree().branches());
    assertThat(before.tree().branches().stream().map(Format1MigrationTest::describe))
        .containsExactlyElementsOf(
            Files.readAllLines(Path.of("src/test/golden/format-1/trees", name + ".txt")));
  }

  @Test
  void aSecondMigrationChangesNothing() throws IOException {
    open("cycles-killed");
    journal.prepare();
    List<String> once = rows();

    journal.prepare();

    assertThat(rows()).isEqualTo(once);
  }

  @Test
  void aMigrationThatFailsMidwayChangesNothingAndCanBeRepeated() throws IOException {
    open("cycles-finished");
    List<String> rows = rows();
    StudyState state = state();
    execute(
        """
        CREATE TRIGGER midway BEFORE INSERT ON event_journal WHEN new.sequence_number = 9
        BEGIN SELECT raise(FAIL, 'the disk is full'); END
        """);

    assertThatThrownBy(journal::prepare).hasMessageContaining("the disk is full");

    assertThat(rows()).isEqualTo(rows);
    assertThat(journal.isOfEarlierFormat()).isTrue();
    execute("DROP TRIGGER midway");
    journal.prepare();
    assertThat(state()).isEqualTo(state);
  }

  /** The files are copied while the transaction is open, which is what a kill leaves on disk. */
  @Test
  void aMigrationThatIsKilledLosesNothing() throws Exception {
    open("cycles-finished");
    List<String> rows = rows();
    Path file = Path.of(journal.toString());
    Path left = Files.createDirectory(temp.resolve("killed")).resolve("journal.db");
    journal.close();
    try (Connection alone = DriverManager.getConnection("jdbc:sqlite:" + file)) {
      Sql.select(alone, "PRAGMA journal_mode = DELETE", row -> row.getString(1));
    }

    journal.inTransaction(
        connection -> {
          // With no room in memory, changed pages reach the disk before the commit.
          Sql.update(connection, "PRAGMA cache_size = 1");
          Format1Migration.run(connection);
          Files.copy(file, left);
          return Files.copy(Path.of(file + "-journal"), Path.of(left + "-journal"));
        });
    StudyState migrated = state();
    journal.close();
    assertThat(Path.of(left + "-journal")).isNotEmptyFile();
    journal = Journal.embedded(left);

    assertThat(rows()).isEqualTo(rows);
    journal.prepare();
    assertThat(state()).isEqualTo(migrated);
  }

  @Test
  void theSnapshotOfAStudyIsDiscarded() throws IOException {
    open("finished");
    execute(
        "INSERT INTO snapshot VALUES ('study|"
            + studyId
            + "', 5, 0, 7101, 'study-state', x'00', NULL, NULL, NULL)");

    journal.prepare();

    List<String> left =
        journal.use(
            c ->
                Sql.select(
                    c, "SELECT snapshot_ser_manifest FROM snapshot", row -> row.getString(1)));
    assertThat(left).containsOnly("branch-state");
  }

  private static String describe(Branch branch) {
    Task task = branch.task();
    return "%s %s parent=%s cycle=%d level=%d siblings=%d fallbacks=%s allowance=%d start=%s warm=%s"
        .formatted(
            branch.id(),
            branch.status(),
            branch.parent(),
            task.cycle(),
            task.levelIndex(),
            task.siblings(),
            task.seeksFallbacks(),
            task.allowance(),
            describe(task.start()),
            task.warmStart() == null ? "-" : describe(task.warmStart()));
  }

  private static String describe(Design design) {
    return design.wells().stream()
        .map(
            well ->
                well.name()
                    + "@"
                    + well.column().i()
                    + ","
                    + well.column().j()
                    + well.controls().stream().map(setting -> setting.orElse(Double.NaN)).toList())
        .collect(joining("/"))
        .replace(" ", "");
  }
}
