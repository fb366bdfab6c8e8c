package welltree.builtin.blackoil.wells;

import org.jspecify.annotations.Nullable;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.wells.InflowPerformance;
import welltree.builtin.wells.RateLimit;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellSetting;
import welltree.builtin.wells.WellSetting.Duty;

/** The inflow from black-oil cells, through a well's segments if it has any. */
final class BlackOilInflow extends InflowPerformance {
  /** From this share of a well's conductance on, gas that its limit does not count matters. */
  private static final double MUCH_GAS = 0.4;

  private final @Nullable SegmentFlow segments;

  /** Takes the cell of each perforation, and the weight of the fluid above it. */
  BlackOilInflow(
      WellSetting setting, FluidCell[] cells, double[] head, @Nullable SegmentFlow segments) {
    super(
        setting,
        k -> cells[k].pressure - head[k],
        k -> cells[k].totalMobility(),
        k -> content(setting.duty(), cells[k]));
    this.segments = segments;
  }

  static SurfaceRates content(Duty duty, FluidCell cell) {
    return switch (duty) {
      case INJECT_WATER -> new SurfaceRates(0, cell.waterShrinkage, 0);
      case INJECT_GAS -> new SurfaceRates(0, 0, cell.gasShrinkage);
      case PRODUCE, SHUT -> mobileContent(cell);
    };
  }

  /** The surface volumes in one reservoir m³ of what flows out of a cell. */
  static SurfaceRates mobileContent(FluidCell cell) {
    double scale = 1 / cell.totalMobility();
    double liquid = scale * cell.oilMobility * cell.oilShrinkage;
    double free = scale * cell.gasMobility * cell.gasShrinkage;
    return new SurfaceRates(
        liquid + cell.rv * free,
        scale * cell.waterMobility * cell.waterShrinkage,
        free + cell.rs * liquid);
  }

  @Override
  public double[] fluxes(double bhp, boolean bothWays) {
    if (segments == null) {
      return super.fluxes(bhp, bothWays);
    }
    segments.solve(rest, conductance, bhp, bothWays ? 0 : sign, flux);
    return flux;
  }

  @Override
  public double conductance(int k) {
    return segments == null
        ? conductance[k]
        : conductance[k] / (1 + conductance[k] * segments.ownResistance(k));
  }

  /**
   * The Pa for each further reservoir m³/s that the segments add to perforations of this
   * conductance.
   */
  double sharedResistance(double total) {
    return segments == null ? 0 : Math.max(0, 1 / segments.conductance() - 1 / total);
  }

  /**
   * How much a reservoir m³ from each perforation counts towards a limit, as a share of the most
   * that any does. Null if the shares may all be taken as 1: unless the well draws much free gas
   * that the limit does not count, Newton's method does not need them.
   *
   * @param open the conductance of each perforation that flows, and 0 for the others
   */
  double @Nullable [] countedShares(RateLimit limit, FluidCell[] cells, double[] open) {
    double most = 0;
    for (int k = 0; k < open.length; k++) {
      most = open[k] > 0 ? Math.max(most, limit.of(content[k])) : most;
    }
    double[] shares = new double[open.length];
    double total = 0;
    double uncountedGas = 0;
    for (int k = 0; k < open.length && most > 0; k++) {
      shares[k] = Math.min(1, limit.of(content[k]) / most);
      total += open[k];
      uncountedGas += open[k] * (1 - shares[k]) * cells[k].gasMobility / cells[k].totalMobility();
    }
    return uncountedGas > MUCH_GAS * total ? shares : null;
  }
}
