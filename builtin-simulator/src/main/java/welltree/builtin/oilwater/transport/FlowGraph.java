package welltree.builtin.oilwater.transport;

import welltree.builtin.oilwater.state.Flows;

/** The edges that carry flow, listed for each node by their direction. Edges can be cut out. */
final class FlowGraph {
  /** Node n's edges: outgoing from {@code start[n]} up, incoming from {@code start[n + 1]} down. */
  final int[] start;

  final int[] edges;
  final int[] outgoingEnd;
  final int[] incomingStart;

  private final Flows flows;

  FlowGraph(Flows flows) {
    this.flows = flows;
    start = flows.network.incidence().start;
    edges = new int[2 * flows.network.edges()];
    outgoingEnd = new int[flows.network.nodes];
    incomingStart = new int[flows.network.nodes];
  }

  /** Follows the present flows, with nothing cut. */
  void direct() {
    System.arraycopy(start, 0, outgoingEnd, 0, outgoingEnd.length);
    System.arraycopy(start, 1, incomingStart, 0, incomingStart.length);
    for (int edge = 0; edge < flows.flux.length; edge++) {
      if (flows.flux[edge] != 0) {
        int source = flows.source(edge);
        edges[outgoingEnd[source]++] = edge;
        edges[--incomingStart[flows.otherEnd(edge, source)]] = edge;
      }
    }
  }

  void cut(int edge) {
    int source = flows.source(edge);
    int target = flows.otherEnd(edge, source);
    edges[find(edge, start[source])] = edges[--outgoingEnd[source]];
    edges[find(edge, incomingStart[target])] = edges[incomingStart[target]++];
  }

  private int find(int edge, int from) {
    int slot = from;
    while (edges[slot] != edge) {
      slot++;
    }
    return slot;
  }
}
