package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.testsupport.Channels;

class ExamplesTest {
  @ParameterizedTest
  @CsvSource({
    "channels, 3, 1",
    "channels-ensemble, 2, 1",
    "paper, 3, 1",
    "baseline, 1, 1",
    "iseq-1, 1, 5",
    "iseq-2, 1, 2",
    "ridge, 2, 1"
  })
  void eachStudyOfOurOwnFieldsReadsWithoutAWarning(String name, int clusters, int cycles) {
    LoadedStudy loaded =
        StudyFile.read(
            Channels.STUDY.resolveSibling(name + ".yaml"), List.of("simulator.verify=none"));

    assertThat(loaded.warnings()).isEmpty();
    assertThat(loaded.study().selection().maxClusters()).isEqualTo(clusters);
    assertThat(loaded.study().cycles().max()).isEqualTo(cycles);
  }
}
