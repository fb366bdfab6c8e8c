package welltree.actors.work;

import java.util.List;
import welltree.actors.wire.WireMessage;

/**
 * The queue as one study sees it.
 *
 * @param stranded the simulators that waiting jobs need and that no worker offers
 */
public record QueueStatus(int waiting, int running, List<NodeLoad> nodes, List<String> stranded)
    implements WireMessage {
  /** {@code busy} and {@code succeeded} count the jobs of every study. */
  public record NodeLoad(String node, int slots, int busy, long succeeded) {}

  public int slots() {
    return nodes.stream().mapToInt(NodeLoad::slots).sum();
  }
}
