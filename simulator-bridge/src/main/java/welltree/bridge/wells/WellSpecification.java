package welltree.bridge.wells;

import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Grid;
import welltree.engine.field.Column;
import welltree.engine.units.UnitSystem;

/**
 * WELSPECS.
 *
 * @param referenceDepth in metres; null for that of the first connection
 * @param firstAmong that connection is the first among so many of the well's: those that it had at
 *     this record, or else after the keyword that first connected it
 * @param stopsWhenClosed whether a simulator that closes the well leaves it open to crossflow
 */
public record WellSpecification(
    DeckRecord source,
    String group,
    Column head,
    @Nullable Double referenceDepth,
    int firstAmong,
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
      return new WellSpecification(record, group, new Column(1, 1), null, 0, false, true, false);
    }
    Column head =
        before == null
            ? new Column(record.integer(3), record.integer(4))
            : new Column(record.integer(3, before.head.i()), record.integer(4, before.head.j()));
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
            before == null || !record.isDefault(5) ? null : before.referenceDepth,
            0,
            record.word(9, "SHUT").equals("STOP"),
            !record.word(10, "YES").startsWith("N"),
            record.quantity(11, 0) != 0);
    return record.number(5, -1) < 0 ? read : read.at(record.number(5) * units.length());
  }

  WellSpecification at(double depth) {
    return new WellSpecification(
        source, group, head, depth, firstAmong, stopsWhenClosed, crossflow, hasOwnPvtTable);
  }

  WellSpecification withFirstAmong(int connections) {
    return new WellSpecification(
        source,
        group,
        head,
        referenceDepth,
        connections,
        stopsWhenClosed,
        crossflow,
        hasOwnPvtTable);
  }
}
