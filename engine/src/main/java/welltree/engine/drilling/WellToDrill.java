package welltree.engine.drilling;

import java.util.List;

/**
 * A well that a rig must finish before it can open.
 *
 * @param seconds how long drilling it takes
 * @param optional whether a plan may leave it undrilled
 * @param after the wells that must be finished before it is begun
 */
public record WellToDrill(String name, double seconds, boolean optional, List<String> after) {
  public WellToDrill {
    after = List.copyOf(after);
  }
}
