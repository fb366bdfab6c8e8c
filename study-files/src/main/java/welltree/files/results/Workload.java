package welltree.files.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A study's simulations in the work queue, and the nodes that run them.
 *
 * @param stranded the simulators that waiting runs need and that no node offers
 * @param jobs null unless the study keeps worker jobs in a batch queue
 */
public record Workload(
    int waiting, int running, List<NodeSlots> nodes, List<String> stranded, @Nullable Jobs jobs) {
  /** {@code reasons} are the batch queue's own words for why jobs wait. */
  public record Jobs(int waiting, int running, List<String> reasons) {}

  /** {@code busy} counts the runs of every study. */
  public record NodeSlots(String node, int slots, int busy) {}

  int slots() {
    return nodes.stream().mapToInt(NodeSlots::slots).sum();
  }
}
