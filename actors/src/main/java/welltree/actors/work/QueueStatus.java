package welltree.actors.work;

import java.util.List;
import java.util.Map;
import welltree.actors.wire.WireMessage;
import welltree.engine.simulation.SimulatorSpec;

/**
 * The queue as one study sees it.
 *
 * @param stranded the simulators that waiting jobs need and that no worker offers
 * @param reported how many of its runs have ended on each simulator, since this queue began
 */
public record QueueStatus(
    int waiting,
    int running,
    List<NodeLoad> nodes,
    List<String> stranded,
    Map<SimulatorSpec, Integer> reported)
    implements WireMessage {
  /** {@code busy} and {@code succeeded} count the jobs of every study. */
  public record NodeLoad(String node, int slots, int busy, long succeeded) {}

  public int slots() {
    return nodes.stream().mapToInt(NodeLoad::slots).sum();
  }
}
