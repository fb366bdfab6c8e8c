package welltree.builtin.schedule;

import java.util.List;
import java.util.Map;
import welltree.bridge.deck.Deck;
import welltree.bridge.wells.EconomicLimits;
import welltree.bridge.wells.KeywordHandlers;
import welltree.bridge.wells.Settings;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellState;
import welltree.bridge.wells.WellTest;

/**
 * All that the schedule says about one well in one period.
 *
 * @param closedAs what a simulation that closes it makes it; OPEN for one that is never closed
 */
public record WellInstructions(
    WellStatus status,
    WellConnections connections,
    WellLimits limits,
    GroupMembership membership,
    WellStatus closedAs,
    Settings settings) {

  /** A well that is yet to be drilled. */
  static final WellInstructions UNDEFINED =
      new WellInstructions(
          WellStatus.SHUT,
          new WellConnections(List.of(), List.of(), 0, true, null),
          new WellLimits(null, 0, Map.of(), null, null),
          GroupMembership.IN_FIELD,
          WellStatus.OPEN,
          Settings.NONE);

  /** Takes the lift tables by keyword and number. */
  static WellInstructions of(
      WellState well, WellConnections connections, Deck deck, Map<String, LiftTable> tables) {
    WellControl control = well.control();
    if (control == null) {
      return new WellInstructions(
          WellStatus.SHUT,
          connections,
          UNDEFINED.limits,
          GroupMembership.IN_FIELD,
          WellStatus.OPEN,
          Settings.NONE);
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
        GroupMembership.of(well, control, deck.units()),
        // A well of a history does what was observed.
        control.isHistory() ? WellStatus.OPEN : closedAs,
        well.settings());
  }

  boolean equalsButForTests(WellInstructions other) {
    return equals(
            new WellInstructions(
                other.status,
                other.connections,
                other.limits,
                other.membership,
                other.closedAs,
                settings))
        && settings.equalsBut(KeywordHandlers.WTEST, other.settings);
  }

  public EconomicLimits economics() {
    return settings.get(KeywordHandlers.WECON);
  }

  public WellTest test() {
    return closedAs == WellStatus.OPEN ? WellTest.NEVER : settings.get(KeywordHandlers.WTEST);
  }
}
