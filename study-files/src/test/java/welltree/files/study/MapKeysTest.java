package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.engine.design.Land;
import welltree.engine.geometry.Extent;
import welltree.engine.geometry.Region;
import welltree.engine.geometry.Vector;
import welltree.engine.study.Study;
import welltree.testsupport.Channels;

class MapKeysTest {
  static final String STUDY =
      """
      deck: CHANNELS.DATA
      simulator: {verify: none}
      economics: {oil-price: 50 USD/STB}
      wells:
        - name: N1
          role: producer
          bhp: 180 bar
          diameter: 0.2 m
          within: [[0, 0], [1 km, 0], [0, 1 km]]
          path: {heel: [340 m, 420 m, 2004 m], via: [[420 m, 460 m, 2006 m]], toe: [500 m, 420 m, 2004 m]}
      constraints:
        within: [[0, 0], [900, 0], [900, 700], [0, 700]]
        avoid: [{polygon: [[100, 100], [300, 100], [100, 200]]}]
        fault-distance: 100 ft
      """;

  @Test
  void everyKeyReachesTheStudy(@TempDir Path folder) throws IOException {
    Channels.deckWith(folder, "\nPROPS\n", "\nFAULTS\n F1 15 15 8 12 1 2 X /\n/\nPROPS\n");

    Study study =
        StudyFile.readForEvaluation(
                Files.writeString(folder.resolve("study.yaml"), STUDY), List.of())
            .study();

    Land land = study.constraints().land();
    assertThat(land.around("N1"))
        .extracting(Region::extent)
        .containsExactly(new Extent(0, 900, 0, 700), new Extent(0, 1000, 0, 1000));
    assertThat(land.hazards())
        .extracting(Region::extent)
        .containsExactly(new Extent(100, 300, 100, 200));
    assertThat(land.faults().distance()).isEqualTo(100 * 0.3048);
    assertThat(land.faults().traces()).hasSize(1);
    assertThat(land.faults().traces().get(0))
        .containsExactlyInAnyOrder(new Vector(600, 280, 0), new Vector(600, 480, 0));
    assertThat(study.well("N1").siting().start().path().orElseThrow().via())
        .containsExactly(new Vector(420, 460, 2006));
  }
}
