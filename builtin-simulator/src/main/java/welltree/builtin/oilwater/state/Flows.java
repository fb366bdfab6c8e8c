package welltree.builtin.oilwater.state;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.linear.Network;

/**
 * The total flow of both phases, in reservoir m³/s: what the pressure equation hands to transport.
 * The network has the cells and then the wells as nodes, the faces and then the perforations as
 * edges.
 */
public final class Flows {
  public final Network network;
  public final int cells;

  /** Positive from an edge's first node to its second, so from a cell into a well. */
  public final double[] flux;

  /** For each well, the water that enters it at the surface, in surface m³/s. */
  public final double[] injection;

  /** For each well, the share of its inflow that reaches the surface. The rest flows back. */
  public final double[] liftedShare;

  /** Each well's first edge, and at the end the number of all edges. */
  public final int[] firstEdge;

  /** Takes the cells of each well. */
  public Flows(Mesh mesh, List<List<Integer>> wells) {
    cells = mesh.cells();
    int edge = mesh.faces.edges();
    int edges = edge + wells.stream().mapToInt(List::size).sum();
    int[] from = Arrays.copyOf(mesh.faces.from, edges);
    int[] to = Arrays.copyOf(mesh.faces.to, edges);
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
    flux = new double[edges];
    injection = new double[wells.size()];
    liftedShare = new double[wells.size()];
  }

  /** The edge from one of a well's cells to the well. */
  public int edgeOf(int well, int cell) {
    return IntStream.range(firstEdge[well], firstEdge[well + 1])
        .filter(edge -> network.from[edge] == cell)
        .findFirst()
        .orElseThrow();
  }

  /** The node that an edge's flow comes from. */
  public int source(int edge) {
    return Upwind.source(flux[edge], network.from[edge], network.to[edge]);
  }

  public int otherEnd(int edge, int node) {
    return network.from[edge] + network.to[edge] - node;
  }
}
