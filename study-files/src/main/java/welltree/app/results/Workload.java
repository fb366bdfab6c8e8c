package welltree.app.results;

import java.util.List;

/**
 * A study's simulations in the work queue, and the nodes that run them.
 *
 * @param stranded the simulators that waiting runs need and that no node offers
 */
public record Workload(int waiting, int running, List<NodeSlots> nodes, List<String> stranded) {
  /** {@code busy} counts the runs of every study. */
  public record NodeSlots(String node, int slots, int busy) {}

  int slots() {
    return nodes.stream().mapToInt(NodeSlots::slots).sum();
  }
}
