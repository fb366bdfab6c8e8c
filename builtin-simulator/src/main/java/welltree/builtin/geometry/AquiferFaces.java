package welltree.builtin.geometry;

import java.util.LinkedHashMap;
import java.util.Map;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.model.Reservoir;
import welltree.engine.geometry.Vector;

/** Where an analytic aquifer touches the grid. */
public final class AquiferFaces {
  private AquiferFaces() {}

  /** The active cells that a record of AQUANCON connects, each with the area of its face in m². */
  public static Map<Integer, Double> of(DeckRecord record, Reservoir reservoir, ActiveCells cells) {
    Dimensions size = reservoir.grid().dimensions();
    CellFace face = CellFace.of(record, 8);
    boolean evenIfCovered = record.word(11, "NO").startsWith("Y");
    Map<Integer, Double> areas = new LinkedHashMap<>();
    for (int gridCell : GridRecords.box(record, 2, size)) {
      int beyond = face.neighbourOf(gridCell, size);
      if (cells.isReservoir(gridCell)
          && (evenIfCovered || beyond < 0 || !cells.isReservoir(beyond))) {
        int cell = cells.number(gridCell);
        Vector area = Vector.area(face.axis().face(cells.corners(cell), face.far()));
        areas.put(cell, Math.sqrt(area.dot(area)));
      }
    }
    return areas;
  }
}
