package welltree.bridge.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Keyword;

/** Each cell's pore volume, and from it the cells that a simulator keeps. */
record PoreVolumes(Deck deck, Dimensions size, CellProperties properties) {

  /** In m³, at the end of the GRID section. NaN where the deck gives no porosity. */
  double[] computed(Geometry geometry) {
    double[] volumes = new double[size.cells()];
    if (properties.find("PORV").isPresent()) {
      return edited(volumes);
    }
    IntToDoubleFunction porosity = properties.reader("PORO");
    IntToDoubleFunction netToGross = properties.reader("NTG");
    IntToDoubleFunction multiplier = properties.reader("MULTPV");
    Arrays.setAll(
        volumes,
        cell ->
            geometry.volume(cell)
                * porosity.applyAsDouble(cell)
                * netToGross.applyAsDouble(cell)
                * multiplier.applyAsDouble(cell));
    multiplyRegions(volumes);
    return volumes;
  }

  /** At the end of the EDIT section, whose MULTPV applies last, even to a PORV that follows it. */
  double[] edited(double[] computed) {
    IntToDoubleFunction given = properties.reader("PORV");
    IntToDoubleFunction volume =
        properties.find("PORV").isPresent()
            ? cell -> given.applyAsDouble(cell) * deck.units().liquidVolume()
            : cell -> computed[cell];
    IntToDoubleFunction multiplier = properties.reader("MULTPV");
    double[] volumes = new double[size.cells()];
    Arrays.setAll(volumes, cell -> volume.applyAsDouble(cell) * multiplier.applyAsDouble(cell));
    return volumes;
  }

  BitSet activeCells(double[] volumes) {
    IntToDoubleFunction flags = properties.reader("ACTNUM");
    IntToDoubleFunction cellMinimum = properties.reader("MINPVV");
    double gridMinimum =
        deck.last("MINPV")
            .or(() -> deck.last("MINPORV"))
            .map(keyword -> keyword.record().number(1, 0))
            .orElse(0.0);
    BitSet active = new BitSet(volumes.length);
    for (int cell = 0; cell < volumes.length; cell++) {
      double minimum =
          Double.isNaN(cellMinimum.applyAsDouble(cell))
              ? gridMinimum
              : cellMinimum.applyAsDouble(cell);
      if (flags.applyAsDouble(cell) > 0) {
        if (!Double.isFinite(volumes[cell])) {
          throw deck.error(
              "cell %s has no pore volume. Give it a PORO, or switch it off with ACTNUM."
                  .formatted(size.describe(cell)));
        }
        active.set(
            cell, volumes[cell] > 0 && volumes[cell] >= minimum * deck.units().liquidVolume());
      }
    }
    activateAquifers(active);
    if (active.isEmpty()) {
      throw deck.error("no cell is active. Check ACTNUM, PORO and MINPV.");
    }
    return active;
  }

  private void multiplyRegions(double[] volumes) {
    // As in Flow, a region's last record counts, whichever array it names.
    Map<Integer, IntToDoubleFunction> byRegion = new LinkedHashMap<>();
    for (Keyword keyword : deck.all("MULTREGP")) {
      for (DeckRecord record : keyword.records()) {
        int region = record.integer(1);
        double multiplier = record.number(2, 1);
        String array = CellProperties.regionArray(record, 3, "M");
        if (region > 1 && properties.find(array).isEmpty()) {
          throw record.error(
              "its regions are those of %s, which the GRID section lacks. Give that array, or name another in item 3."
                  .formatted(array));
        }
        IntToDoubleFunction regions = properties.reader(array);
        byRegion.put(
            region, cell -> region > 0 && regions.applyAsDouble(cell) == region ? multiplier : 1);
      }
    }
    for (IntToDoubleFunction multiplier : byRegion.values()) {
      Arrays.setAll(volumes, cell -> volumes[cell] * multiplier.applyAsDouble(cell));
    }
  }

  /** The cells that stand for numerical aquifers are simulated whatever their own volume. */
  private void activateAquifers(BitSet active) {
    for (Keyword keyword : deck.all("AQUNUM")) {
      for (DeckRecord record : keyword.records()) {
        int i = record.integer(2) - 1;
        int j = record.integer(3) - 1;
        int k = record.integer(4) - 1;
        if (!size.contains(i, j, k)) {
          throw record.error(
              "the cell lies outside the grid of " + size + " cells. Correct its indices.");
        }
        active.set(size.cell(i, j, k));
      }
    }
  }
}
