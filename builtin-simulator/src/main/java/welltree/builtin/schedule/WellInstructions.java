package welltree.builtin.schedule;

import java.util.List;
import java.util.Map;

/**
 * All that the schedule says about one well in one period.
 *
 * @param efficiency the share of the time that it is on stream (WEFAC)
 */
public record WellInstructions(
    WellStatus status,
    WellConnections connections,
    WellLimits limits,
    double efficiency,
    GroupMembership membership,
    ClosingRules closing) {

  /** A well that is yet to be drilled. */
  static final WellInstructions UNDEFINED =
      new WellInstructions(
          WellStatus.SHUT,
          new WellConnections(List.of(), List.of(), 0, true, null),
          new WellLimits(null, 0, Map.of(), null, null),
          1,
          GroupMembership.IN_FIELD,
          ClosingRules.NEVER);
}
