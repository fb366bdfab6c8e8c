package welltree.builtin.oilwater.state;

import java.util.List;
import welltree.builtin.geometry.Mesh;
import welltree.builtin.wells.WellNetwork;

/**
 * The total flow of both phases, in reservoir m³/s: what the pressure equation hands to transport.
 */
public final class Flows extends WellNetwork {

  /** Positive from an edge's first node to its second, so from a cell into a well. */
  public final double[] flux;

  /** For each well, the water that enters it at the surface, in surface m³/s. */
  public final double[] injection;

  /** For each well, the share of its inflow that reaches the surface. The rest flows back. */
  public final double[] liftedShare;

  /** Takes the cells of each well. */
  public Flows(Mesh mesh, List<List<Integer>> wells) {
    super(mesh.faces, wells);
    flux = new double[network.edges()];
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
