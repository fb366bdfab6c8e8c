package welltree.builtin.keywords;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import welltree.bridge.deck.Deck;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.model.Reservoir;
import welltree.builtin.geometry.ActiveCells;
import welltree.builtin.geometry.CheckedRecords;
import welltree.builtin.saturation.CellCurves;
import welltree.engine.units.Units;

/**
 * JFUNC: the tables give Leverett's J in place of a capillary pressure, which is then J σ φ^α / k^β
 * times a constant.
 */
final class LeverettKeywords {
  /** In Pa, for a surface tension in dyne/cm and a permeability in mD. */
  private static final double CONSTANT = 0.318316 * Units.BAR;

  private final double[] factors;

  /** By curve, the surface tension in dyne/cm. */
  private final Map<Integer, Double> tensions = new TreeMap<>();

  private LeverettKeywords(DeckRecord record, Reservoir reservoir, ActiveCells cells) {
    Deck deck = reservoir.deck();
    String scope = record.word(1, "BOTH");
    String direction = record.word(6, "XY");
    if (!scope.matches("BOTH|WATER|GAS")) {
      throw record.invalid(1, "BOTH, WATER or GAS");
    } else if (!direction.matches("XY|X|Y|Z")) {
      throw record.invalid(6, "XY, X, Y or Z");
    } else if (!deck.has("ENDSCALE")) {
      throw record.error("this needs ENDSCALE in RUNSPEC. Add it.");
    } else if (!deck.declares("OIL")) {
      throw record.error(SupportedKeywords.notModelled("J-functions in a deck without oil"));
    }
    readTension(record, 2, !scope.equals("GAS") && deck.declares("WATER"), reservoir);
    readTension(record, 3, !scope.equals("WATER") && deck.declares("GAS"), reservoir);
    double[] porosity = cells.property("PORO", 1);
    double[] first = cells.property("PERM" + direction.charAt(0), 1);
    double[] second = cells.property("PERM" + direction.charAt(direction.length() - 1), 1);
    double alpha = record.number(4, 0.5);
    double beta = record.number(5, 0.5);
    factors = new double[cells.count()];
    for (int cell = 0; cell < factors.length; cell++) {
      double permeability = (first[cell] + second[cell]) / 2;
      if (permeability == 0 && !cells.aquiferCells().containsKey(cell)) {
        throw cells.error("The permeability of JFUNC", cell, "is zero", "Make the cell inactive.");
      }
      // The tables have been read as pressures.
      factors[cell] =
          CONSTANT
              / deck.units().pressure()
              * StrictMath.pow(porosity[cell], alpha)
              / StrictMath.pow(permeability, beta);
    }
  }

  static Optional<LeverettKeywords> read(Reservoir reservoir, ActiveCells cells) {
    return reservoir
        .deck()
        .last("JFUNC")
        .map(it -> new LeverettKeywords(it.record(), reservoir, cells));
  }

  /** Item 2 is for water, and item 3 for gas. */
  private void readTension(DeckRecord record, int item, boolean applies, Reservoir reservoir) {
    if (!applies) {
      record.number(item, 0);
      return;
    }
    for (String array : item == 2 ? List.of("PCW", "IPCW", "SWATINIT") : List.of("PCG", "IPCG")) {
      if (reservoir.grid().properties().names().containsKey(array)) {
        throw record.error(array + " scales the same capillary pressure. Remove one of the two.");
      }
    }
    tensions.put(
        item == 2 ? CellCurves.PCOW : CellCurves.PCGO, CheckedRecords.positive(record, item));
  }

  void scale(CellCurves curves) {
    tensions.forEach(
        (curve, tension) -> {
          for (int cell = 0; cell < factors.length; cell++) {
            curves.multiply(cell, curve, tension * factors[cell]);
          }
        });
  }
}
