package welltree.builtin.schedule;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.Deck;
import welltree.bridge.wells.EconomicLimits;
import welltree.bridge.wells.GroupTree;
import welltree.bridge.wells.GuideRate;
import welltree.bridge.wells.KeywordHandlers;
import welltree.bridge.wells.Settings;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellState;
import welltree.bridge.wells.WellTest;

/**
 * All that the schedule says about one well in one period.
 *
 * @param guideRate null to share in a group's limit by GUIDERAT, or else by potentials
 * @param closedAs what a simulation that closes it makes it. OPEN for a well of a history, which
 *     does what was observed: nothing closes it, and no group cuts its rate
 */
public record WellInstructions(
    WellStatus status,
    WellConnections connections,
    WellLimits limits,
    String group,
    @Nullable GuideRate guideRate,
    WellStatus closedAs,
    Settings settings) {

  /** A well that is yet to be drilled. */
  static final WellInstructions UNDEFINED =
      withoutControl(new WellConnections(List.of(), List.of(), Map.of(), 0, true, null));

  /** Takes the lift tables by keyword and number. */
  static WellInstructions of(
      WellState well, WellConnections connections, Deck deck, Map<String, LiftTable> tables) {
    WellControl control = well.control();
    if (control == null) {
      return withoutControl(connections);
    }
    WellStatus closedAs =
        well.specification().stopsWhenClosed() ? WellStatus.STOPPED : WellStatus.SHUT;
    return new WellInstructions(
        switch (well.perforations().anyOpen() ? well.status() : "SHUT") {
          case "OPEN" -> WellStatus.OPEN;
          case "STOP" -> WellStatus.STOPPED;
          default -> WellStatus.SHUT;
        },
        connections,
        WellLimits.of(control, deck, tables),
        well.group(),
        well.get(KeywordHandlers.WGRUPCON).guideRate(well, control, deck.units()),
        control.isHistory() ? WellStatus.OPEN : closedAs,
        well.settings());
  }

  private static WellInstructions withoutControl(WellConnections connections) {
    WellLimits none = new WellLimits(null, 0, Map.of(), null, null);
    return new WellInstructions(
        WellStatus.SHUT, connections, none, GroupTree.FIELD, null, WellStatus.OPEN, Settings.NONE);
  }

  boolean equalsButForTests(WellInstructions other) {
    return other.equals(
            new WellInstructions(
                status, connections, limits, group, guideRate, closedAs, other.settings))
        && settings.equalsBut(KeywordHandlers.WTEST, other.settings);
  }

  public EconomicLimits economics() {
    return settings.get(KeywordHandlers.WECON);
  }

  public WellTest test() {
    return closedAs == WellStatus.OPEN ? WellTest.NEVER : settings.get(KeywordHandlers.WTEST);
  }

  public boolean isUnderGroupControl() {
    return closedAs != WellStatus.OPEN && settings.get(KeywordHandlers.WGRUPCON).available();
  }
}
