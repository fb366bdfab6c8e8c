package welltree.dashboard.map;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import welltree.bridge.grid.Corners;
import welltree.bridge.model.Reservoir;
import welltree.engine.units.UnitSystem;

/** Turns the oil in each cell into a layer of the {@link FieldMap}. */
public final class OilLayers {
  private final Blocks blocks;
  private final UnitSystem units;

  public OilLayers(Reservoir reservoir) {
    this(Blocks.of(reservoir.grid(), Blocks.MOST), reservoir.units());
  }

  OilLayers(Blocks blocks, UnitSystem units) {
    this.blocks = blocks;
    this.units = units;
  }

  /**
   * Stock-tank oil under each unit of area. Empty if a column has no area.
   *
   * @param oil in surface m³, by the grid's index of an active cell
   */
  public Optional<FieldMap.Layer> of(String name, String when, IntToDoubleFunction oil) {
    double unit = units.liquidVolume() / (units.length() * units.length());
    IntToDoubleFunction perArea =
        column ->
            blocks.activeCells(column).mapToDouble(oil).sum()
                / area(blocks.highestCell(column))
                / unit;
    String unitName = units == UnitSystem.METRIC ? "sm³/m²" : "STB/ft²";
    return blocks.layer(
        name, unitName, "Stock-tank oil under each unit of area, " + when + ".", perArea);
  }

  /** Of the top face seen from above: half the cross product of its diagonals. */
  private static double area(Corners cell) {
    return Math.abs(
            (cell.x(3) - cell.x(0)) * (cell.y(2) - cell.y(1))
                - (cell.y(3) - cell.y(0)) * (cell.x(2) - cell.x(1)))
        / 2;
  }
}
