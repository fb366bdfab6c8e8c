package welltree.persistence.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.SQLiteConnection;
import welltree.engine.input.BadInputException;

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
  void aConnectionIsUsedAgainAndGivenUpOnClosing(@TempDir Path folder) {
    try (Journal journal = Journal.embedded(folder.resolve("journal.db"))) {
      journal.prepare();
      Journal.Work<Connection> driversOwn = pooled -> pooled.unwrap(SQLiteConnection.class);

      assertThat(journal.use(driversOwn)).isSameAs(journal.use(driversOwn));
    }
    // SQLite removes its log when the last connection closes.
    assertThat(folder.toFile().list()).containsExactly("journal.db");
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
