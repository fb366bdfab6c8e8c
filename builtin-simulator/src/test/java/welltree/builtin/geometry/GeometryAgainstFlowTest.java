package welltree.builtin.geometry;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import welltree.bridge.external.ExternalSimulator;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.model.Reservoir;
import welltree.builtin.fixtures.TestDeck;
import welltree.engine.simulation.SimulatorSpec;
import welltree.engine.units.Units;
import welltree.testsupport.Prerequisites;

/** Pore volumes, depths and transmissibilities against the INIT file of Flow's dry run. */
class GeometryAgainstFlowTest {
  private static final double TRANSMISSIBILITY_UNIT = Units.CENTIPOISE / Units.DAY / Units.BAR;

  /** Flow leaves connections below this out of its files. */
  private static final double NEGLIGIBLE = 1e-5;

  @TempDir Path folder;

  private final TestDeck deck = new TestDeck(8, 6, 5);

  @BeforeEach
  void requireFlow() {
    Prerequisites.flow();
  }

  @Test
  void faultWithAThrowThatChangesSign() throws Exception {
    assertAgrees(deck.faulted().in(folder));
  }

  @Test
  void netToGrossAndMultipliers() throws Exception {
    Random random = new Random(2);
    deck.faulted().runspec("GRIDOPTS\n YES /\n");
    for (String name :
        List.of("NTG", "MULTPV", "MULTX", "MULTY", "MULTZ", "MULTX-", "MULTY-", "MULTZ-")) {
      deck.grid(deck.array(name, cell -> random.nextDouble(0.2, 1)));
    }
    assertAgrees(deck.in(folder));
  }

