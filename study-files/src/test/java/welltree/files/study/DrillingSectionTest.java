package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.engine.drilling.Drilling;
import welltree.engine.drilling.Rig;
import welltree.engine.drilling.WellToDrill;
import welltree.engine.field.Range;
import welltree.engine.units.Units;
import welltree.testsupport.Channels;

class DrillingSectionTest {
  private static final double DAY = Units.DAY;

  /** The deck starts on 1 January 2030. */
  static final String STUDY =
      """
      deck: %s
      simulator: {verify: none}
      schedule: {operations: deck}
      economics: {oil-price: 300 USD/m3}
      drilling:
        time: 30 days
        move: 2 days
        max-wells: 2
        rigs: [{name: jack-up, wells: [p*], unavailable: [{from: 2030-01-11, to: 20 Jan 2030}]},
               {unavailable: [5 days, 1 week]}]
      wells:
        - {name: P2, drill: true, optional: true, after: p1, drilling-time: 10 days}
        - {name: P1, drill: true}
        - {name: I1, drill: false}
      """;

  @Test
  void everyKeyReachesTheStudy(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("study.yaml"), STUDY.formatted(Channels.DECK));

    Drilling drilling = StudyFile.readForEvaluation(file, List.of()).study().drilling();

    assertThat(drilling.wells())
        .containsExactly(
            new WellToDrill("P2", 10 * DAY, true, List.of("P1")),
            new WellToDrill("P1", 30 * DAY, false, List.of()));
    assertThat(drilling.rigs())
        .containsExactly(
            new Rig("jack-up", List.of("P2", "P1"), List.of(new Range(10 * DAY, 20 * DAY))),
            new Rig("rig 2", List.of(), List.of(new Range(5 * DAY, 7 * DAY))));
    assertThat(drilling.moveSeconds()).isEqualTo(2 * DAY);
    assertThat(drilling.maxWells()).isEqualTo(2);
    assertThat(drilling.dateAt(0)).isEqualTo("2030-01-01");
  }

  @Test
  void keysAreReadInAnyLetterCase(@TempDir Path folder) throws IOException {
    Path ridge = Channels.STUDY.resolveSibling("ridge.yaml");
    String text =
        Files.readString(ridge)
            .replace("deck: ridge/", "deck: " + ridge.resolveSibling("ridge") + "/")
            .replaceAll("(?m)^ +(rigs|time|move|drill): .*\n", "");
    Path plain = Files.writeString(folder.resolve("plain.yaml"), text);
    Path upper =
        Files.writeString(
            folder.resolve("upper.yaml"),
            text.replace("max-dogleg", "MAX-DOGLEG").replace("platforms", "Platforms"));

    assertThat(StudyFile.readForEvaluation(upper, List.of()).study())
        .isEqualTo(StudyFile.readForEvaluation(plain, List.of()).study());
  }
}
