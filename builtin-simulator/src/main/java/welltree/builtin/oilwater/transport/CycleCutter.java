package welltree.builtin.oilwater.transport;

import welltree.builtin.oilwater.state.Flows;
import welltree.engine.units.Units;

/**
 * Gravity can drive flow in a circle, whose nodes cannot be put in order. This finds such circles
 * by walking against the flow, and cuts each at an edge that is slow enough to be explicit.
 */
final class CycleCutter {
  /** An edge that takes this long to empty its source can be cut without a look at the others. */
  private static final double SLOW_SECONDS = 5 * Units.YEAR;

  /** The edges that were cut. */
  final int[] cut;

  int cuts;

  /** The shortest time, in seconds, in which a cut edge would empty its source. */
  double quickestEmptying;

  private final Flows flows;
  private final FlowGraph graph;
  private final double[] poreVolume;
  private final int[] waiting;

  /** The walk: each node, and the edge by which the next one feeds it. */
  private final int[] trail;

  private final int[] trailEdge;
  private final int[] placeInTrail;
  private int trailLength;
  private int firstWaiting;

  /** Shares {@code waiting} with the sort: for each node, its incoming edges not yet passed. */
  CycleCutter(Flows flows, FlowGraph graph, double[] poreVolume, int[] waiting) {
    this.flows = flows;
    this.graph = graph;
    this.poreVolume = poreVolume;
    this.waiting = waiting;
    cut = new int[flows.network.edges()];
    trail = new int[waiting.length];
    trailEdge = new int[waiting.length];
    placeInTrail = new int[waiting.length];
  }

  void reset() {
    cuts = 0;
    quickestEmptying = Double.POSITIVE_INFINITY;
    trailLength = 0;
    firstWaiting = 0;
  }

  /** Cuts until a node waits no more. Every node left waits for another, so a walk meets itself. */
  int freeOneNode() {
    resumeTrail();
    while (true) {
      int last = trailLength - 1;
      trailEdge[last] = unpassedEdgeInto(trail[last]);
      int upstream = flows.source(trailEdge[last]);
      int place = placeInTrail[upstream];
      if (place >= trailLength || trail[place] != upstream) {
        extendTrail(upstream);
        continue;
      }
      int slow = slowPlaceFrom(place);
      cut[cuts++] = trailEdge[slow];
      graph.cut(trailEdge[slow]);
      quickestEmptying = Math.min(quickestEmptying, emptying(trailEdge[slow]));
      trailLength = slow + 1;
      if (--waiting[trail[slow]] == 0) {
        return trail[slow];
      }
    }
  }

  /** Goes on with the last walk, less the nodes that were sorted since. */
  private void resumeTrail() {
    while (trailLength > 0 && waiting[trail[trailLength - 1]] == 0) {
      trailLength--;
    }
    if (trailLength == 0) {
      while (waiting[firstWaiting] == 0) {
        firstWaiting++;
      }
      extendTrail(firstWaiting);
    }
  }

  private void extendTrail(int node) {
    placeInTrail[node] = trailLength;
    trail[trailLength++] = node;
  }

  private int unpassedEdgeInto(int node) {
    int slot = graph.incomingStart[node];
    while (waiting[flows.otherEnd(graph.edges[slot], node)] == 0) {
      slot++;
    }
    return graph.edges[slot];
  }

  /** The latest slow edge of a circle, since the walk beyond it is lost; or else its slowest. */
  private int slowPlaceFrom(int first) {
    int slowest = trailLength - 1;
    double longest = 0;
    for (int place = slowest; place >= first && longest < SLOW_SECONDS; place--) {
      double seconds = emptying(trailEdge[place]);
      if (seconds > longest) {
        longest = seconds;
        slowest = place;
      }
    }
    return slowest;
  }

  /** A well holds nothing, so an edge out of one is never cut. */
  private double emptying(int edge) {
    int source = flows.source(edge);
    return source < flows.cells ? poreVolume[source] / Math.abs(flows.flux[edge]) : 0;
  }
}
