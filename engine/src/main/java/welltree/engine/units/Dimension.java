package welltree.engine.units;

import java.util.HashMap;
import java.util.Map;
import welltree.engine.input.BadInputException;

/** A kind of quantity, and the units in which a user may write it. */
public enum Dimension {
  LENGTH("a length", "m, ft, km, cm, mm or in", Spellings.LENGTHS),
  PRESSURE("an absolute pressure", "bar, psi, kPa, MPa or atm", Spellings.PRESSURES),
  TIME("a time", "days, years, months, h, min or s", Spellings.TIMES),
  LIQUID_VOLUME(
      "a volume at the surface",
      "m3, million m3, STB or million STB",
      inBulk(Spellings.LIQUID_VOLUMES, Spellings.BULK_LIQUID)),

  GAS_VOLUME(
      "a volume of gas",
      "m3, million m3, Mscf or Bscf",
      inBulk(Spellings.GAS_VOLUMES, Spellings.BULK_GAS)),

  LIQUID_RATE("a rate at the surface", "m3/day or STB/day", liquidRates()),
  GAS_RATE("a rate of gas", "m3/day or Mscf/day", per(Spellings.GAS_VOLUMES, Spellings.TIMES)),
  RESERVOIR_RATE(
      "a rate in the reservoir",
      "rm3/day or RB/day",
      per(Spellings.RESERVOIR_VOLUMES, Spellings.TIMES)),
  LIQUID_PRICE(
      "a price of liquid", "USD/STB or USD/m3", per(Spellings.DOLLARS, Spellings.LIQUID_VOLUMES)),
  GAS_PRICE("a price of gas", "USD/Mscf or USD/m3", per(Spellings.DOLLARS, Spellings.GAS_VOLUMES)),
  MONEY("a sum of money", "USD, k USD or M USD", Spellings.SUMS),
  COST_OF_LENGTH(
      "a cost for each length",
      "USD/m, USD/ft or M USD/km",
      per(Spellings.SUMS, Spellings.LENGTHS)),
  /** In radians for each metre. */
  DOGLEG("a dogleg", "deg/30 m or deg/100 ft", per(Spellings.ANGLES, Spellings.COURSE_LENGTHS)),
  MONEY_RATE(
      "a cost in time", "USD/day, USD/month or M USD/year", per(Spellings.SUMS, Spellings.TIMES));

  private final String description;
  private final String usualUnits;

  @SuppressWarnings("ImmutableEnumChecker") // Map.copyOf makes it so.
  private final Map<String, Double> sizes;

  Dimension(String description, String usualUnits, Map<String, Double> sizes) {
    this.description = description;
    this.usualUnits = usualUnits;
    this.sizes = Map.copyOf(sizes);
  }

  /**
   * Reads a number and its unit, such as {@code 79.5 m³/d}, and returns it in SI, and money in its
   * own currency. Only zero may go without a unit.
   *
   * @throws BadInputException with the cause and the remedy, to which the caller adds the place
   */
  public double parse(String text) {
    Quantity quantity = Quantity.parse(text);
    if (quantity.unit().isEmpty()) {
      if (quantity.number().signum() == 0) {
        return 0;
      }
      throw new BadInputException("'" + text + "' has no unit. Add one: " + usualUnits + ".");
    }
    Double size =
        sizes.getOrDefault(
            quantity.unit(), sizes.get(Currencies.spelledInDollars(quantity.unit())));
    if (size == null) {
      throw new BadInputException(
          "The unit of '"
              + text
              + "' is not known for "
              + description
              + ". Use "
              + usualUnits
              + ".");
    }
    return quantity.number().doubleValue() * size;
  }

  private static Map<String, Double> liquidRates() {
    Map<String, Double> rates = new HashMap<>(per(Spellings.LIQUID_VOLUMES, Spellings.TIMES));
    rates.putAll(Spellings.BARRELS_A_DAY);
    return rates;
  }

  private static Map<String, Double> per(Map<String, Double> above, Map<String, Double> below) {
    Map<String, Double> ratios = new HashMap<>();
    above.forEach(
        (a, aSize) -> below.forEach((b, bSize) -> ratios.put(a + "/" + b, aSize / bSize)));
    return ratios;
  }

  private static Map<String, Double> inBulk(Map<String, Double> units, Map<String, Double> large) {
    Map<String, Double> sizes = new HashMap<>(units);
    sizes.putAll(large);
    units.forEach((unit, size) -> sizes.put("million" + unit, 1e6 * size));
    return sizes;
  }
}
