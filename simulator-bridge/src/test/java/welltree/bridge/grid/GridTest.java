package welltree.bridge.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.FrozenDeck;
import welltree.bridge.fixtures.ArrayBytes;
import welltree.bridge.fixtures.Decks;
import welltree.engine.field.Column;
import welltree.engine.input.BadInputException;

class GridTest {
  @TempDir Path folder;

  @Test
  void blocksAreLaidSideBySideAndStackedInMetres() {
    Grid grid =
        grid(
            Decks.small()
                .with("runspec", "FIELD")
                .withOther("geometry", "DXV|10 20 30 40 /|DYV|3*50 /|DZ|12*10 /|TOPS|12*2000 /"));

    Corners corners = grid.corners(grid.dimensions().cell(2, 1, 1));

    assertThat(new double[] {corners.centreX(), corners.centreY(), corners.depth()})
        .containsExactly(new double[] {45 * 0.3048, 75 * 0.3048, 2015 * 0.3048}, within(1e-9));
    assertThat(grid.footprint().metresBetween(new Column(1, 1), new Column(4, 1)))
        .isCloseTo(75 * 0.3048, within(1e-9));
  }

  @Test
  void aFrustumHasItsTextbookVolume() {
    String pillars = "COORD|0 0 0 -1 -1 3  2 0 0 3 -1 3  0 2 0 -1 3 3  2 2 0 3 3 3 /";
    Grid grid =
        Grid.of(
            Deck.read(
                Decks.write(
                    folder.resolve("A.DATA"),
                    "DIMENS|1 1 1 /|GRID|" + pillars + "|ZCORN|4*0 4*3 /|PORO|0.5 /")));

    // h (A + a + sqrt(A a)) / 3, with squares of side 2 and 4
    assertThat(grid.poreVolume(0)).isCloseTo(0.5 * (16 + 4 + 8), within(1e-12));
  }

  @Test
  void operatorsApplyInOrderWithinTheirBoxes() {
    String operators =
        "COPY|PERMX PERMZ /|/|BOX|1 2 1 1 1 1 /|PERMX|1 2 /|MULTIPLY|PERMX 10 /|/|ENDBOX|"
            + "ADD|PERMX 5 2 3 1 1 1 1 /|PERMZ 1 /|/|COPYBOX|PERMX 1 1 1 1 1 1 4 4 1 1 1 1 /|/";

    CellProperties properties = grid(Decks.small().with("grid", operators)).properties();

    assertThat(properties.values("PERMX").orElseThrow()).startsWith(10, 25, 305, 10, 300);
    assertThat(properties.values("PERMZ").orElseThrow()).startsWith(300, 301, 301, 300, 300);
  }

  @Test
  void anOperatorOnAnArrayThatIsNotKeptIsReported() {
    CellProperties properties =
        grid(Decks.small().with("grid", "EDIT|MULTIPLY|DEPTH 2 /|/")).properties();

    assertThat(properties.unapplied())
        .extracting(CellProperties.Unapplied::array)
        .containsExactly("DEPTH");
  }

  @Test
  void aMultiplierInEditMultipliesThatOfGrid() {
    CellProperties properties =
        grid(Decks.small().with("grid", "MULTX|24*2 /|EDIT|MULTX|24*3 /|MULTY|24*3 /"))
            .properties();

    assertThat(properties.values("MULTX").orElseThrow()).containsOnly(6);
    assertThat(properties.values("MULTY").orElseThrow()).containsOnly(3);
  }

  /** As in Flow 2025.10. In 2022.10 the later multiplier replaces the earlier. */
  @Test
  void multpvInEditMultipliesWhatGridAndPorvGive() {
    double plain = grid(Decks.small()).poreVolume(0);

    assertThat(grid(Decks.small().with("grid", "MULTPV|24*2 /|EDIT|MULTPV|24*4 /")).poreVolume(0))
        .isEqualTo(8 * plain);
    assertThat(
            grid(Decks.small().with("grid", "EDIT|PORV|24*100 /|MULTPV|24*0.25 /")).poreVolume(0))
        .isEqualTo(25);
  }

  @Test
  void arraysOfALocalGridLeaveTheMainGridAlone() {
    assertThat(
            grid(Decks.small().with("grid", "CARFIN|L 1 1 1 1 1 1 2 2 1 /|PORO|4*0 /|ENDFIN"))
                .footprint()
                .activeCells())
        .isEqualTo(24);
  }

  @Test
  void importedArraysAreReadAndFrozen() throws IOException {
    Path rock =
        new ArrayBytes()
            .reals("PORO", IntStream.range(0, 24).mapToDouble(cell -> cell % 2 * 0.25).toArray())
            .writeTo(folder.resolve("rock.bin"));
    Path frozen =
        FrozenDeck.write(
            Deck.read(Decks.small().with("grid", "IMPORT|'rock.bin' /").writeTo(folder)),
            folder.resolve("frozen"));
    Files.delete(rock);

    assertThat(Grid.of(Deck.read(frozen)).footprint().activeCells()).isEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "4 3 2 /; 100000 100000 100000 /; a grid must have from 1 to 200000000 cells",
        "4 3 2 /; 4 0 2 /; a grid must have from 1",
        "24*0.2; 23*0.2; 24 values of PORO are needed, but there are 23",
        "PERMX| 24*300 /; COPY|PERMX PERMY /|/; COPY: PERMX has no values yet",
        "24*0.2; 24*0; no cell is active",
        "24*0.2; 0.2 23*; cell (2, 1, 1) has no pore volume",
        "TOPS| 12*2000 /; ECHO; the grid lacks values of TOPS",
        "--grid; EQUALS|NTG 0 1 5 /|/; reaches outside the grid of 4 x 3 x 2 cells",
        "--grid; COPY|VENDOR ACTNUM /|/; the active cells depend on ACTNUM"
      })
  void anImpossibleGridIsRefused(String old, String wrong, String message) {
    assertThatThrownBy(() -> grid(Decks.small().replace(old, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private Grid grid(Decks deck) {
    return Grid.of(Deck.read(deck.writeTo(folder)));
  }
}
