package welltree.builtin.blackoil.solver;

import welltree.builtin.blackoil.state.FluidCell;

/**
 * Which way each phase crosses a face whose total flow is given (Brenier and Jaffré, 1991). A phase
 * leaves a cell if the total exceeds what the other two would carry while it stood still.
 *
 * <p>Nothing here branches: the processor could not foresee the directions, and would stall on
 * each.
 */
final class Upwinding {
  static final int WATER_LEAVES = 1;
  static final int OIL_LEAVES = 2;
  static final int GAS_LEAVES = 4;

  private Upwinding() {}

  /**
   * The phases that leave a cell with the mobilities {@code lw}, {@code lo} and {@code lg}.
   *
   * @param drive the sum over the phases of mobility times drop in potential, outwards
   * @param gw by how much water's potential drops more than oil's, and {@code gg} likewise gas's
   */
  static int leaving(
      double drive, double gw, double gg, double lw, double lo, double lg, FluidCell other) {
    double gasOverWater = gg - gw;
    double waterOut = positive(gw);
    double gasOut = positive(gg);
    double gasPastWater = positive(gasOverWater);
    double whileOilRests =
        waterOut * lw
            + (gw - waterOut) * other.waterMobility
            + gasOut * lg
            + (gg - gasOut) * other.gasMobility;
    double whileWaterRests =
        (waterOut - gw) * lo
            - waterOut * other.oilMobility
            + gasPastWater * lg
            + (gasOverWater - gasPastWater) * other.gasMobility;
    double whileGasRests =
        (gasOut - gg) * lo
            - gasOut * other.oilMobility
            + (gasPastWater - gasOverWater) * lw
            - gasPastWater * other.waterMobility;
    return signBit(whileWaterRests - drive) * WATER_LEAVES
        + signBit(whileOilRests - drive) * OIL_LEAVES
        + signBit(whileGasRests - drive) * GAS_LEAVES;
  }

  /** The phases that leave by their own drops in potential. */
  static int leaving(double waterDrop, double oilDrop, double gasDrop) {
    return signBit(-waterDrop) * WATER_LEAVES
        + signBit(-oilDrop) * OIL_LEAVES
        + signBit(-gasDrop) * GAS_LEAVES;
  }

  /** 1 for a negative number, else 0. */
  static int signBit(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }

  /** The first value if any bit of {@code flag} is set, else the second. */
  static double either(int flag, double set, double clear) {
    long mask = -flag >> 31;
    return Double.longBitsToDouble(
        (Double.doubleToRawLongBits(set) & mask) | (Double.doubleToRawLongBits(clear) & ~mask));
  }

  /** The value, or zero if that is more. */
  static double positive(double value) {
    return 0.5 * (value + Math.abs(value));
  }
}
