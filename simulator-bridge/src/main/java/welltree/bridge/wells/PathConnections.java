package welltree.bridge.wells;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import welltree.bridge.deck.Deck;
import welltree.bridge.grid.Axis;
import welltree.bridge.grid.CellCrossing;
import welltree.bridge.grid.CellProperties;
import welltree.bridge.grid.Corners;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.grid.Grid;
import welltree.engine.geometry.Line;
import welltree.engine.geometry.Vector;
import welltree.engine.simulation.CompletedSection;

/**
 * Connects a completed section to the cells that it passes through. A factor is the root of the sum
 * of squares of three Peaceman terms, 2π kh / (ln(r₀/rw) + skin), one for the section's extent
 * along each of the cell's axes.
 */
public final class PathConnections {
  /**
   * Peaceman's formula has a pole where a cell is as thin as the well, so its divisor ends here.
   */
  private static final double LEAST_RESISTANCE = 0.1;

  private final Deck deck;
  private final Grid grid;

  public PathConnections(Deck deck, Grid grid) {
    this.deck = deck;
    this.grid = grid;
    CellProperties properties = grid.properties();
    for (CellProperties.Unapplied change : properties.unapplied()) {
      if (change.array().matches("PERM[XYZ]|NTG")) {
        String problem =
            "the connections of a path depend on %s, and this change to it cannot be followed. Give the array cell by cell.";
        throw change.keyword().error(problem.formatted(change.array()));
      }
    }
  }

  /** From the heel to the toe, without those through which nothing could flow. */
  public List<Connection> along(CompletedSection section, double diameter) {
    // A cell has one connection, however often a bent section enters it.
    Map<Integer, List<Vector>> visits = new LinkedHashMap<>();
    Map<Integer, Vector> firstEntries = new HashMap<>();
    for (Line onMap : section.lines()) {
      Line line = grid.mapAxes().toGrid(onMap);
      Vector direction = line.end().minus(line.start()).unit();
      for (CellCrossing crossing : grid.crossings(line)) {
        Vector entry = line.at(crossing.entry());
        Vector from = entry.minus(firstEntries.computeIfAbsent(crossing.cell(), first -> entry));
        visits
            .computeIfAbsent(crossing.cell(), first -> new ArrayList<>())
            .addAll(List.of(from, from.plus(direction.times(crossing.length()))));
      }
    }
    List<Connection> connections = new ArrayList<>();
    visits.forEach(
        (cell, points) -> {
          Peaceman peaceman = new Peaceman(grid, cell);
          Stream.of(Axis.values()).forEach(axis -> requirePermeability(peaceman, axis, cell));
          connection(grid, cell, points, diameter, section.skin(), false)
              .ifPresent(connections::add);
        });
    return connections;
  }

  /**
   * @param way the points at which the well enters the cell, bends and leaves it, from any origin
   * @param inNetRock see {@link Peaceman#radius}
   */
  static Optional<Connection> connection(
      Grid grid, int cell, List<Vector> way, double diameter, double skin, boolean inNetRock) {
    Corners corners = grid.corners(cell);
    Peaceman peaceman = new Peaceman(grid, cell);
    double squaredFactor = 0;
    double squaredKh = 0;
    Axis main = Axis.Z;
    for (Axis along : Axis.values()) {

      double length = extentAlong(along, corners, way);
      double kh = peaceman.kh(along, length);
      if (kh > 0) {
        double radius = peaceman.radius(along, inNetRock);
        double resistance = StrictMath.log(2 * radius / diameter) + skin;
        double factor = 2 * Math.PI * kh / Math.max(LEAST_RESISTANCE, resistance);
        squaredFactor += factor * factor;
        squaredKh += kh * kh;
      }
      main = length > extentAlong(main, corners, way) ? along : main;
    }
    Dimensions size = grid.dimensions();
    return squaredFactor > 0
        ? Optional.of(
            new Connection(
                cell % size.nx() + 1,
                cell / size.nx() % size.ny() + 1,
                cell / size.columns() + 1,
                diameter,
                skin,
                Math.sqrt(squaredFactor),
                Math.sqrt(squaredKh),
                null,
                main,
                0,
                0,
                1))
        : Optional.empty();
  }

  /** A cell's own axes are at right angles, with Z across the bedding. */
  private static double extentAlong(Axis axis, Corners corners, List<Vector> way) {
    Vector i = Axis.X.span(corners);
    Vector j = Axis.Y.span(corners);
    Vector z = i.cross(j).unit();
    Vector x = i.plus(j.cross(z)).unit();
    Vector direction =
        switch (axis) {
          case X -> x;
          case Y -> z.cross(x);
          case Z -> z;
        };
    DoubleSummaryStatistics along = way.stream().mapToDouble(direction::dot).summaryStatistics();
    return along.getMax() - along.getMin();
  }

  private void requirePermeability(Peaceman peaceman, Axis axis, int cell) {
    if (!(peaceman.permeability(axis) >= 0)) {
      throw deck.error(
          ("PERM%s is missing or negative in cell %s, which a path passes through. Give every"
                  + " active cell a value.")
              .formatted(axis, grid.dimensions().describe(cell)));
    }
  }
}
