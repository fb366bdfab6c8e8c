package welltree.builtin.linear;

import java.util.Arrays;

/**
 * Nodes joined by edges. Each edge runs from a lower node to a higher one, and comes after every
 * edge that ends where it starts. A triangular solve is then one flat loop over the edges, which
 * the JIT compiles far better than a short loop for each row.
 */
public final class Network {
  public final int nodes;
  public final int[] from;
  public final int[] to;

  public Network(int nodes, int[] from, int[] to) {
    this.nodes = nodes;
    this.from = from;
    this.to = to;
  }

  public int edges() {
    return from.length;
  }

  /**
   * The order in which to list edges, given sorted by {@code to}. Beyond what a network needs, it
   * keeps edges that share a node apart, so that the processor can overlap them.
   */
  public static int[] sweepOrder(int nodes, int[] from, int[] to) {
    int[] wave = new int[nodes];
    int[] arrivals = new int[nodes];
    int[] turn = new int[from.length];
    for (int e = 0; e < from.length; e++) {
      wave[to[e]] = Math.max(wave[to[e]], wave[from[e]] + 1);
      turn[e] = Math.min(arrivals[to[e]]++, 3);
    }
    Arrays.setAll(turn, e -> 4 * wave[to[e]] + turn[e]);
    return Buckets.of(turn, 4 * nodes).members;
  }

  /** The values at the given indices, in that order. */
  public static int[] select(int[] values, int[] indices) {
    int[] selected = new int[indices.length];
    Arrays.setAll(selected, k -> values[indices[k]]);
    return selected;
  }

  /** The edges at each node. A member {@code m} stands for the edge {@code m % edges()}. */
  public Buckets incidence() {
    int[] ends = Arrays.copyOf(from, 2 * edges());
    System.arraycopy(to, 0, ends, edges(), edges());
    return Buckets.of(ends, nodes);
  }
}
