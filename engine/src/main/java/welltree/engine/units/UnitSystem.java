package welltree.engine.units;

/** A deck's units. Each method gives the size of the system's unit in SI. */
public enum UnitSystem {
  METRIC,
  FIELD;

  public double length() {
    return this == METRIC ? 1 : Units.FOOT;
  }

  public double pressure() {
    return this == METRIC ? Units.BAR : Units.PSI;
  }

  public double liquidVolume() {
    return this == METRIC ? 1 : Units.BARREL;
  }

  public double liquidRate() {
    return liquidVolume() / Units.DAY;
  }

  public double gasVolume() {
    return this == METRIC ? 1 : 1000 * Units.CUBIC_FOOT;
  }

  public double density() {
    return this == METRIC ? 1 : Units.POUND / Units.CUBIC_FOOT;
  }
}
