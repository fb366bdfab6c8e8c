package welltree.bridge.grid;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import welltree.engine.field.ColumnShapes;
import welltree.engine.geometry.Vector;

/** Measures each column of a grid between its first active cell and its last. */
final class ColumnSurvey {
  /** A column without an active cell places a corner only where no other does. */
  private static final double INACTIVE_WEIGHT = 1e-20;

  private final Grid grid;
  private final Dimensions size;
  private final Vector[] nodes;
  private final double[] weights;
  private final double[] depths;

  ColumnSurvey(Grid grid) {
    this.grid = grid;
    size = grid.dimensions();
    nodes = new Vector[(size.nx() + 1) * (size.ny() + 1)];
    Arrays.fill(nodes, Vector.ZERO);
    weights = new double[nodes.length];
    depths = new double[8 * size.columns()];
  }

  ColumnShapes shapes() {
    IntStream.range(0, size.columns()).forEach(this::measure);
    return new ColumnShapes(
        size.nx(),
        size.ny(),
        Stream.of(nodes)
            .map(grid.mapAxes()::toMap)
            .flatMapToDouble(node -> DoubleStream.of(node.x(), node.y()))
            .toArray(),
        depths);
  }

  /** Neighbours share a corner at the mean of where each has it, so that they leave no gap. */
  private void measure(int column) {
    int[] cells = IntStream.range(0, size.nz()).map(k -> column + k * size.columns()).toArray();
    int[] active = IntStream.of(cells).filter(grid::isActive).toArray();
    int[] measured = active.length > 0 ? active : cells;
    double weight = active.length > 0 ? 1 : INACTIVE_WEIGHT;
    Corners top = grid.corners(measured[0]);
    Corners bottom = grid.corners(measured[measured.length - 1]);
    for (int corner = 0; corner < 4; corner++) {
      depths[8 * column + corner] = top.z(corner);
      depths[8 * column + 4 + corner] = bottom.z(4 + corner);
      int node = column + column / size.nx() + (corner & 1) + (corner >> 1) * (size.nx() + 1);
      Vector own = top.at(corner).towards(bottom.at(4 + corner), 0.5);
      nodes[node] = own.towards(nodes[node], weights[node] / (weights[node] + weight));
      weights[node] += weight;
    }
  }
}
