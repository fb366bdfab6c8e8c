package welltree.bridge.wells;

import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.deck.Location;
import welltree.bridge.grid.Axis;
import welltree.bridge.grid.Dimensions;
import welltree.bridge.grid.Grid;
import welltree.engine.field.Column;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/**
 * A well's opening to one cell, in SI. What is null, the simulator computes from the cell.
 *
 * @param i counted from 1, as are {@code j} and {@code k}
 * @param factor the connection transmissibility factor, in m³
 * @param kh permeability times thickness, in m³. Beside a factor, 0 stands for the cell's own
 * @param pressureRadius Peaceman's equivalent radius
 * @param direction along which the well passes through the cell
 * @param saturationTable 0 for the cell's own
 * @param dFactor the non-Darcy factor for gas, in the deck's units
 * @param multiplier of the factor, whether that is given or computed (WPIMULT)
 */
public record Connection(
    int i,
    int j,
    int k,
    double diameter,
    double skin,
    @Nullable Double factor,
    @Nullable Double kh,
    @Nullable Double pressureRadius,
    Axis direction,
    int saturationTable,
    double dFactor,
    double multiplier) {

  /** The diameter of a connection for which a deck gives none. */
  static final double DEFAULT_DIAMETER = Units.FOOT;

  /** A vertical connection without skin. */
  public static Connection vertical(Column column, int layer, double diameter) {
    return new Connection(
        column.i(), column.j(), layer, diameter, 0, null, null, null, Axis.Z, 0, 0, 1);
  }

  /** As a record of COMPDAT has it, in one of that record's cells. */
  static Connection of(DeckRecord record, int i, int j, int k, UnitSystem units) {
    String axis = record.word(13, "Z");
    if (!Set.of("X", "Y", "Z").contains(axis)) {
      throw record.invalid(13, "X, Y or Z");
    }
    Double factor = positive(record, 8, factorUnit(units));
    boolean ofTheCell = factor != null && record.number(10, -1) == 0;
    return new Connection(
        i,
        j,
        k,
        requireNonNullElse(positive(record, 9, units.length()), DEFAULT_DIAMETER),
        record.number(11, 0),
        factor,
        ofTheCell ? Double.valueOf(0) : positive(record, 10, khUnit(units)),
        positive(record, 14, units.length()),
        Axis.valueOf(axis),
        record.integer(7, 0),
        record.number(12, 0),
        1);
  }

  private static @Nullable Double positive(DeckRecord record, int item, double unit) {
    return record.number(item, 0) > 0 ? record.number(item) * unit : null;
  }

  /** The size in SI of a deck's unit for {@link #factor}. */
  public static double factorUnit(UnitSystem units) {
    return Units.CENTIPOISE * units.liquidRate() / units.pressure();
  }

  /** The size in SI of a deck's unit for {@link #kh}. */
  public static double khUnit(UnitSystem units) {
    return Units.MILLIDARCY * units.length();
  }

  /** Peaceman's r₀, from the permeability and the size of a cell along two axes across a well. */
  public static double peacemanRadius(double k1, double d1, double k2, double d2) {
    return 0.28 * Math.sqrt(k2 * d1 * d1 + k1 * d2 * d2) / (Math.sqrt(k1) + Math.sqrt(k2));
  }

  /** Its record in COMPDAT, which has no item for the multiplier. */
  public DeckRecord toRecord(String well, UnitSystem units, Location location) {
    return DeckRecord.of(
        "COMPDAT",
        location,
        well,
        i,
        j,
        k,
        k,
        "OPEN",
        saturationTable > 0 ? saturationTable : null,
        factor == null ? null : factor / factorUnit(units),
        diameter / units.length(),
        kh == null ? null : kh / khUnit(units),
        skin,
        dFactor != 0 ? dFactor : null,
        direction,
        pressureRadius == null ? null : pressureRadius / units.length());
  }

  /** Its record in WELOPEN. */
  public DeckRecord switched(String well, boolean open, Location location) {
    return DeckRecord.of("WELOPEN", location, well, open ? "OPEN" : "SHUT", i, j, k);
  }

  /** The index of its cell. */
  public int cellIn(Dimensions grid) {
    return grid.cell(i - 1, j - 1, k - 1);
  }

  public Column column() {
    return new Column(i, j);
  }

  /** The same workmanship in another cell: what belonged to the old cell's rock is left behind. */
  public Connection rebuiltAt(Column column, int layer, double newDiameter) {
    return new Connection(
        column.i(),
        column.j(),
        layer,
        newDiameter,
        skin,
        null,
        null,
        null,
        Axis.Z,
        0,
        dFactor,
        multiplier);
  }

  public Connection times(double more) {
    return with(skin, factor, multiplier * more);
  }

  /** After a record of CSKIN. A given factor changes as Peaceman's would. */
  Connection withSkin(double newSkin, DeckRecord record, Grid grid) {
    int cell = cellIn(grid.dimensions());
    if (factor == null || !grid.isActive(cell)) {
      return with(newSkin, factor, multiplier);
    }
    double before = resistance(factor, new Peaceman(grid, cell));
    double after = before - skin + newSkin;
    if (!(before > 0 && after > 0)) {
      throw record.error(
          "with this skin, the connection in cell %s has no positive factor. Give a larger skin, or the connection's Kh in COMPDAT."
              .formatted(grid.dimensions().describe(cell)));
    }
    return with(newSkin, factor * before / after, multiplier);
  }

  /** The ln(r₀/rw) + skin that goes with a given factor. */
  private double resistance(double given, Peaceman cell) {
    if (kh != null) {
      return 2 * Math.PI * (kh > 0 ? kh : cell.kh(direction)) / given;
    }
    double radius = pressureRadius == null ? cell.radius(direction, true) : pressureRadius;
    return StrictMath.log(Math.max(1, 2 * radius / diameter)) + skin;
  }

  private Connection with(double newSkin, @Nullable Double newFactor, double newMultiplier) {
    return new Connection(
        i,
        j,
        k,
        diameter,
        newSkin,
        newFactor,
        kh,
        pressureRadius,
        direction,
        saturationTable,
        dFactor,
        newMultiplier);
  }
}
