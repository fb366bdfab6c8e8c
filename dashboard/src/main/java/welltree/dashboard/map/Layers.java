package welltree.dashboard.map;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import welltree.bridge.grid.CellProperties;
import welltree.bridge.grid.Corners;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;
import welltree.builtin.blackoil.keywords.BlackOilKeywords;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.initial.CellState;
import welltree.builtin.keywords.RockAndFluids;
import welltree.builtin.keywords.SupportedKeywords;
import welltree.engine.input.BadInputException;
import welltree.engine.units.UnitSystem;

/** The quantities that a deck lets the map show. One that it cannot give is left out. */
final class Layers {
  private final Reservoir reservoir;
  private final Grid grid;
  private final Blocks blocks;
  private final UnitSystem units;
  private final String lengthUnit;

  Layers(Reservoir reservoir, Blocks blocks) {
    this.reservoir = reservoir;
    this.grid = reservoir.grid();
    this.blocks = blocks;
    this.units = reservoir.units();
    this.lengthUnit = units == UnitSystem.METRIC ? "m" : "ft";
  }

  List<FieldMap.Layer> all() {
    return Stream.of(permeabilityThickness(), oilInPlace(), depth())
        .flatMap(Optional::stream)
        .toList();
  }

  FieldMap.Surfaces surfaces() {
    return new FieldMap.Surfaces(
        blocks.values(this::topOf).orElseThrow(),
        blocks.values(column -> bottom(blocks.lowestCell(column)) / units.length()).orElseThrow());
  }

  private Optional<FieldMap.Layer> permeabilityThickness() {
    CellProperties properties = grid.properties();
    Optional<double[]> given = properties.values("PERMX");
    if (given.isEmpty()
        || properties.unapplied().stream().anyMatch(change -> change.array().matches("PERM[XY]"))) {
      return Optional.empty();
    }
    double[] alongX = given.get();
    double[] alongY = properties.values("PERMY").orElse(alongX);
    Optional<double[]> netToGross = properties.values("NTG");
    IntToDoubleFunction ofCell =
        cell ->
            Math.sqrt(alongX[cell] * alongY[cell])
                * netToGross.map(values -> values[cell]).orElse(1.0)
                * thickness(grid.corners(cell))
                / units.length();
    return blocks.layer(
        "Permeability-thickness",
        "mD·" + lengthUnit,
        "Horizontal permeability times net thickness, summed over each column's active cells.",
        column -> blocks.activeCells(column).mapToDouble(ofCell).sum());
  }

  private Optional<FieldMap.Layer> oilInPlace() {
    return initialOil()
        .flatMap(
            oil ->
                new OilLayers(blocks, units)
                    .of("Oil in place", "in the deck's initial state", oil));
  }

  private Optional<FieldMap.Layer> depth() {
    return blocks.layer(
        "Depth", lengthUnit, "The top of each column's highest active cell.", this::topOf);
  }

  /** In surface m³ by cell. Known for the decks that the built-in oil-water kernel takes. */
  private Optional<IntToDoubleFunction> initialOil() {
    if (BlackOilKeywords.isNeeded(reservoir)) {
      return Optional.empty();
    }
    try {
      SupportedKeywords.require(reservoir);
      ActiveCells cells = new ActiveCells(reservoir);
      RockAndFluids read = RockAndFluids.read(reservoir, cells);
      return Optional.of(
          gridCell -> {
            int cell = cells.number(gridCell);
            CellState state = read.initial().get(cell);
            return grid.poreVolume(gridCell)
                * read.materials().rock().get(cell).factor(state.pressure())
                * (1 - state.sw())
                * read.materials().fluids().get(cell).oilShrinkage(state.pressure(), 0);
          });
    } catch (BadInputException notModelled) {
      return Optional.empty();
    }
  }

  private double topOf(int column) {
    return blocks.highestCell(column).top() / units.length();
  }

  private static double bottom(Corners cell) {
    return cell.top() + thickness(cell);
  }

  private static double thickness(Corners cell) {
    return 2 * (cell.depth() - cell.top());
  }
}
