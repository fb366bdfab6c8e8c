package welltree.engine.drilling;

import java.util.List;
import welltree.engine.geometry.Vector;

/**
 * A place from which wells are drilled.
 *
 * @param kickOff the point under it at which a well may begin to turn
 * @param slots the most wells that a plan may have from it
 * @param wells those of the study that it reaches
 */
public record Platform(String name, Vector kickOff, int slots, List<String> wells) {
  public Platform {
    wells = List.copyOf(wells);
  }
}
