package welltree.builtin.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;
import welltree.engine.units.Units;

/**
 * A cell of the grid that stands for part of a numerical aquifer (AQUNUM), in SI. It is full of
 * water, and touches only what the deck connects it to.
 *
 * @param pressure its initial pressure; null for that of the equilibrium at its depth
 * @param pvtRegion 0 for the cell's own, as is {@code saturationRegion}
 */
public record AquiferCell(
    int aquifer,
    int gridCell,
    double area,
    double length,
    double porosity,
    double permeability,
    double depth,
    @Nullable Double pressure,
    int pvtRegion,
    int saturationRegion) {

  static List<AquiferCell> allOf(Reservoir reservoir) {
    return CheckedRecords.of(reservoir.deck(), "AQUNUM").stream()
        .map(record -> of(record, reservoir))
        .toList();
  }

  double poreVolume() {
    return area * length * porosity;
  }

  /** From its centre to one end, through a cross-section of this area. */
  double halfTransmissibility(double crossSection) {
    return 2 * permeability * crossSection / length;
  }

  /** Its number in an array of regions such as SATNUM, where the grid has {@code own}. */
  int region(String array, int own) {
    int given = array.equals("PVTNUM") ? pvtRegion : array.equals("SATNUM") ? saturationRegion : 0;
    return given > 0 ? given : own;
  }

  private static AquiferCell of(DeckRecord record, Reservoir reservoir) {
    Grid grid = reservoir.grid();
    int cell = CheckedRecords.cell(record, 2, grid.dimensions());
    double length = reservoir.units().length();
    AquiferCell aquifer =
        new AquiferCell(
            record.integer(1),
            cell,
            record.number(5) * length * length,
            record.number(6) * length,
            record.isDefault(7)
                ? grid.properties().values("PORO").map(values -> values[cell]).orElse(0.0)
                : record.number(7),
            record.number(8) * Units.MILLIDARCY,
            record.isDefault(9) ? grid.corners(cell).depth() : record.number(9) * length,
            record.isDefault(10) ? null : record.number(10) * reservoir.units().pressure(),
            record.integer(11, 0),
            record.integer(12, 0));
    if (!(aquifer.area > 0
        && aquifer.length > 0
        && aquifer.porosity > 0
        && aquifer.permeability >= 0)) {
      throw record.error(
          "the area, length and porosity must be positive, and the permeability not negative. Correct them.");
    }
    return aquifer;
  }
}
