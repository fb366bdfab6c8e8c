package welltree.files.text;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.Stream;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Range;
import welltree.engine.geometry.Vector;
import welltree.engine.risk.Measure;
import welltree.engine.units.UnitSystem;
import welltree.engine.units.Units;

/** Writes SI quantities in a deck's units, spelled as a study file takes them. */
public record DeckUnits(UnitSystem system) {
  private static final MathContext DIGITS = new MathContext(7);

  public static String days(double seconds) {
    return number(seconds / Units.DAY) + " days";
  }

  public static String percent(double fraction) {
    return number(100 * fraction) + "%";
  }

  public String length(double metres) {
    return number(metres / system.length()) + (isMetric() ? " m" : " ft");
  }

  /** To a hundredth of the unit, however large a coordinate is. */
  public String point(Vector point) {
    return Stream.of(point.x(), point.y(), point.z())
        .map(
            metres ->
                BigDecimal.valueOf(metres / system.length())
                        .setScale(2, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString()
                    + (isMetric() ? " m" : " ft"))
        .collect(joining(", ", "[", "]"));
  }

  public String rates(Range range) {
    return rates(range, ControlMode.LIQUID);
  }

  /** Of what a well's control mode measures. */
  public String rates(Range range, ControlMode mode) {
    return range(range, mode.unit(system), volume(mode) + "/day");
  }

  public String volume(ControlMode mode) {
    return switch (mode) {
      case LIQUID, OIL, WATER -> liquidVolume();
      case GAS -> gasVolume();
      case RESERVOIR -> isMetric() ? "rm3" : "RB";
    };
  }

  public String pressures(Range range) {
    return range(range, system.pressure(), pressure());
  }

  public String pressure() {
    return isMetric() ? "bar" : "psi";
  }

  public String liquidPrice(double perCubicMetre, String currency) {
    return number(perCubicMetre * system.liquidVolume()) + " " + currency + "/" + liquidVolume();
  }

  public String gasPrice(double perCubicMetre, String currency) {
    return number(perCubicMetre * system.gasVolume()) + " " + currency + "/" + gasVolume();
  }

  /** Of any measure but the NPV. */
  public String unitOf(Measure measure) {
    return switch (measure.dimension()) {
      case PRESSURE -> pressure();
      case GAS_VOLUME -> gasVolume();
      case GAS_RATE -> gasVolume() + "/day";
      case LIQUID_RATE -> liquidVolume() + "/day";
      default -> liquidVolume();
    };
  }

  public String liquidVolume() {
    return isMetric() ? "sm3" : "STB";
  }

  public String gasVolume() {
    return isMetric() ? "sm3" : "Mscf";
  }

  private boolean isMetric() {
    return system == UnitSystem.METRIC;
  }

  private static String range(Range range, double size, String unit) {
    String min = number(range.min() / size) + " " + unit;
    return range.isFixed() ? min : "[" + min + ", " + number(range.max() / size) + " " + unit + "]";
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
