package welltree.bridge.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.arrays.NamedArray;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.FrozenDeck;
import welltree.bridge.fixtures.Decks;
import welltree.bridge.fixtures.Flow;
import welltree.testsupport.Prerequisites;

/** The active cells, their pore volumes and their depths, against the INIT file of Flow. */
class GridAgainstFlowTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "EQUALS|ACTNUM 0 1 1 1 2 1 1 /|PORO 0 2 2 3 3 2 2 /|NTG 0 3 3 1 1 1 1 /|NTG 0.4 4 4 1 1 /|MULTPV 3 /|PORO 0.09 3 3 2 2 1 1 /|/|MINPV|5000 /",
        "BOX|1 2 1 2 1 1 /|MULTIPLY|PORO 0.5 /|PORO 0.5 4 4 /|/|NTG|4*0.5 /|ENDBOX|MINPVV|12*3000 12*1 /",
        "FLUXNUM|12*1 6*2 6*3 /|MULTNUM|6*2 18*1 /|OPERNUM|20*1 4*2 /|EQUALREG|PORO 0.1 2 /|/|MULTIREG|PORO 0.5 2 M /|/|"
            + "OPERATE|PORO 1 1 1 3 1 2 MULTA PORO 0.5 0.01 /|/|OPERATER|PORO 2 MULTP PORO 2 2 /|/|MAXVALUE|PORO 0.18 /|/|MULTREGP|3 4 F /|/",
        "MINPV|4000 /|MULTPV|24*2 /|EDIT|MULTIPLY|PORV 0 1 1 2 2 1 1 /|PORV 0.1 2 2 2 2 1 1 /|PORV 7 3 3 1 3 1 2 /|/",
        "MINPV|4000 /|EQUALS|PORO 0.01 1 2 2 2 1 1 /|/|EDIT|EQUALS|PORV 50000 2 2 2 2 1 1 /|/"
      })
  void afterOperators(String keywords) throws Exception {
    assertAgreement(
        Decks.small().with("runspec", "REGDIMS|1 1 1 3 1* 1* 2 /").with("grid", keywords));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "DXV|10 20 30 40 /|DYV|5 6 7 /|DZV|2 3 /|DEPTHZ|5*2000 5*2001 5*2003 2004 2005 2006 2007 2008 /",
        "DX|12*10 /|DY|24*20 /|DZ|6*1 6*2 11*3 0 /|TOPS|6*2000 6*2010 /",
        "DX|24*10 /|DY|24*20 /|DZ|24*5 /|TOPS|12*2000 12*2030 /"
      })
  void onBlocksInFieldUnits(String geometry) throws Exception {
    assertAgreement(
        Decks.small()
            .with("runspec", "FIELD")
            .withOther("geometry", geometry)
            .with("grid", "MINPV|10 /"));
  }

  @Test
  void onARadialGrid() throws Exception {
    assertAgreement(
        Decks.small()
            .with("runspec", "RADIAL")
            .withOther(
                "geometry", "INRAD|1 /|DRV|10 20 30 40 /|DTHETAV|3*40 /|DZV|2 3 /|TOPS|12*2000 /"));
  }

  @Test
  void onAGridFileThatFlowWrote() throws Exception {
    Flow.run(
        Decks.small().with("grid", "ACTNUM|5*1 0 18*1 /").writeTo(folder),
        folder.resolve("grid"),
        "--enable-dry-run=true");

    assertAgreement(Decks.small().withOther("geometry", "GDFILE|'grid/SMALL.EGRID' /"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "egg/Egg_Model_ECL.DATA",
        "brugge/BRUGGE.DATA",
        "spe1_2p/SPE1CASE2_2P.DATA",
        "spe9/SPE9.DATA",
        "fieldopt_2d2w/2D2WMODEL.DATA",
        "opm_model2/0A4_GRCTRL_LRAT_LRAT_GGR_BASE_MODEL2_MSW_ALL.DATA"
      })
  void onAPublicDeck(String name) throws Exception {
    Path deck = FrozenDeck.write(Deck.read(Prerequisites.deck(name)), folder.resolve("frozen"));
    String text = Files.readString(deck, StandardCharsets.ISO_8859_1);
    Files.writeString(
        deck, text.replaceFirst("(?m)^GRID\\b", "GRID\nINIT\n--"), StandardCharsets.ISO_8859_1);

    assertAgreement(deck);
  }

  private void assertAgreement(Decks deck) throws Exception {
    assertAgreement(deck.replace("PORO| 24*0.2 /", "INIT|PORO| 24*0.2 /").writeTo(folder));
  }

  private void assertAgreement(Path file) throws Exception {
    Map<String, NamedArray> flow = Flow.initialArrays(file, folder.resolve("flow"));
    Deck deck = Deck.read(file);
    Grid grid = Grid.of(deck);

    double[] volumes = flow.get("PORV").numbers();
    double[] depths = flow.get("DEPTH").numbers();
    int[] active = IntStream.range(0, volumes.length).filter(cell -> volumes[cell] > 0).toArray();
    assertThat(grid.footprint().activeCells()).isEqualTo(depths.length);
    assertThat(grid.footprint().active().stream().toArray()).isEqualTo(active);
    for (int at = 0; at < active.length; at++) {
      assertThat(grid.poreVolume(active[at]) / deck.units().liquidVolume())
          .isCloseTo(volumes[active[at]], withinPercentage(0.01));
      assertThat(grid.corners(active[at]).depth() / deck.units().length())
          .isCloseTo(depths[at], within(0.01));
    }
  }
}
