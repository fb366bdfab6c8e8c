package welltree.bridge.wells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import welltree.bridge.deck.Deck;
import welltree.bridge.fixtures.ArrayBytes;
import welltree.bridge.fixtures.Decks;
import welltree.bridge.grid.Axis;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;
import welltree.engine.field.Column;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Vector;
import welltree.engine.simulation.CompletedSection;
import welltree.engine.units.Units;

/** On cells of 100 x 50 x 10 m from 2000 m down, with 300 mD along the layers and 30 across. */
class PathConnectionsTest {
  private static final double MD = Units.MILLIDARCY;

  /** Two cells in a row. The first is a wedge, and a fault sets the second 4 m down. */
  private static final String WEDGE =
      "COORD| 0 0 0 0 0 1 100 0 0 100 0 1 200 0 0 200 0 1| 0 50 0 0 50 1 100 50 0 100 50 1 200 50 0 200 50 1 /|"
          + "ZCORN| 2*2000 2*2004 2*2000 2*2004  2000 2010 2*2014 2000 2010 2*2014 /";

  @TempDir Path folder;

  private List<Connection> along(Decks deck, double... ends) {
    Reservoir reservoir = deck.readIn(folder);
    return new PathConnections(reservoir.deck(), reservoir.grid())
        .along(
            new CompletedSection(
                new Vector(ends[0], ends[1], ends[2]),
                new Vector(ends[3], ends[4], ends[5]),
                2,
                List.of()),
            0.2);
  }

  /** Peaceman's formula as the textbooks give it, with a skin of 2. */
  private static double peaceman(double length, double k1, double d1, double k2, double d2) {
    double r0 =
        0.28
            * Math.sqrt(Math.sqrt(k2 / k1) * d1 * d1 + Math.sqrt(k1 / k2) * d2 * d2)
            / (Math.pow(k2 / k1, 0.25) + Math.pow(k1 / k2, 0.25));
    return 2 * Math.PI * Math.sqrt(k1 * k2) * MD * length / (Math.log(r0 / 0.1) + 2);
  }

  private static double sum(List<Connection> connections, ToDoubleFunction<Connection> value) {
    return connections.stream().mapToDouble(value).sum();
  }

  @Test
  void theFirstAndTheLastCellCountForThePartThatThePathIsIn() {
    List<Connection> connections = along(Decks.small(), 290, 75, 2015, 30, 75, 2015);

    assertThat(connections)
        .extracting(Connection::i, Connection::j, Connection::k, Connection::direction)
        .containsExactly(tuple(3, 2, 2, Axis.X), tuple(2, 2, 2, Axis.X), tuple(1, 2, 2, Axis.X));
    double[] lengths = {90, 100, 70};
    for (int at = 0; at < 3; at++) {
      assertThat(connections.get(at).factor())
          .isCloseTo(peaceman(lengths[at], 300, 50, 30, 10), withinPercentage(1e-4));
    }
  }

  @Test
  void aPathWithinOneCellHasThreeTermsAndNetToGrossCountsInTheVerticalOneAlone() {
    List<Connection> connections =
        along(Decks.small().with("grid", "NTG| 24*0.5 /"), 110, 10, 2001, 170, 40, 2009);

    double x = peaceman(60, 300, 50, 30, 10);
    double y = peaceman(30, 300, 100, 30, 10);
    double z = peaceman(8 * 0.5, 300, 100, 300, 50);
    assertThat(connections).hasSize(1);
    assertThat(connections.get(0).factor())
        .isCloseTo(Math.sqrt(x * x + y * y + z * z), withinPercentage(1e-4));
  }

  @Test
  void aPathAlongAnEdgeOfFourCellsIsCountedOnce() {
    assertThat(sum(along(Decks.small(), 10, 50, 2010, 390, 50, 2010), Connection::factor))
        .isCloseTo(peaceman(380, 300, 50, 30, 10), withinPercentage(1e-4));
    assertThat(sum(along(Decks.small(), 100, 50, 1990, 100, 50, 2030), Connection::kh))
        .isCloseTo(300 * MD * 20, withinPercentage(1e-4));
  }

