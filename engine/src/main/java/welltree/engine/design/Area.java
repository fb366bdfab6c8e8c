package welltree.engine.design;

import welltree.engine.field.Column;

/** A circle that no well may enter. Its rim belongs to it. */
public record Area(Column centre, double radiusInCells) {
  public boolean contains(Column column) {
    return centre.cellsTo(column) <= radiusInCells;
  }
}
