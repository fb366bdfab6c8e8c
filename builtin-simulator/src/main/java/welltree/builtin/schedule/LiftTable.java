package welltree.builtin.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import welltree.bridge.deck.DeckRecord;
import welltree.bridge.wells.ScheduleKeyword;
import welltree.builtin.keywords.Refusals;
import welltree.builtin.wells.SurfaceRates;
import welltree.engine.field.ControlMode;
import welltree.engine.units.UnitSystem;

/**
 * VFPPROD or VFPINJ: the bottom-hole pressure that a flow needs, linear along each axis and beyond
 * its ends. Its numbers stay in the deck's units.
 */
public final class LiftTable {
  /** Flow, tubing-head pressure, water fraction, gas fraction and artificial lift. */
  private static final int AXES = 5;

  private final UnitSystem units;
  private final double datum;

  /** Of the flow, the water fraction and the gas fraction, from rates in the deck's units. */
  private final List<ToDoubleFunction<SurfaceRates>> measures;

  private final double[][] axes = new double[AXES][];

  /** With the first axis running fastest. */
  private final double[] pressures;

  /** Reads the records of one keyword. An injector's table has only the first two axes. */
  LiftTable(List<DeckRecord> records, UnitSystem units) {
    this.units = units;
    DeckRecord header = records.get(0);
    boolean production = header.keyword().equals("VFPPROD");
    int given = production ? AXES : 2;
    datum = header.number(2) * units.length();
    measures =
        production
            ? List.of(measure(header, 3), measure(header, 4), measure(header, 5))
            : List.of(measure(header, 3), rates -> 0, rates -> 0);
    if (records.size() <= given) {
      throw header.error("the table ends before its axes do. Look for a missing record.");
    }
    Arrays.setAll(axes, axis -> axis < given ? risingAxis(records.get(axis + 1)) : new double[1]);
    pressures =
        new double
            [Arrays.stream(axes).mapToInt(axis -> axis.length).reduce(1, Math::multiplyExact)];
    Arrays.fill(pressures, Double.NaN);
    records.stream()
        .skip(given + 1L)
        .filter(row -> !row.isEmpty())
        .forEach(row -> fill(row, given - 1));
    if (Arrays.stream(pressures).anyMatch(Double::isNaN)) {
      throw header.error(
          "the table lacks pressures. Give a record for each combination of its axes.");
    }
  }

  /**
   * Notes a table in other units than the deck's, or of other quantities than the THP and the BHP.
   */
  static void check(ScheduleKeyword table, UnitSystem units, Refusals refusals) {
    DeckRecord header = table.records().get(0);
    boolean production = table.name().equals("VFPPROD");
    // The lift quantity is looked up as the deck writes it, whatever it stands for.
    List<String> modelled =
        production
            ? List.of("THP", ".*", units.name(), "BHP")
            : List.of("THP", units.name(), "BHP");
    int first = production ? 6 : 4;
    for (int item = first; item <= header.size(); item++) {
      String value = header.word(item, "");
      if (!value.isBlank()
          && !(item - first < modelled.size() && value.matches(modelled.get(item - first)))) {
        refusals.add(table.name() + " with " + value + " in item " + item, header.location());
      }
    }
  }

  /** The depth at which the table's pressures hold. */
  public double datum() {
    return datum;
  }

  /** The pressure at the datum, in Pa, for surface rates in m³/s and a pressure in Pa. */
  public double bhp(SurfaceRates rates, double tubingHeadPressure, double lift) {
    SurfaceRates written =
        new SurfaceRates(
            rates.oil() / units.liquidRate(),
            rates.water() / units.liquidRate(),
            rates.gas() / ControlMode.GAS.unit(units));
    double[] point = {
      measures.get(0).applyAsDouble(written),
      tubingHeadPressure / units.pressure(),
      measures.get(1).applyAsDouble(written),
      measures.get(2).applyAsDouble(written),
      lift
    };
    return interpolate(point, AXES - 1, 0) * units.pressure();
  }

  /** Interpolates along the axes up to {@code axis}, within one block of the later axes' values. */
  private double interpolate(double[] point, int axis, int block) {
    if (axis < 0) {
      return pressures[block];
    }
    double[] knots = axes[axis];
    int first = block * knots.length;
    if (knots.length == 1) {
      return interpolate(point, axis - 1, first);
    }
    int low = 0;
    while (low < knots.length - 2 && knots[low + 1] < point[axis]) {
      low++;
    }
    double share = (point[axis] - knots[low]) / (knots[low + 1] - knots[low]);
    return (1 - share) * interpolate(point, axis - 1, first + low)
        + share * interpolate(point, axis - 1, first + low + 1);
  }

  /** A row has its place along each axis but the first, and then a pressure for each flow. */
  private void fill(DeckRecord row, int indices) {
    if (row.size() > indices + axes[0].length) {
      throw row.error(
          "the record has more pressures than the table has flows. Look for a missing slash.");
    }
    int block = 0;
    for (int axis = indices; axis >= 1; axis--) {
      if (row.integer(axis) < 1 || row.integer(axis) > axes[axis].length) {
        throw row.invalid(axis, "from 1 to " + axes[axis].length);
      }
      block = block * axes[axis].length + row.integer(axis) - 1;
    }
    for (int flow = 0; flow < axes[0].length; flow++) {
      pressures[block * axes[0].length + flow] = row.number(indices + 1 + flow);
    }
  }

  private static double[] risingAxis(DeckRecord record) {
    double[] knots = record.numbers();
    if (knots.length == 0
        || IntStream.range(1, knots.length).anyMatch(at -> !(knots[at] > knots[at - 1]))) {
      throw record.error("the values of an axis must rise. Correct them.");
    }
    return knots;
  }

  private static ToDoubleFunction<SurfaceRates> measure(DeckRecord header, int item) {
    return switch (header.word(item)) {
      case "OIL" -> SurfaceRates::oil;
      case "WAT" -> SurfaceRates::water;
      case "GAS" -> SurfaceRates::gas;
      case "LIQ" -> SurfaceRates::liquid;
      case "WOR" -> rates -> ratio(rates.water(), rates.oil());
      case "WCT" -> rates -> ratio(rates.water(), rates.liquid());
      case "WGR" -> rates -> ratio(rates.water(), rates.gas());
      case "GOR" -> rates -> ratio(rates.gas(), rates.oil());
      case "GLR" -> rates -> ratio(rates.gas(), rates.liquid());
      case "OGR" -> rates -> ratio(rates.oil(), rates.gas());
      default -> throw header.invalid(item, "a rate or a ratio such as LIQ, WCT or GOR");
    };
  }

  private static double ratio(double rate, double per) {
    return per > 0 ? rate / per : 0;
  }
}
