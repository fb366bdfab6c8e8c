package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import welltree.engine.design.Constraints;
import welltree.engine.drilling.PathRules;
import welltree.engine.drilling.Platform;
import welltree.engine.field.Column;
import welltree.engine.field.Range;
import welltree.engine.field.Siting;
import welltree.engine.field.WellPath;
import welltree.engine.geometry.Vector;
import welltree.engine.study.Study;
import welltree.testsupport.Prerequisites;

class PlatformsSectionTest {
  static final String STUDY =
      """
      deck: %s
      simulator: {verify: none}
      schedule: {operations: deck}
      economics: {oil-price: 400 USD/m3, gas-price: 0}
      drilling:
        time: 30 days
        max-dogleg: 3 deg/100 ft
        cost: 300 USD/ft
        platforms:
          - {name: EAST, at: [501 km, 6701 km], kick-off: 1000 ft, slots: 1}
          - {name: WEST, at: [499 km, 6701 km]}
      wells:
        - name: A
          role: producer
          bhp: 150 bar
          diameter: 0.2 m
          drill: true
          path:
            heel: [499870 m, 6701090 m, 2046 m]
            toe: [499550 m, 6700850 m, 2046 m]
            platform: EAST
            length: [100 m, 1 km]
            skin: -1
        - {name: B, role: producer, bhp: 150 bar, diameter: 0.2 m, drill: true, optional: true,
           path: {heel: [500970 m, 6701290 m, 2052 m], toe: [501290 m, 6701530 m, 2052 m], platform: EAST}}
      """;

  @TempDir Path folder;

  private Study read(String... overrides) throws IOException {
    Path deck = Prerequisites.projectRoot().resolve("conf/examples/ridge/RIDGE.DATA");
    return StudyFile.readForEvaluation(
            Files.writeString(folder.resolve("study.yaml"), STUDY.formatted(deck)),
            List.of(overrides))
        .study();
  }

  @Test
  void everyKeyReachesTheStudy() throws IOException {
    Study study = read();
    PathRules rules = study.drilling().paths();

    assertThat(rules.turnRadius()).isCloseTo(30.48 / Math.toRadians(3), within(1e-9));
    assertThat(rules.costPerMetre()).isCloseTo(300 / 0.3048, within(1e-9));
    assertThat(rules.platforms())
        .containsExactly(
            new Platform("EAST", new Vector(501_000, 6_701_000, 304.8), 1, List.of("A", "B")),
            new Platform("WEST", new Vector(499_000, 6_701_000, 0), Integer.MAX_VALUE, List.of()));
    assertThat(study.well("A").siting())
        .extracting(Siting::start, Siting::lengths, Siting::skin, Siting::inDeck)
        .containsExactly(
            new WellPath(
                new Vector(499_870, 6_701_090, 2046),
                new Vector(499_550, 6_700_850, 2046),
                IntStream.of(6, 5, 4, 3, 2).mapToObj(i -> new Column(i, 10)).toList(),
                List.of(),
                0),
            new Range(100, 1000),
            -1.0,
            Set.of());
  }

  @Test
  void anOptionalWellIsDrilledOnlyIfItsPlatformHasASlotLeft() throws IOException {
    assertThat(read().baseCase().drillingOrder()).containsExactly("A");
    assertThat(read("wells.1.path.platform=WEST").baseCase().drillingOrder())
        .containsExactly("A", "B");
  }

  @Test
  void noPartOfAColumnThatAPathMayEnterIsTooNearAWellOfTheDeck() throws IOException {
    Constraints constraints = read("constraints.min-spacing=200 m").constraints();

    // The deck's well is in (11, 4), and cells are 100 m wide.
    assertThat(constraints.avoids(new Column(13, 4))).isTrue();
    assertThat(constraints.avoids(new Column(13, 5))).isTrue();
    assertThat(constraints.avoids(new Column(14, 4))).isFalse();
  }

  @Test
  void aWellMustSayFromWhichOfTwoPlatformsItIsDrilled() {
    assertThatThrownBy(() -> read("wells.1.path.platform=null"))
        .hasMessageContainingAll("wells.1.path.platform", "missing");
  }
}
