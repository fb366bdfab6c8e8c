package welltree.builtin.state;

import java.util.Arrays;
import java.util.List;
import welltree.builtin.linear.Network;
import welltree.builtin.model.CompletedWell;
import welltree.builtin.model.Mesh;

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

  public Flows(Mesh mesh, List<CompletedWell> wells) {
    cells = mesh.cells();
    int edge = mesh.faces.edges();
    int edges = edge + wells.stream().mapToInt(well -> well.perforations().size()).sum();
    int[] from = Arrays.copyOf(mesh.faces.from, edges);
    int[] to = Arrays.copyOf(mesh.faces.to, edges);
    for (int well = 0; well < wells.size(); well++) {
      for (CompletedWell.Perforation perforation : wells.get(well).perforations()) {
        from[edge] = perforation.cell();
        to[edge++] = cells + well;
      }
    }
    network = new Network(cells + wells.size(), from, to);
    flux = new double[edges];
    injection = new double[wells.size()];
    liftedShare = new double[wells.size()];
  }

  /** The node that an edge's flow comes from. */
  public int source(int edge) {
    return Upwind.source(flux[edge], network.from[edge], network.to[edge]);
  }

  public int otherEnd(int edge, int node) {
    return network.from[edge] + network.to[edge] - node;
  }
}
