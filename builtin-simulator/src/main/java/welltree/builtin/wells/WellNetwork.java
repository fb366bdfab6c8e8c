package welltree.builtin.wells;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import welltree.builtin.linear.Network;
import welltree.engine.units.Units;

/**
 * The network of a pressure equation. Its nodes are the cells and then the wells. Its edges are the
 * faces and then every perforation that is open at some time in the run.
 */
public class WellNetwork {
  /** An update is scaled down to this, so that wells meet their limits before the tables end. */
  private static final double LARGEST_UPDATE = 100 * Units.BAR;

  public final Network network;
  public final int cells;

  /** Each well's first edge, and at the end the number of all edges. */
  public final int[] firstEdge;

  /** Takes the cells of each well. */
  public WellNetwork(Network faces, List<List<Integer>> wells) {
    cells = faces.nodes;
    int edge = faces.edges();
    int edges = edge + wells.stream().mapToInt(List::size).sum();
    int[] from = Arrays.copyOf(faces.from, edges);
    int[] to = Arrays.copyOf(faces.to, edges);
    firstEdge = new int[wells.size() + 1];
    for (int well = 0; well < wells.size(); well++) {
      firstEdge[well] = edge;
      for (int cell : wells.get(well)) {
        from[edge] = cell;
        to[edge++] = cells + well;
      }
    }
    firstEdge[wells.size()] = edges;
    network = new Network(cells + wells.size(), from, to);
  }

  /** The edge from one of a well's cells to the well. */
  public int edgeOf(int well, int cell) {
    return IntStream.range(firstEdge[well], firstEdge[well + 1])
        .filter(edge -> network.from[edge] == cell)
        .findFirst()
        .orElseThrow();
  }

  /** Sets the values of a well's edges to zero. */
  public void clear(int well, double[] byEdge) {
    Arrays.fill(byEdge, firstEdge[well], firstEdge[well + 1], 0);
  }

  /** The share of a Newton update of the pressures that may be taken, up to {@code damping}. */
  public double shareOf(double[] update, double damping) {
    double largest = LARGEST_UPDATE;
    for (int cell = 0; cell < cells; cell++) {
      if (Math.abs(update[cell]) > largest) {
        largest = Math.abs(update[cell]);
      }
    }
    return damping * LARGEST_UPDATE / largest;
  }
}
