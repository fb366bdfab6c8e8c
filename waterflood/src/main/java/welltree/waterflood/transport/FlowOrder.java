package welltree.waterflood.transport;

import java.util.Arrays;
import welltree.waterflood.linear.Buckets;
import welltree.waterflood.state.Flows;
import welltree.waterflood.state.Upwind;

/**
 * The nodes sorted so that each comes after all that flow into it (Kahn's algorithm), in waves
 * whose members do not depend on each other. Gravity can drive flow in a circle; such a circle is
 * cut at the edge that can best be lagged.
 */
final class FlowOrder {
  /** The nodes in order. Wave w ends before {@code waveEnd[w]}. */
  final int[] nodes;

  final int[] waveEnd;
  int waves;

  /**
   * The uncut edges, by their source's place in the order. Wave w's end before {@code linkEnd[w]}.
   */
  final int[] linkSource;

  final int[] linkTarget;
  final double[] linkFlux;
  final int[] linkEnd;

  /** The edges that were cut. */
  final int[] lagged;

  int laggedCount;

  /** For each node, the flow along its uncut edges. */
  final double[] outflow;

  private final Flows flows;
  private final double[] poreVolume;
  private final Buckets incidence;

  /** A node's outgoing edges lie from its start in {@link #incidence} up to its end here. */
  private final int[] outgoing;

  private final int[] outgoingEnd;

  /** The number of edges into each node that are still to be passed. */
  private final int[] waiting;

  private final boolean[] cut;

  /** A walk against the flow: each node, the edge by which it is fed, and each node's place. */
  private final int[] trail;

  private final int[] trailEdge;
  private final int[] placeInTrail;
  private int trailLength;
  private int firstUnsorted;

  FlowOrder(Flows flows, double[] poreVolume) {
    this.flows = flows;
    this.poreVolume = poreVolume;
    int size = flows.network.nodes;
    int edges = flows.network.edges();
    incidence = flows.network.incidence();
    nodes = new int[size + 1];
    waveEnd = new int[size];
    linkEnd = new int[size];
    linkSource = new int[edges];
    linkTarget = new int[edges];
    linkFlux = new double[edges];
    lagged = new int[edges];
    outflow = new double[size];
    outgoing = new int[2 * edges];
    outgoingEnd = new int[size];
    waiting = new int[size];
    cut = new boolean[edges];
    trail = new int[size];
    trailEdge = new int[size];
    placeInTrail = new int[size];
  }

  int source(int edge) {
    return Upwind.source(flows.flux[edge], flows.network.from[edge], flows.network.to[edge]);
  }

  int target(int edge) {
    return Upwind.source(flows.flux[edge], flows.network.to[edge], flows.network.from[edge]);
  }

  /** Sorts by the present flows. */
  void sort() {
    direct();
    int sorted = 0;
    for (int node = 0; node < waiting.length; node++) {
      nodes[sorted] = node;
      sorted += waiting[node] == 0 ? 1 : 0;
    }
    int passed = 0;
    int links = 0;
    for (waves = 0; passed < waiting.length; waves++) {
      if (passed == sorted) {
        nodes[sorted++] = cutUntilOneIsFree();
      }
      int firstLink = links;
      links = listLinks(passed, sorted, links);
      passed = sorted;
      waveEnd[waves] = passed;
      linkEnd[waves] = links;
      for (int link = firstLink; link < links; link++) {
        int target = linkTarget[link];
        nodes[sorted] = target;
        // Adds one, without a branch, when the count reaches zero.
        sorted += (--waiting[target] - 1) >>> 31;
      }
    }
  }

  private void direct() {
    System.arraycopy(incidence.start, 0, outgoingEnd, 0, outgoingEnd.length);
    Arrays.fill(waiting, 0);
    Arrays.fill(cut, false);
    laggedCount = 0;
    trailLength = 0;
    firstUnsorted = 0;
    for (int edge = 0; edge < cut.length; edge++) {
      if (flows.flux[edge] != 0) {
        outgoing[outgoingEnd[source(edge)]++] = edge;
        waiting[target(edge)]++;
      }
    }
  }

  private int listLinks(int first, int end, int firstLink) {
    int link = firstLink;
    for (int place = first; place < end; place++) {
      int node = nodes[place];
      double sum = 0;
      for (int k = incidence.start[node]; k < outgoingEnd[node]; k++) {
        int edge = outgoing[k];
        linkSource[link] = node;
        linkTarget[link] = flows.network.from[edge] + flows.network.to[edge] - node;
        linkFlux[link] = Math.abs(flows.flux[edge]);
        sum += linkFlux[link++];
      }
      outflow[node] = sum;
    }
    return link;
  }

  /** Every node left waits for another, so a walk against the flow must meet itself. */
  private int cutUntilOneIsFree() {
    while (trailLength > 0 && waiting[trail[trailLength - 1]] == 0) {
      trailLength--;
    }
    if (trailLength == 0) {
      while (waiting[firstUnsorted] == 0) {
        firstUnsorted++;
      }
      extendTrail(firstUnsorted);
    }
    while (true) {
      int edge = unpassedEdgeInto(trail[trailLength - 1]);
      trailEdge[trailLength - 1] = edge;
      int upstream = source(edge);
      int place = placeInTrail[upstream];
      if (place >= trailLength || trail[place] != upstream) {
        extendTrail(upstream);
        continue;
      }
      int slowest = slowestInTrailFrom(place);
      cut(trailEdge[slowest]);
      trailLength = slowest + 1;
      if (waiting[trail[slowest]] == 0) {
        return trail[slowest];
      }
    }
  }

  private void extendTrail(int node) {
    placeInTrail[node] = trailLength;
    trail[trailLength++] = node;
  }

  private int unpassedEdgeInto(int node) {
    for (int k = incidence.start[node]; k < incidence.start[node + 1]; k++) {
      int edge = incidence.members[k] % cut.length;
      if (flows.flux[edge] != 0
          && !cut[edge]
          && target(edge) == node
          && waiting[source(edge)] > 0) {
        return edge;
      }
    }
    throw new IllegalStateException("Node " + node + " waits for no other");
  }

  private int slowestInTrailFrom(int first) {
    int slowest = first;
    for (int place = first + 1; place < trailLength; place++) {
      if (turnover(trailEdge[place]) < turnover(trailEdge[slowest])) {
        slowest = place;
      }
    }
    return slowest;
  }

  /** How often in a second an edge would empty its source. A well holds nothing. */
  double turnover(int edge) {
    int source = source(edge);
    return source < flows.cells
        ? Math.abs(flows.flux[edge]) / poreVolume[source]
        : Double.POSITIVE_INFINITY;
  }

  private void cut(int edge) {
    cut[edge] = true;
    lagged[laggedCount++] = edge;
    waiting[target(edge)]--;
    int source = source(edge);
    int k = incidence.start[source];
    while (outgoing[k] != edge) {
      k++;
    }
    outgoing[k] = outgoing[--outgoingEnd[source]];
  }
}
