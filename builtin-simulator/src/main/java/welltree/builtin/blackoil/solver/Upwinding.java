package welltree.builtin.blackoil.solver;

import welltree.builtin.blackoil.state.FluidCell;

/**
 * Which way each phase crosses a face whose total flow is given (Brenier and Jaffré, 1991). A phase
 * leaves a cell if the total exceeds what the other two would carry while it stood still.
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
    double waterPastOil = gw * (gw > 0 ? lw : other.waterMobility);
    double oilPastWater = -gw * (gw > 0 ? other.oilMobility : lo);
    double gasPastOil = gg * (gg > 0 ? lg : other.gasMobility);
    double oilPastGas = -gg * (gg > 0 ? other.oilMobility : lo);
    double gasPastWater = gasOverWater * (gasOverWater > 0 ? lg : other.gasMobility);
    double waterPastGas = -gasOverWater * (gasOverWater > 0 ? other.waterMobility : lw);
    return (drive > oilPastWater + gasPastWater ? WATER_LEAVES : 0)
        | (drive > waterPastOil + gasPastOil ? OIL_LEAVES : 0)
        | (drive > oilPastGas + waterPastGas ? GAS_LEAVES : 0);
  }
}
