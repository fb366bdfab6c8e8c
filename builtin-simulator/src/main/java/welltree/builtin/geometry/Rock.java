package welltree.builtin.geometry;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import welltree.bridge.grid.Axis;
import welltree.bridge.grid.Corners;
import welltree.bridge.wells.Connection;
import welltree.bridge.wells.Peaceman;
import welltree.engine.geometry.Vector;
import welltree.engine.input.BadInputException;
import welltree.engine.units.Units;

/** How easily each cell of the grid lets fluid through: to its faces, and to a well. Immutable. */
public final class Rock {
  private final ActiveCells cells;
  private final Map<Axis, double[]> permeability = new EnumMap<>(Axis.class);
  private final double[] netToGross;

  public Rock(ActiveCells cells) {
    this.cells = cells;
    for (Axis axis : Axis.values()) {
      permeability.put(axis, cells.gridProperty("PERM" + axis, Units.MILLIDARCY, Double.NaN));
    }
    netToGross = cells.gridProperty("NTG", 1, 1);
  }

  /** K |A · d| / |d|², for the area A of a face and the way d to it from the cell's centre. */
  double halfTransmissibility(int cell, Corners corners, Axis axis, Vector area) {
    Vector way = axis.span(corners).times(0.5);
    double net = axis == Axis.Z ? 1 : netToGross[cell];

    return net * permeability(cell, axis) * Math.abs(area.dot(way)) / way.dot(way);
  }

  /**
   * The deck's connection factor, or else Peaceman's: 2π kh / (ln(r₀/rw) + skin), in m³.
   *
   * @throws BadInputException if the cell is too small for that formula
   */
  public double connectionFactor(int cell, Connection connection) {
    Double given = connection.factor();
    if (given != null) {
      return given * connection.multiplier();
    }
    Axis along = connection.direction();
    Peaceman terms = new Peaceman(cells.grid(), cell);
    if (terms.kh(along) == 0) {
      return 0;
    }
    double radius =
        Objects.requireNonNullElse(connection.pressureRadius(), terms.radius(along, true));
    double kh = Objects.requireNonNullElse(connection.kh(), terms.kh(along));
    double resistance =
        StrictMath.log(Math.max(1, 2 * radius / connection.diameter())) + connection.skin();
    if (!(resistance > 0)) {
      throw cells.error(
          "The connection factor",
          cells.number(cell),
          "is not positive",
          "The cell is too small for the well: give it a smaller diameter or a larger skin.");
    }
    return 2 * Math.PI * kh / resistance * connection.multiplier();
  }

  /** The same for a numerical aquifer: of a rectangular block, and with NTG along any axis. */
  double halfTransmissibility(int cell, Axis axis) {
    return 2
        * netToGross[cell]
        * permeability(cell, axis)
        * crossSection(cell, axis)
        / axis.extent(corners(cell));
  }

  /** The area of a rectangular block of the cell's size, across an axis. */
  double crossSection(int cell, Axis axis) {
    return Arrays.stream(Axis.values())
        .filter(other -> other != axis)
        .mapToDouble(other -> other.extent(corners(cell)))
        .reduce(1, (area, side) -> area * side);
  }

  private Corners corners(int cell) {
    return cells.corners(cells.number(cell));
  }

  private double permeability(int cell, Axis axis) {
    return requireNonNull(permeability.get(axis))[cell];
  }
}
