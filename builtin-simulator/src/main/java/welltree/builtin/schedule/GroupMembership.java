package welltree.builtin.schedule;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellState;
import welltree.engine.units.UnitSystem;

/**
 * A well's place under group control (WELSPECS and WGRUPCON).
 *
 * @param available whether a group's limit may cut its rate
 * @param guideRate null to share by GUIDERAT, or else by the wells' potentials
 */
public record GroupMembership(String group, boolean available, @Nullable GuideRate guideRate) {
  static final GroupMembership IN_FIELD = new GroupMembership(GroupTree.FIELD, true, null);

  static GroupMembership of(WellState state, WellLimits limits, UnitSystem units) {
    WellControl control = state.control();
    Optional<DeckRecord> record = state.last("WGRUPCON");
    return new GroupMembership(
        state.group(),
        control != null
            && !control.isHistory()
            && record.map(given -> given.word(2, "YES").startsWith("Y")).orElse(true),
        record
            .filter(given -> given.number(3, 0) > 0)
            .map(
                given ->
                    GuideRate.of(
                        given.number(3) * given.number(5, 1),
                        Objects.requireNonNullElseGet(
                            limits.injected(), () -> GuideRate.modeOf(given, 4)),
                        units))
            .orElse(null));
  }
}
