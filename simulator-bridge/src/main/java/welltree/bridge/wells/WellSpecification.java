package welltree.bridge.wells;

import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Grid;
import welltree.engine.field.Column;
import welltree.engine.field.ControlMode;
import welltree.engine.units.UnitSystem;

/**
 * WELSPECS.
 *
 * @param head the first column while it is left to a trajectory
 * @param referenceDepth in metres; null for that of the first connection
 * @param firstAmong that connection is the first among so many of the well's: those that it had at
 *     this record, or else after the keyword that first connected it
 * @param preferredPhase that of its productivity index as a producer
 * @param hasDrainageRadius whether that index is not measured from its cells' pressures
 * @param stopsWhenClosed whether a simulator that closes the well leaves it open to crossflow
 */
public record WellSpecification(
    DeckRecord source,
    String group,
    Column head,
    boolean hasHead,
    @Nullable Double referenceDepth,
    int firstAmong,
    ControlMode preferredPhase,
    boolean hasDrainageRadius,
    boolean stopsWhenClosed,
    boolean crossflow,
    boolean hasOwnPvtTable) {

  /**
   * A well keeps the head and the depth that a later record leaves out. A negative depth asks for
   * the default again.
   */
  static WellSpecification of(
      DeckRecord record, @Nullable WellSpecification before, Grid grid, UnitSystem units) {
    String group = record.text(2, GroupTree.FIELD);
    if (record.keyword().equals("WELSPECL")) {
      // Only its name and its group mean anything in the main grid.
      return new WellSpecification(
          record,
          group,
          new Column(1, 1),
          true,
          null,
          0,
          ControlMode.OIL,
          false,
          false,
          true,
          false);
    }
    Column old = before == null ? new Column(1, 1) : before.head;
    Column head = new Column(record.integer(3, old.i()), record.integer(4, old.j()));
    boolean hasHead =
        (before != null && before.hasHead) || !(record.isDefault(3) || record.isDefault(4));
    if (!grid.footprint().contains(head)) {
      throw record.error(
          "the well's head lies outside the grid of %s cells. Correct its indices."
              .formatted(grid.dimensions()));
    }
    WellSpecification read =
        new WellSpecification(
            record,
            group,
            head,
            hasHead,
            before == null || !record.isDefault(5) ? null : before.referenceDepth,
            0,
            switch (record.word(6, "")) {
              case "WAT", "WATER" -> ControlMode.WATER;
              case "GAS" -> ControlMode.GAS;
              case "LIQ" -> ControlMode.LIQUID;
              case "" -> before == null ? ControlMode.OIL : before.preferredPhase;
              default -> ControlMode.OIL;
            },
            record.isDefault(7)
                ? before != null && before.hasDrainageRadius
                : record.quantity(7, 0) > 0,
            record.word(9, "SHUT").equals("STOP"),
            !record.word(10, "YES").startsWith("N"),
            record.quantity(11, 0) != 0);
    return record.number(5, -1) < 0 ? read : read.at(record.number(5) * units.length());
  }

  /** With this head, unless it has one. */
  WellSpecification orHead(Column column) {
    return hasHead ? this : placed(column, true, referenceDepth, firstAmong);
  }

  WellSpecification at(double depth) {
    return placed(head, hasHead, depth, firstAmong);
  }

  WellSpecification withFirstAmong(int connections) {
    return placed(head, hasHead, referenceDepth, connections);
  }

  private WellSpecification placed(
      Column column, boolean known, @Nullable Double depth, int among) {
    return new WellSpecification(
        source,
        group,
        column,
        known,
        depth,
        among,
        preferredPhase,
        hasDrainageRadius,
        stopsWhenClosed,
        crossflow,
        hasOwnPvtTable);
  }
}
