package welltree.engine.field;

import java.util.Collections;
import java.util.List;

/**
 * What a plan may do to a well's connections.
 *
 * @param zones from the heel or the top
 * @param cost of perforating one zone
 * @param layers to which a well that cannot be moved is recompleted at the plan's start; none to
 *     keep its own
 */
public record Zoning(List<Zone> zones, Control control, double cost, List<Integer> layers) {
  public static final Zoning NONE = new Zoning(List.of(), Control.ONCE, 0, List.of());

  public enum Control {
    /** A zone is perforated or not, for the well's life. */
    ONCE,
    /** In each control step, a zone is open or shut. */
    ON_OFF,
    /**
     * In each control step, a zone has an opening from 0 to 1 that multiplies its connection
     * factors.
     */
    CHOKE
  }

  public Zoning {
    zones = List.copyOf(zones);
    layers = List.copyOf(layers);
  }

  /** By zone and then by control step, the openings of the base case. */
  public List<List<Double>> usual(int steps) {
    return zones.stream().map(zone -> Collections.nCopies(steps, zone.opening())).toList();
  }
}
