package welltree.builtin.model;

import java.util.List;
import welltree.engine.simulation.ScheduledWell;

/**
 * A scheduled well with its connections to the mesh.
 *
 * @param perforations from the heel to the toe
 * @param referenceDepth where its bottom-hole pressure is measured
 * @param crossflow whether a perforation may flow against the well's role
 */
public record CompletedWell(
    ScheduledWell plan, List<Perforation> perforations, double referenceDepth, boolean crossflow) {

  /**
   * A connection to one cell of the mesh.
   *
   * @param factor the connection factor in m³: flow is this times mobility times drawdown
   */
  public record Perforation(int cell, double factor) {}

  public CompletedWell {
    perforations = List.copyOf(perforations);
  }
}
