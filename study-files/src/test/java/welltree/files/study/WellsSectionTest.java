package welltree.files.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.engine.design.Constraints;
import welltree.engine.field.Column;
import welltree.engine.field.Well;
import welltree.engine.input.BadInputException;
import welltree.engine.study.Study;
import welltree.testsupport.Channels;

class WellsSectionTest {
  private static final String FLOW = "simulator.kind=flow";
  private static final String AFTER_HISTORY = "schedule.start=end-of-history";
  private static final String NEW_WELL =
      "{name: NEW1, role: producer, at: [9, 12], layers: [1, 2], diameter: 0.2 m, bhp: 170 bar}";

  @TempDir Path folder;

  @Test
  void namesAndPatternsFindTheDecksWellsInAnyCase() {
    Study study = ChannelsStudy.read("wells.0.name=[i3, 'I?']", "wells.1.name='p*2'").study();

    assertThat(study.wells()).extracting(Well::name).containsExactly("I3", "I1", "I2", "P2");
    assertThat(study.well("P2").column()).isEqualTo(new Column(12, 8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          wells.0.name=X*                       | No well of the deck matches 'X*'. Choose from I1, I2
          wells.0.name=I11                      | The deck has no well I11. Did you mean 'I1'?
          wells.1.name='*'                      | I1 is in an earlier entry
          wells.0.at=[9, 9]                     | an entry of its own
          wells.0.layers=[1, 3]                 | 3 is outside the grid
          wells.0.layers=[2, 1]                 | Swap them
          wells.0.diameter=8.5 m                | at most 2 m
          wells.0.rate=200                      | has no unit
          wells.0.rate=[2 m3/d, 1 m3/d]         | starts above its end
          wells.0.rate=[-1 m3/d, 1 m3/d]        | zero or more
          wells.0.bhp=[250 bar, 280 bar]        | Only one of 'rate' and 'bhp'
          wells.0.bhp=null                      | wells.0.bhp: This is missing
          wells.0.max-water-cut=90%             | An injector has no water cut
          wells.1=null                          | No well is a producer
          wells.1={name: P1, at: [25, 1], bhp: 99 bar} | 25 is outside the grid
          wells.1={name: P1, at: [1, 9], bhp: 99 bar}  | The nearest column that has one is (3, 10)
          wells.1={name: N, at: [9, 9], bhp: 99 bar}   | wells.1.layers: This is missing
          wells.1={name: "N' /", role: producer, at: [9, 9], layers: 1, diameter: 8 in, bhp: 99 bar} | cannot be named
          """)
  void faultyWellIsRefusedWithItsCause(String override, String cause) {
    assertThatThrownBy(() -> ChannelsStudy.read(override))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void deviatedWellCanBeControlledButNotPlaced() throws IOException {
    String deck = "deck=" + Channels.deviatedDeck(folder);

    assertThatThrownBy(() -> ChannelsStudy.read(deck, FLOW))
        .hasMessageContainingAll("P1 is a deviated well", "movable: false");
    assertThatThrownBy(() -> ChannelsStudy.read(deck, FLOW, "wells.1.name=P1", "wells.1.at=[9, 9]"))
        .hasMessageContainingAll("wells.1.at", "P1 is a deviated well");
    assertThat(ChannelsStudy.read(deck, FLOW, "levels.0=null").study().wells())
        .filteredOn(well -> !well.movable())
        .extracting(Well::name)
        .containsExactly("P1");
  }

  @Test
  void afterAHistoryOnlyNewWellsMove() {
    assertThat(ChannelsStudy.read(FLOW, AFTER_HISTORY, "wells.2=" + NEW_WELL).study().wells())
        .filteredOn(Well::movable)
        .extracting(Well::name)
        .containsExactly("NEW1");
    assertThatThrownBy(() -> ChannelsStudy.read(FLOW, AFTER_HISTORY, "wells.0.movable=true"))
        .hasMessageContaining("I1 was drilled during the history");
  }

  @Test
  void newWellsKeepTheirSpacingFromUnnamedWellsOfTheHistory() throws IOException {
    // With cells of 40 m by 100 m, 120 m from P2 at (12, 8) is no circle of cells.
    Path deck = Channels.deckWith(folder, "DY\n 960\\*40", "DY\n 960*100");

    Constraints constraints =
        ChannelsStudy.read(
                "deck=" + deck, FLOW, AFTER_HISTORY, "levels.1=null", "wells=[" + NEW_WELL + "]")
            .study()
            .constraints();

    assertThat(List.of(new Column(12, 8), new Column(14, 8), new Column(13, 9)))
        .allMatch(constraints::avoids);
    assertThat(List.of(new Column(15, 8), new Column(14, 9), new Column(12, 10)))
        .noneMatch(constraints::avoids);
  }
}
