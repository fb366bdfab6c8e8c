package welltree.builtin.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Which nodes each level of a multigrid merges: repeated pairing along the strongest edges (Notay,
 * 2010). It depends on the rock alone, so all simulations of a deck share one. Immutable.
 */
public final class Hierarchy {
  /** Groups have about 2³ nodes. */
  private static final int PAIRINGS = 3;

  private static final int COARSEST_NODES = 60;

  /**
   * A node whose best free neighbour is weaker than this share of its best one joins the latter.
   */
  private static final double STRONG = 0.25;

  private final List<int[]> groups = new ArrayList<>();

  public Hierarchy(Network network, double[] conductance) {
    Network level = network;
    double[] strength = conductance;
    while (groups.isEmpty() || level.nodes > COARSEST_NODES) {
      int[] group = IntStream.range(0, level.nodes).toArray();
      for (int pass = 0; pass < PAIRINGS; pass++) {
        Coarsening pairs = new Coarsening(level, pair(level, strength));
        double[] sums = new double[pairs.coarse.edges()];
        pairs.sumEdges(strength, sums);
        group = Network.select(pairs.group, group);
        level = pairs.coarse;
        strength = sums;
      }
      groups.add(group);
    }
  }

  int depth() {
    return groups.size();
  }

  /** Coarsens a level's network. Nodes added at its end, such as wells, stay on their own. */
  Coarsening coarsen(int level, Network network) {
    int[] known = groups.get(level);
    int[] group = Arrays.copyOf(known, network.nodes);
    int next = Arrays.stream(known).max().orElseThrow() + 1;
    for (int node = known.length; node < group.length; node++) {
      group[node] = next++;
    }
    return new Coarsening(network, group);
  }

  private static int[] pair(Network network, double[] strength) {
    Buckets incidence = network.incidence();
    int[] group = new int[network.nodes];
    Arrays.fill(group, -1);
    int groups = 0;
    int islands = -1;
    for (int node = 0; node < network.nodes; node++) {
      if (group[node] >= 0) {
        continue;
      }
      int best = -1;
      int bestFree = -1;
      double strongest = 0;
      double strongestFree = 0;
      for (int k = incidence.start[node]; k < incidence.start[node + 1]; k++) {
        int e = incidence.members[k] % network.edges();
        int other = network.from[e] + network.to[e] - node;
        if (strength[e] > strongest) {
          strongest = strength[e];
          best = other;
        }
        if (group[other] < 0 && strength[e] > strongestFree) {
          strongestFree = strength[e];
          bestFree = other;
        }
      }
      if (best < 0) {
        // Unconnected nodes share one group, or a grid full of them would never coarsen.
        islands = islands < 0 ? groups++ : islands;
        group[node] = islands;
      } else if (strongestFree >= STRONG * strongest) {
        group[node] = groups;
        group[bestFree] = groups++;
      } else {
        group[node] = group[best];
      }
    }
    return group;
  }
}
