package welltree.bridge.wells;

import welltree.bridge.grid.Axis;
import welltree.bridge.grid.CellProperties;
import welltree.bridge.grid.Corners;
import welltree.bridge.grid.Grid;
import welltree.engine.units.Units;

/** The terms of Peaceman's connection factor, 2π kh / (ln(r₀/rw) + skin), in one cell. */
public final class Peaceman {
  private final Grid grid;
  private final int cell;
  private final Corners corners;

  public Peaceman(Grid grid, int cell) {
    this.grid = grid;
    this.cell = cell;
    corners = grid.corners(cell);
  }

  /** In m². As in Flow, a deck that gives PERMX alone has it along every axis. */
  double permeability(Axis axis) {
    CellProperties properties = grid.properties();
    String array = properties.names().containsKey("PERM" + axis) ? "PERM" + axis : "PERMX";
    return properties.reader(array).applyAsDouble(cell) * Units.MILLIDARCY;
  }

  /** For a well that runs so many metres along an axis. */
  double kh(Axis along, double length) {
    return Math.sqrt(permeability(first(along)) * permeability(second(along)))
        * length
        * net(along);
  }

  /** For a well that passes through the whole cell. */
  public double kh(Axis along) {
    return kh(along, along.extent(corners));
  }

  /** r₀, in the cell's net thickness or in its whole. */
  public double radius(Axis along, boolean inNetRock) {
    Axis first = first(along);
    Axis second = second(along);
    return Connection.peacemanRadius(
        permeability(first),
        first.extent(corners),
        permeability(second),
        second.extent(corners) * (inNetRock ? net(second) : 1));
  }

  private double net(Axis axis) {
    return axis == Axis.Z ? grid.properties().reader("NTG").applyAsDouble(cell) : 1;
  }

  private static Axis first(Axis along) {
    return along == Axis.X ? Axis.Y : Axis.X;
  }

  private static Axis second(Axis along) {
    return along == Axis.Z ? Axis.Y : Axis.Z;
  }
}