  @Test
  void factorsDoNotJumpAsAPathMovesAcrossACorner() {
    double before =
        sum(along(Decks.small(), 49.99, 25, 2005, 149.99, 75, 2015), Connection::factor);
    double at = sum(along(Decks.small(), 50, 25, 2005, 150, 75, 2015), Connection::factor);

    assertThat(at).isCloseTo(before, withinPercentage(1e-3));
  }

  @Test
  void inactiveAndTightCellsGetNoConnection() {
    Decks holed = Decks.small().with("grid", "ACTNUM| 1 0 22*1 /|EQUALS| PERMZ 0 3 3 1 1 1 1 /|/");

    assertThat(along(holed, 10, 25, 2005, 390, 25, 2005))
        .extracting(Connection::i)
        .containsExactly(1, 4);
  }

  @ParameterizedTest
  @CsvSource({
    // The y axis points west and the x axis north.
    "'MAPAXES| 4990 7000 5000 7000 5000 7010 /', 4925, 7110, 4925, 7290",
    // The y axis points south.
    "'MAPAXES| 5000 6000 5000 7000 6000 7000 /', 5110, 6925, 5290, 6925",
    "'MAPUNITS| FEET /|MAPAXES| 1000 1 1000 0 1001 0 /', 414.8, 75, 594.8, 75",
    "'GRIDUNIT| METRES MAP /|MAPAXES| 5000 6000 5000 7000 6000 7000 /', 110, 75, 290, 75"
  })
  void theEndsAreOnTheMap(String axes, double x1, double y1, double x2, double y2) {
    Decks placed = Decks.small().with("geometry", axes);
    List<Connection> connections = along(placed, x1, y1, 2005, x2, y2, 2005);

    assertThat(connections)
        .extracting(Connection::column)
        .containsExactly(new Column(2, 2), new Column(3, 2));
    assertThat(connections.get(0).factor())
        .isCloseTo(peaceman(90, 300, 50, 30, 10), withinPercentage(1e-4));
    assertThat(
            placed
                .readIn(folder)
                .grid()
                .footprintWithShapes()
                .path(new Vector(x1, y1, 2005), new Vector(x2, y2, 2005))
                .orElseThrow()
                .columns())
        .containsExactly(new Column(2, 2), new Column(3, 2));
  }

  @Test
  void aGridFileBringsItsMapAxes() throws IOException {
    new ArrayBytes()
        .reals("MAPAXES", 5000, 7001, 5000, 7000, 5001, 7000)
        .writeTo(folder.resolve("AXES.BIN"));

    assertThat(
            along(
                Decks.small().with("grid", "IMPORT| 'AXES.BIN' /"),
                5110,
                7075,
                2005,
                5190,
                7075,
                2005))
        .extracting(Connection::column)
        .containsExactly(new Column(2, 2));
  }

  @ParameterizedTest
  @CsvSource({"2002, 80, 0", "2007, 30, 100", "2012, 0, 100"})
  void collapsedCornersAndFaultsAreFollowed(double depth, double inWedge, double beyondFault) {
    Grid grid =
        Grid.of(
            Deck.read(
                Decks.write(
                    folder.resolve("WEDGE.DATA"),
                    "RUNSPEC|DIMENS| 2 1 1 /|GRID|" + WEDGE + "|PORO| 2*0.2 /")));
    double[] lengths = new double[2];

    grid.crossings(new Line(new Vector(-50, 20, depth), new Vector(250, 20, depth)))
        .forEach(crossing -> lengths[crossing.cell()] = crossing.length());

    assertThat(lengths).containsExactly(new double[] {inWedge, beyondFault}, within(1e-3));
  }
}
