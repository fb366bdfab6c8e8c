package welltree.bridge.model;

import java.util.List;
import welltree.bridge.wells.Connection;

/**
 * How a scenario's well meets the grid.
 *
 * @param connections in active cells only, and at least one
 * @param referenceDepth where the bottom-hole pressure holds, in metres
 */
public record Completion(List<Connection> connections, double referenceDepth) {
  public Completion {
    connections = List.copyOf(connections);
  }
}
