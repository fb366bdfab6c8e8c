package welltree.builtin.keywords;

import java.util.List;
import java.util.function.IntPredicate;
import welltree.bridge.deck.DeckRecord;
import welltree.builtin.fluid.CompressibleLiquid;
import welltree.builtin.fluid.Expansion;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** The records of the PROPS section that both kernels read. */
public final class PvtRecords {
  /** If nothing at all could yield, a reservoir with its wells shut would have no pressure. */
  public static final Expansion STIFFEST_ROCK = new Expansion(0, 1e-11);

  private static final double DEFAULT_COMPRESSIBILITY = 4e-5 / Units.BAR;
  private static final double DEFAULT_VISCOSITY = 0.5 * Units.CENTIPOISE;

  /** Of oil, water and gas, in kg/m³. */
  private static final List<Double> DEFAULT_DENSITIES = List.of(600.0, 999.014, 1.0);

  private final UnitSystem units;

  public PvtRecords(UnitSystem units) {
    this.units = units;
  }

  /** A record of PVTW or PVCDO. Only water has defaults. */
  public CompressibleLiquid liquid(DeckRecord record) {
    IntPredicate defaulted = item -> record.keyword().equals("PVTW") && record.isDefault(item);
    return new CompressibleLiquid(
        record.number(1) * units.pressure(),
        defaulted.test(2) ? 1 : positive(record, 2),
        defaulted.test(3) ? DEFAULT_COMPRESSIBILITY : compressibility(record, 3),
        defaulted.test(4) ? DEFAULT_VISCOSITY : positive(record, 4) * Units.CENTIPOISE,
        record.number(5, 0) / units.pressure());
  }

  /** An item of DENSITY: 1 for oil, 2 for water and 3 for gas. */
  public double density(DeckRecord record, int item) {
    return record.isDefault(item)
        ? DEFAULT_DENSITIES.get(item - 1)
        : positive(record, item) * units.density();
  }

  /** A record of ROCK. */
  public Expansion rock(DeckRecord record) {
    return new Expansion(
        record.isDefault(1) ? Units.ATMOSPHERE : record.number(1) * units.pressure(),
        Math.max(
            STIFFEST_ROCK.compressibility(), record.isDefault(2) ? 0 : compressibility(record, 2)));
  }

  /** A table of PVDO or PVDG: the pressure, the volume factor and the viscosity. */
  public static KeywordTable byPressure(DeckRecord record) {
    KeywordTable table = new KeywordTable(record, 3);
    table.requireAtLeast(2, Double.MIN_VALUE, "a volume factor is not positive");
    table.requireAtLeast(3, Double.MIN_VALUE, "a viscosity is not positive");
    table.requireMonotonic(2, -1, "the volume factor");
    return table;
  }

  /** An item that must be given, and be more than zero. */
  public static double positive(DeckRecord record, int item) {
    if (record.number(item) <= 0) {
      throw record.invalid(item, "more than zero");
    }
    return record.number(item);
  }

  private double compressibility(DeckRecord record, int item) {
    if (record.number(item) < 0) {
      throw record.invalid(item, "zero or more");
    }
    return record.number(item) / units.pressure();
  }
}
