package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.risk.Ensemble;
import welltree.testsupport.Channels;

class SearchedRealizationsTest {
  @TempDir Path folder;

  private Ensemble read(int realizations, String search, Defaults defaults) throws IOException {
    for (int index = 1; index <= realizations; index++) {
      Files.writeString(
          folder.resolve(index + ".inc"),
          Files.readString(Channels.DECK.resolveSibling("PERMX.INC")) + "-- " + index);
    }
    String section =
        "realizations={include: PERMX.INC, files: '%s/*.inc', search: %s}"
            .formatted(folder, search);
    return StudyFile.read(Channels.STUDY, List.of(section), defaults).study().ensemble();
  }

  @ParameterizedTest
  @CsvSource({"15, null, 15", "16, null, 12", "16, All, 16", "4, 4, 4", "4, 3, 3"})
  void theSearchTakesAllOfAFewAndTwelveOfMany(int realizations, String search, int size)
      throws IOException {
    Ensemble ensemble = read(realizations, search, Defaults.CURRENT);
    assertThat(ensemble.size()).isEqualTo(size);
    assertThat(ensemble.awaitsChoice()).isEqualTo(size < realizations);
  }

  @Test
  void aStoredStudyKeepsSearchingAll() throws IOException {
    assertThat(read(16, "null", Defaults.FIRST).size()).isEqualTo(16);
  }

  @Test
  void numbersInAListAreNames() throws IOException {
    assertThat(read(4, "[4, 2]", Defaults.CURRENT).ofTheSearch().names()).containsExactly("2", "4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5 | 4",
        "[7] | no realization 7. It has 1, 2, 3, 4",
        "[1, 1] | named twice",
        "[] | at least one",
        "north | a list of names"
      })
  void aSlipIsNamed(String search, String message) {
    assertThatThrownBy(() -> read(4, search, Defaults.CURRENT))
        .hasMessageContainingAll("realizations.search", message);
  }
}
