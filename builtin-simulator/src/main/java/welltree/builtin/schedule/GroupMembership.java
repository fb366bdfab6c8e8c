package welltree.builtin.schedule;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.bridge.wells.GroupShare;
import welltree.bridge.wells.GroupTree;
import welltree.bridge.wells.GuideRate;
import welltree.bridge.wells.KeywordHandlers;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellState;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.units.UnitSystem;

/**
 * A well's place under group control (WELSPECS and WGRUPCON).
 *
 * @param available whether a group's limit may cut its rate
 * @param guideRate null to share by GUIDERAT, or else by the wells' potentials
 */
public record GroupMembership(String group, boolean available, @Nullable GuideRate guideRate) {
  static final GroupMembership IN_FIELD = new GroupMembership(GroupTree.FIELD, true, null);

  static GroupMembership of(WellState well, WellControl control, UnitSystem units) {
    GroupShare share = well.get(KeywordHandlers.WGRUPCON);
    GuideRate guideRate = null;
    if (share.guideRate() > 0) {
      Optional<ControlMode> phase =
          control.role() == Role.PRODUCER ? share.phase() : Optional.of(control.phase());
      guideRate =
          GuideRate.of(
              share.guideRate(),
              phase.orElseThrow(
                  () -> well.last("WGRUPCON").orElseThrow().invalid(4, "OIL, WAT, GAS or LIQ")),
              units);
    }
    return new GroupMembership(well.group(), share.available() && !control.isHistory(), guideRate);
  }
}
