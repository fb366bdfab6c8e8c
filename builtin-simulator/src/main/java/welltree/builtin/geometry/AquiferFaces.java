package welltree.builtin.geometry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.model.Reservoir;
import welltree.engine.geometry.Vector;

/** Where an aquifer touches the grid. */
public final class AquiferFaces {
  private AquiferFaces() {}

  /** The active cells that a record of AQUANCON connects, each with the area of its face in m². */
  public static Map<Integer, Double> of(DeckRecord record, Reservoir reservoir, ActiveCells cells) {
    CellFace face = CellFace.of(record, 8);
    Map<Integer, Double> areas = new LinkedHashMap<>();
    for (int gridCell : connected(record, reservoir.grid().dimensions(), cells)) {
      int cell = cells.number(gridCell);
      Vector area = Vector.area(face.axis().face(cells.corners(cell), face.far()));
      areas.put(cell, Math.sqrt(area.dot(area)));
    }
    return areas;
  }

  /** The grid's cells in a box of AQUANCON or AQUCON whose face no active cell covers, or all. */
  static List<Integer> connected(DeckRecord record, Dimensions size, ActiveCells cells) {
    CellFace face = CellFace.of(record, 8);
    boolean evenIfCovered = record.isYes(11);
    return CheckedRecords.box(record, 2, size).stream()
        .filter(cells::isReservoir)
        .filter(cell -> evenIfCovered || !cells.isReservoir(face.neighbourOf(cell, size)))
        .toList();
  }
}
