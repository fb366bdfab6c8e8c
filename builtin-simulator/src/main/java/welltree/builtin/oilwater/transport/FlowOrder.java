package welltree.builtin.oilwater.transport;

import welltree.builtin.oilwater.state.Flows;

/**
 * The nodes sorted so that each comes after all that flow into it (Kahn's algorithm), in waves
 * whose members do not depend on each other. A node's index in that order is its place.
 */
final class FlowOrder {
  /** The node at each place. Wave w ends before the place {@code waveEnd[w]}. */
  final int[] nodes;

  final int[] placeOf;
  final int[] waveEnd;
  int waves;

  /** The uncut edges, between places. Those out of wave w end before {@code linkEnd[w]}. */
  final int[] linkSource;

  final int[] linkTarget;
  final double[] linkFlux;
  final int[] linkEnd;

  /** For each place, the flow along its links. */
  final double[] outflow;

  final CycleCutter cycles;

  private final Flows flows;
  private final FlowGraph graph;
  private final int[] waiting;

  FlowOrder(Flows flows, double[] poreVolume) {
    this.flows = flows;
    int size = flows.network.nodes;
    int edges = flows.network.edges();
    nodes = new int[size + 1];
    waveEnd = new int[size];
    linkEnd = new int[size];
    linkSource = new int[edges];
    linkTarget = new int[edges];
    linkFlux = new double[edges];
    outflow = new double[size];
    graph = new FlowGraph(flows);
    waiting = new int[size];
    placeOf = new int[size];
    cycles = new CycleCutter(flows, graph, poreVolume, waiting);
  }

  /** Sorts by the present flows. */
  void sort() {
    graph.direct();
    cycles.reset();
    int sorted = 0;
    for (int node = 0; node < waiting.length; node++) {
      waiting[node] = graph.start[node + 1] - graph.incomingStart[node];
      sorted = appendIfFree(node, sorted);
    }
    int passed = 0;
    int links = 0;
    for (waves = 0; passed < waiting.length; waves++) {
      if (passed == sorted) {
        nodes[sorted++] = cycles.freeOneNode();
      }
      int firstLink = links;
      links = listLinks(passed, sorted, firstLink);
      passed = sorted;
      waveEnd[waves] = passed;
      linkEnd[waves] = links;
      sorted = passLinks(firstLink, links, sorted);
    }
    for (int link = 0; link < links; link++) {
      linkTarget[link] = placeOf[linkTarget[link]];
    }
  }

  /** Lists the links out of some places. Until all have places, a link's target is a node. */
  private int listLinks(int firstPlace, int endPlace, int firstLink) {
    int link = firstLink;
    for (int place = firstPlace; place < endPlace; place++) {
      int node = nodes[place];
      placeOf[node] = place;
      double sum = 0;
      for (int slot = graph.start[node]; slot < graph.outgoingEnd[node]; slot++) {
        int edge = graph.edges[slot];
        linkSource[link] = place;
        linkTarget[link] = flows.otherEnd(edge, node);
        linkFlux[link] = Math.abs(flows.flux[edge]);
        sum += linkFlux[link++];
      }
      outflow[place] = sum;
    }
    return link;
  }

  private int passLinks(int firstLink, int endLink, int alreadySorted) {
    int sorted = alreadySorted;
    for (int link = firstLink; link < endLink; link++) {
      waiting[linkTarget[link]]--;
      sorted = appendIfFree(linkTarget[link], sorted);
    }
    return sorted;
  }

  /** Writes the node in any case and keeps it only if it waits for none, which needs no branch. */
  private int appendIfFree(int node, int sorted) {
    nodes[sorted] = node;
    return sorted + ((waiting[node] - 1) >>> 31);
  }
}
