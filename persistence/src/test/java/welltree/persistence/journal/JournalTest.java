package welltree.persistence.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;
import welltree.engine.input.BadInputException;
import welltree.testsupport.StoredStudies;

class JournalTest {
  @Test
  void aJournalOfALaterReleaseIsRefused(@TempDir Path folder) {
    Journal journal = Journal.embedded(folder.resolve("journal.db"));
    journal.prepare();
    journal.use(connection -> Sql.update(connection, "UPDATE stored_format SET version = 99"));

    assertThatThrownBy(journal::prepare)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("format 99");
  }

  @Test
  void aConnectionIsUsedAgainAndGivenUpOnClosing(@TempDir Path folder) throws SQLException {
    Connection connection;
    try (Journal journal = Journal.embedded(folder.resolve("journal.db"))) {
      journal.prepare();
      Journal.Work<Connection> driversOwn = pooled -> pooled.unwrap(SQLiteConnection.class);

      connection = journal.use(driversOwn);
      assertThat(journal.use(driversOwn)).isSameAs(connection);
    }
    assertThat(connection.isClosed()).isTrue();
    assertThat(folder.toFile().list()).containsExactly("journal.db");
  }

  @Test
  void aJournalIsReadDuringAWriteWithoutSharedMemory(@TempDir Path folder) {
    try (Journal writer = Journal.embedded(folder.resolve("journal.db"));
        Journal reader = Journal.embedded(folder.resolve("journal.db"))) {
      writer.prepare();

      writer.inTransaction(
          connection -> {
            Sql.update(connection, "UPDATE stored_format SET version = 0");
            assertThat(reader.isOfEarlierFormat()).isFalse();
            return assertThat(folder.toFile().list())
                .containsOnly("journal.db", "journal.db-journal");
          });

      assertThat(reader.isOfEarlierFormat()).isTrue();
      assertThat(select(writer, "PRAGMA synchronous")).as("EXTRA").containsExactly("3");
      assertThat(select(writer, "PRAGMA page_size")).containsExactly("32768");
    }
  }

  @Test
  void theLogOfAKilledReleaseIsTakenInAndGivenUp(@TempDir Path temp) throws IOException {
    Path file = StoredStudies.copy("format-1/killed", temp).resolve("journal.db");
    String results =
        "SELECT hex(event_payload) FROM event_journal WHERE event_ser_manifest LIKE 'simulation-%' ORDER BY 1";
    try (Journal journal = Journal.embedded(file)) {
      List<String> before = select(journal, results);

      journal.prepare();

      assertThat(select(journal, results)).isNotEmpty().isEqualTo(before);
      assertThat(select(journal, "PRAGMA journal_mode")).containsExactly("delete");
      assertThat(file.getParent()).isDirectoryNotContaining("glob:**-{wal,shm}");
    }
  }

  @Test
  void aFullDiskIsNamed() {
    for (var code : List.of(SQLiteErrorCode.SQLITE_FULL, SQLiteErrorCode.SQLITE_IOERR_SHMSIZE)) {
      assertThat(new JournalException("journal.db", new SQLiteException(code.name(), code)))
          .hasMessageContaining("disk is full");
    }
  }

  private static List<String> select(Journal journal, String sql) {
    return journal.use(connection -> Sql.select(connection, sql, row -> row.getString(1)));
  }

  @Test
  void aFailedTransactionLeavesNothingForTheNextUserOfItsConnection(@TempDir Path folder) {
    try (Journal journal = Journal.embedded(folder.resolve("journal.db"))) {
      journal.prepare();

      assertThatThrownBy(
              () ->
                  journal.inTransaction(
                      connection -> {
                        Sql.update(connection, "UPDATE stored_format SET version = 99");
                        throw new IOException("midway");
                      }))
          .isInstanceOf(JournalException.class);

      assertThat(journal.use(Connection::getAutoCommit)).isTrue();
      assertThat(journal.isOfEarlierFormat()).isFalse();
    }
  }

  @Test
  void anInterruptIsKeptAndIsNoOutage(@TempDir Path folder) {
    try (Journal journal = Journal.embedded(folder.resolve("journal.db"))) {
      Thread.currentThread().interrupt();

      journal.prepare();

      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aFileThatCannotBeOpenedIsAnOutageInTheDatabasesWords(@TempDir Path folder) {
    try (Journal journal = Journal.embedded(folder)) {
      assertThatThrownBy(journal::prepare)
          .isInstanceOfSatisfying(JournalException.class, e -> assertThat(e.isOutage()).isTrue())
          .hasMessageContaining("unable to open");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdbc:postgresql://127.0.0.1/w?user=u&password=hunter2",
        "postgres://u:hunter2@127.0.0.1/w"
      })
  void aPasswordInTheUrlIsRefusedWithoutBeingShown(String url) {
    assertThatThrownBy(() -> Journal.postgresql(url, null))
        .hasMessageContaining("WELLTREE_JOURNAL_PASSWORD")
        .hasMessageNotContaining("hunter2");
  }
}
