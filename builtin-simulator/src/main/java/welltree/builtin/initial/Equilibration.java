package welltree.builtin.initial;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import welltree.builtin.fluid.Phases;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.saturation.CellCurves;
import welltree.builtin.saturation.EndPoints;
import welltree.builtin.saturation.SaturationFunctions;

/** Finds the saturations at which one cell's capillary pressures hold a column's phases at rest. */
public final class Equilibration {
  private static final int BISECTIONS = 44;

  /** A saturation this near to its largest value has reached it. */
  private static final double SATURATION_GRAIN = 1e-6;

  /** A capillary pressure below this many Pa cannot be scaled to honour SWATINIT. */
  private static final double LEAST_SCALABLE = 1;

  private final Phases phases;
  private final PvtRegion fluids;
  private final SaturationFunctions functions;
  private final FluidColumn column;
  private final int cell;
  private final EndPoints ends;
  private final double givenWater;

  /** Takes the cell's SWATINIT as {@code givenWater}, or NaN if it has none. */
  public Equilibration(
      CellMaterials materials, FluidColumn column, int cell, EndPoints ends, double givenWater) {
    this.phases = materials.phases();
    this.fluids = materials.fluids().get(cell);
    this.functions = materials.saturation();
    this.column = column;
    this.cell = cell;
    this.ends = ends;
    this.givenWater = givenWater;
  }

  /**
   * The mean state of the slices of a cell whose centre lies at {@code depth}. Under SWATINIT, this
   * also scales the cell's capillary pressure, so that the given water is at rest.
   */
  public CellState state(double depth, List<Slice> slices) {
    double pressure = 0;
    double hydrocarbons = 0;
    double sg = 0;
    for (Slice slice : slices) {
      CellState state = at(slice.depth());
      pressure += slice.share() * state.pressure();
      hydrocarbons += slice.share() * (1 - state.sw());
      sg += slice.share() * state.sg();
    }
    // Whatever the rounding of the shares, a cell that is full of water stays so.
    double sw = Math.max(0, 1 - hydrocarbons);
    if (slices.size() > 1 && !Double.isNaN(givenWater)) {
      // Each slice has scaled the curve for its own depth.
      honour(sw, column.oil.at(depth) - column.water.at(depth));
    }

    sg = Math.min(sg, 1 - sw);
    return withRatios(depth, pressure, sw, sg);
  }

  /**
   * QUIESC. A mean of slices is not at rest. This shifts the cell's capillary pressures until each
   * phase that could flow has the column's pressure at the centre.
   */
  public CellState quiescent(double depth, CellState mean) {
    boolean wet = mean.sw() > ends.swl() + SATURATION_GRAIN;
    boolean gassy = phases.oil() && mean.sg() > ends.sgl() + SATURATION_GRAIN;
    double water = column.water.at(depth) + functions.pcow(cell, mean.sw());
    double gas = column.gas.at(depth) - functions.pcgo(cell, mean.sg());
    double oil = column.oil.at(depth);
    if (wet && mean.sw() > ends.swu() - SATURATION_GRAIN) {
      oil = water;
    } else if (gassy && mean.sw() + mean.sg() > 1 - SATURATION_GRAIN) {
      oil = gas;
    }
    functions.shiftPressures(cell, wet ? oil - water : 0, gassy ? gas - oil : 0);
    return withRatios(depth, oil, mean.sw(), mean.sg());
  }

  private CellState withRatios(double depth, double pressure, double sw, double sg) {
    double mostRs = fluids.oil().mostRs(pressure);
    double mostRv = fluids.gas().mostRv(pressure);
    double rs = sg > 0 ? mostRs : Math.min(mostRs, column.rs(depth, pressure));
    boolean oil = 1 - sw - sg > SATURATION_GRAIN;
    double rv = oil ? mostRv : Math.min(mostRv, column.rv(depth, pressure));
    return new CellState(pressure, sw, sg, rs, rv);
  }

  private CellState at(double depth) {
    double water = column.water.at(depth);
    double oil = column.oil.at(depth);
    double gas = column.gas.at(depth);
    double sw = waterSaturation(depth, oil - water);
    double sg = !phases.gas() ? 0 : phases.oil() ? gasSaturation(depth, gas - oil) : 1 - sw;
    if (phases.oil() && sw + sg > 1) {
      // The two transition zones overlap, so gas meets water with no oil between them.
      if (!Double.isNaN(givenWater)) {
        honour(sw, gas - water);
      }
      sw =
          root(
              s -> gas - water - functions.pcow(cell, s) - functions.pcgo(cell, 1 - s),
              ends.swl(),
              ends.swu());
      sg = 1 - sw;
      oil = gas - functions.pcgo(cell, sg);
    }
    // Beyond a transition zone only one phase is continuous, and it sets the pressure.
    if (phases.water() && sw > ends.swu() - SATURATION_GRAIN) {
      oil = water + functions.pcow(cell, ends.swu());
    } else if (phases.gas() && sg > ends.sgu() - SATURATION_GRAIN) {
      oil = gas - functions.pcgo(cell, ends.sgu());
    }
    return new CellState(oil, sw, sg, 0, 0);
  }

  private double waterSaturation(double depth, double pcow) {
    if (functions.pcow(cell, ends.swl()) == functions.pcow(cell, ends.swu())) {
      return depth < column.contacts.waterContact() ? ends.swl() : ends.swu();
    }
    if (!Double.isNaN(givenWater)) {
      double sw = Math.max(givenWater, ends.swl());
      if (pcow <= 0) {
        return ends.swu();
      } else if (honour(sw, pcow)) {
        return sw;
      }
    }
    return root(s -> pcow - functions.pcow(cell, s), ends.swl(), ends.swu());
  }

  /** Scales the cell's curve to pass through this point, and tells whether it could. */
  private boolean honour(double sw, double pcow) {
    double present = functions.pcow(cell, sw);
    boolean scalable = present > LEAST_SCALABLE && pcow > 0;
    if (scalable) {
      functions.curves().multiply(cell, CellCurves.PCOW, pcow / present);
    }
    return scalable;
  }

  private double gasSaturation(double depth, double pcgo) {
    if (functions.pcgo(cell, ends.sgl()) == functions.pcgo(cell, ends.sgu())) {
      return depth < column.contacts.gasContact() ? ends.sgu() : ends.sgl();
    }
    return root(s -> functions.pcgo(cell, s) - pcgo, ends.sgl(), ends.sgu());
  }

  /** Where a rising function is zero, or else the end of the range that is nearest to that. */
  private static double root(DoubleUnaryOperator rising, double lowest, double highest) {
    if (rising.applyAsDouble(lowest) >= 0) {
      return lowest;
    } else if (rising.applyAsDouble(highest) <= 0) {
      return highest;
    }
    double low = lowest;
    double high = highest;
    for (int bisection = 0; bisection < BISECTIONS; bisection++) {
      double middle = 0.5 * (low + high);
      if (rising.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