  @Test
  void namedFaultsTakeTheirLastMultiplier() throws Exception {
    deck.faulted()
        .runspec("FAULTDIM\n 10 /\n")
        .grid(
            deck.array("MULTX", cell -> 0.5)
                + """
                FAULTS
                 MAIN 4 4 1 4 1 5 X /
                 MAIN 5 5 5 6 1 5 X- /
                 SIDE1 1 8 3 3 1 3 J /
                 SIDE2 2 6 1 6 2 2 Z /
                /
                MULTFLT
                 MAIN 0.3 /
                 SIDE1 0.1 /
                 SIDE2 0 /
                /
                MULTFLT
                 MAIN 0.02 /
                /
                """);
    assertAgrees(deck.in(folder));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "PINCH\n /\n",
        "PINCH\n 0.5 /\n",
        "MINPV\n 400 /\n",
        "MINPV\n 400 /\nPINCH\n /\n",
        "MINPV\n 400 /\nPINCH\n 0.5 /\n",
        "MINPV\n 400 /\nPINCH\n 0.5 NOGAP /\n",
        "MINPV\n 400 /\nPINCH\n 0.5 GAP 1 /\n",
        "MINPV\n 400 /\nPINCH\n 0.5 2* ALL /\n",
        "MINPV\n 400 /\nPINCH\n 0.5 3* ALL /\n"
      })
  void thinSmallAndInactiveCellsBetweenLayers(String keywords) throws Exception {
    double[] thickness = {0, 0.0005, 0.2, 3};
    IntToDoubleFunction height = cell -> cell / 48 == 2 ? thickness[cell % 4] : 5;
    deck.geometry("DX\n 240*50 /\nDY\n 240*50 /\nTOPS\n 48*2000 /\n" + deck.array("DZ", height))
        .grid(deck.array("ACTNUM", cell -> cell / 8 == 12 ? 0 : 1))
        .grid(
            "EQUALS\n PORO 0 1 8 2 2 3 3 /\n PORO 0.01 1 8 3 3 3 3 /\n PORO 0.01 1 8 4 4 2 3 /\n/\n")
        .grid(deck.array("MULTZ", cell -> 1 - cell / 480.0) + keywords);
    assertAgrees(deck.in(folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "PINCH\n 0.5 /\n", "PINCH\n 0.1 GAP 0.05 /\n"})
  void gapsBetweenLayers(String keywords) throws Exception {
    assertAgrees(deck.faulted(0.2).grid(keywords).in(folder));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MULTX|240*0.5 /|EDIT|EQUALS|MULTX 0.1 /|/",
        "MULTPV|240*0.5 /|EDIT|MULTPV|240*0.1 /|PORV|240*1000 /",
        "MULTFLT|MAINFAULT2 0.5 /|/|EDIT|MULTFLT|MAINFAUL 0.1 /|MAINFAUL 0.3 /|/",
        "MULTREGT|1 2 0.1 XYZ NNC /|1 3 0.2 Z /|4 3 0.3 X NONNC /|/",
        "MULTREGT|1 1* 0.1 /|/|EDIT|MULTREGT|2 1 0.3 /|/",
        "NNC|1 1 1 8 6 1 5 /|/|EDIT|EDITNNC|1 1 1 8 6 1 0.5 /|4 1 3 5 1 1 0.1 /|4 1 3 5 1 1 0.3 /|/",
        "EDIT|EQUALS|TRANX 4 1 8 1 3 1 5 /|/|ADD|TRANY 1 /|/|MAXVALUE|TRANZ 50 /|/|BOX|1 2 1 1 1 1 /|TRANZ|7 9 /",
        "AQUNUM|1 1 1 1 1e4 500 0.3 400 2100 /|1 2 1 1 2e4 900 1* 100 /|/|AQUCON|1 8 8 1 5 1 5 I+ 0.5 /|1 1 8 6 6 1 2 J+ 1 1 /|/"
      })
  void editedConnectionsAndVolumes(String keywords) throws Exception {
    deck.faulted()
        .runspec("GRIDOPTS\n YES 4 /\nFAULTDIM\n 9 /\nAQUDIMS\n 5 50 /\n")
        .grid(deck.array("NTG", cell -> 0.5 + cell % 3 * 0.2))
        .grid(deck.array("MULTNUM", cell -> 1 + cell % 8 / 4 + cell / 144 * 2))
        .grid("FAULTS\n MAINFAULT1 4 4 1 6 1 5 X /\n/\n" + keywords.replace('|', '\n') + "\n");

    assertAgrees(deck.in(folder));
  }

  /** As a geomodel exports a layer that has been eroded away. */
  @ParameterizedTest
  @ValueSource(strings = {"0", "0.0005"})
  void pinchInSeriesAcrossALayerWithoutRock(String thickness) throws Exception {
    deck.geometry(
            "DX\n 240*50 /\nDY\n 240*50 /\nTOPS\n 48*2000 /\nDZ\n 96*5 48*"
                + thickness
                + " 96*5 /\n")
        .grid("ACTNUM\n 96*1 48*0 96*1 /\nEQUALS\n PERMZ 0 1 8 1 6 3 3 /\n/\nPINCH\n 3* ALL /\n")
        .grid(deck.array("MULTZ", cell -> 1 - cell / 480.0));

    assertAgrees(deck.in(folder));
  }

  @Test
  void blocksUnderADippingTop() throws Exception {
    String tops =
        IntStream.range(0, 48)
            .mapToObj(column -> " " + (2000 + 3 * (column % 8)) + "\n")
            .collect(joining());
    deck.geometry("DX\n 240*50 /\nDY\n 240*40 /\nDZ\n 240*5 /\nTOPS\n" + tops + "/\n");
    assertAgrees(deck.in(folder));
  }

  @Test
  void brugge() throws Exception {
    assertAgrees(Reservoir.read(Prerequisites.deck("brugge/BRUGGE.DATA")));
  }

  /** Where a warning says that the installed Flow differs, it must. */
  private void assertAgrees(Reservoir reservoir) throws Exception {
    SimulatorSpec spec = SimulatorSpec.of(SimulatorSpec.Kind.FLOW);
    DryRun flow = new DryRun(reservoir, folder);
    if (FlowDifferences.of(reservoir, () -> ExternalSimulator.version(spec)).isEmpty()) {
      assertSame(reservoir, flow);
    } else {
      assertThatThrownBy(() -> assertSame(reservoir, flow)).isInstanceOf(AssertionError.class);
    }
  }

  private static void assertSame(Reservoir reservoir, DryRun flow) {
    ActiveCells cells = new ActiveCells(reservoir);
    Mesh mesh = new MeshBuilder(reservoir, cells, new Rock(cells)).build();

    assertThat(mesh.cells()).isEqualTo(flow.activeCells.length);
    for (int at = 0; at < flow.activeCells.length; at++) {
      int cell = cells.number(flow.activeCells[at]);
      assertThat(mesh.poreVolume[cell])
          .isCloseTo(flow.poreVolume[flow.activeCells[at]], withinPercentage(0.1));
      // Flow 2022.10 reports the grid's depth for an aquifer's cell.
      if (!cells.aquiferCells().containsKey(cell)) {
        assertThat(mesh.depth[cell]).isCloseTo(flow.depth[at], within(1e-3));
      }
    }
    Map<List<Integer>, Double> ours = new HashMap<>();
    for (int face = 0; face < mesh.faces.edges(); face++) {
      ours.put(
          DryRun.pair(cells.gridCell(mesh.faces.from[face]), cells.gridCell(mesh.faces.to[face])),
          mesh.transmissibility[face] / TRANSMISSIBILITY_UNIT);
    }
    Dimensions size = reservoir.grid().dimensions();
    List<String> differences = new ArrayList<>();
    for (List<Integer> pair :
        Stream.concat(ours.keySet().stream(), flow.transmissibility.keySet().stream())
            .distinct()
            .toList()) {
      double actual = ours.getOrDefault(pair, 0.0);
      double expected = flow.transmissibility.getOrDefault(pair, 0.0);
      if (Math.abs(actual - expected) > 1e-3 * expected + NEGLIGIBLE) {
        differences.add(
            size.describe(pair.get(0))
                + size.describe(pair.get(1))
                + ": "
                + actual
                + ", not "
                + expected);
      }
    }
    assertThat(differences).isEmpty();
  }
}
