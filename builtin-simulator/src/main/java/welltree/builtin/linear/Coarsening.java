package welltree.builtin.linear;

import java.util.Arrays;

/** A network with its nodes merged into groups, and parallel edges merged with them. */
final class Coarsening {
  final Network coarse;

  /** The coarse node of each fine node. */
  final int[] group;

  /** The fine edges that join two groups. */
  final int[] crossing;

  /** The coarse edge of each crossing edge. */
  private final int[] merged;

  Coarsening(Network fine, int[] group) {
    this.group = group;
    int groups = Arrays.stream(group).max().orElse(-1) + 1;
    int[] found = new int[fine.edges()];
    int[] low = new int[fine.edges()];
    int[] high = new int[fine.edges()];
    int count = 0;
    for (int e = 0; e < fine.edges(); e++) {
      int a = group[fine.from[e]];
      int b = group[fine.to[e]];
      found[count] = e;
      low[count] = Math.min(a, b);
      high[count] = Math.max(a, b);
      count += a == b ? 0 : 1;
    }
    crossing = Arrays.copyOf(found, count);
    merged = new int[count];

    int[] from = new int[count];
    int[] to = new int[count];
    int[] latestFrom = new int[groups];
    Arrays.fill(latestFrom, -1);
    int edges = 0;
    for (int k : Buckets.of(Arrays.copyOf(high, count), groups).members) {
      int latest = latestFrom[low[k]];
      if (latest < 0 || to[latest] != high[k]) {
        from[edges] = low[k];
        to[edges] = high[k];
        latestFrom[low[k]] = edges++;
      }
      merged[k] = latestFrom[low[k]];
    }
    int[] order = Network.sweepOrder(groups, Arrays.copyOf(from, edges), to);
    int[] position = Buckets.of(order, edges).members;
    Arrays.setAll(merged, k -> position[merged[k]]);
    coarse = new Network(groups, Network.select(from, order), Network.select(to, order));
  }

  void sumEdges(double[] fine, double[] sums) {
    Arrays.fill(sums, 0);
    for (int k = 0; k < crossing.length; k++) {
      sums[merged[k]] += fine[crossing[k]];
    }
  }

  void sumNodes(double[] fine, double[] sums) {
    Arrays.fill(sums, 0);
    for (int node = 0; node < group.length; node++) {
      sums[group[node]] += fine[node];
    }
  }
}
