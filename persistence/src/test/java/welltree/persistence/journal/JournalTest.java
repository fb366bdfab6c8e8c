package welltree.persistence.journal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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
