package welltree.builtin.saturation;

import static welltree.builtin.saturation.CellCurves.KRG;
import static welltree.builtin.saturation.CellCurves.KROG;
import static welltree.builtin.saturation.CellCurves.KROW;
import static welltree.builtin.saturation.CellCurves.KRW;
import static welltree.builtin.saturation.CellCurves.NARROWEST;
import static welltree.builtin.saturation.CellCurves.PCGO;
import static welltree.builtin.saturation.CellCurves.PCOW;

import org.jspecify.annotations.Nullable;
import welltree.builtin.table.Curve;

/**
 * Every cell's relative permeabilities and capillary pressures among three phases. Under hysteresis
 * they depend on the cell's past, so each run takes a {@link #copy}.
 */
public final class SaturationFunctions {
  private final CellCurves curves;
  private final ThreePhaseModel model;
  private final @Nullable Hysteresis hysteresis;

  /** For each cell, what is added to its two capillary pressures. Empty if nothing is. */
  private float[] shifts = new float[0];

  /** Whether the curves are scaled tables and nothing more, as in most decks. */
  private boolean plain;

  public SaturationFunctions(
      CellCurves curves, ThreePhaseModel model, @Nullable Hysteresis hysteresis) {
    this.curves = curves;
    this.model = model;
    this.hysteresis = hysteresis;
    plain = hysteresis == null && !curves.hasUpperParts();
  }

  /** The same functions, which {@link #remember} apart from these. */
  public SaturationFunctions copy() {
    if (hysteresis == null) {
      return this;
    }
    SaturationFunctions copy = new SaturationFunctions(curves, model, new Hysteresis(hysteresis));
    copy.shifts = shifts;
    return copy;
  }

  /** The functions of these cells, numbered in this order. */
  public SaturationFunctions of(int[] cells) {
    CellCurves drainage = curves.of(cells);
    SaturationFunctions chosen =
        new SaturationFunctions(
            drainage,
            model,
            hysteresis == null ? null : new Hysteresis(hysteresis, cells, drainage));
    chosen.shifts = curves.rowsOf(shifts, cells);
    chosen.plain = plain;
    return chosen;
  }

  /** Those of drainage. */
  public CellCurves curves() {
    return curves;
  }

  public boolean hasHysteresis() {
    return hysteresis != null;
  }

  /** Notes for hysteresis that a cell has had so little water, and so much oil and gas. */
  public void remember(int cell, double sw, double so, double sg, SaturationSample scratch) {
    if (hysteresis != null) {
      hysteresis.remember(cell, sw, so, sg, scratch);
    }
  }

  /** Adds to a cell's capillary pressures at every saturation. Not for use during runs. */
  public void shiftPressures(int cell, double pcow, double pcgo) {
    shifts = shifts.length > 0 ? shifts : new float[2 * curves.cells()];
    shifts[2 * cell] = (float) pcow;
    shifts[2 * cell + 1] = (float) pcgo;
    plain = false;
  }

  public double pcow(int cell, double sw) {
    SaturationSample sample = new SaturationSample();
    readInFull(cell, PCOW, sw, sample);
    return sample.value;
  }

  public double pcgo(int cell, double sg) {
    SaturationSample sample = new SaturationSample();
    readInFull(cell, PCGO, sg, sample);
    return sample.value;
  }

  /** Sets the sample to a cell's functions at these saturations. */
  public void evaluate(int cell, double sw, double sg, SaturationSample sample) {
    SaturationRegion region = curves.region(cell);
    read(region.krw(), cell, KRW, sw, sample);
    sample.krw = sample.value;
    sample.krwBySw = sample.slope;
    read(region.pcow(), cell, PCOW, sw, sample);
    sample.pcow = sample.value;
    sample.pcowBySw = sample.slope;
    read(region.krg(), cell, KRG, sg, sample);
    sample.krg = sample.value;
    sample.krgBySg = sample.slope;
    read(region.pcgo(), cell, PCGO, sg, sample);
    sample.pcgo = sample.value;
    sample.pcgoBySg = sample.slope;
    if (model == ThreePhaseModel.SEGREGATED) {
      segregatedOil(cell, sw, sg, sample);
    } else {
      stoneOil(cell, sw, sg, sample);
    }
  }

  /** kro = (Sg krog + (Sw − Swl) krow) / (Sg + Sw − Swl), with both curves at the cell's So. */
  private void segregatedOil(int cell, double sw, double sg, SaturationSample sample) {
    double swl = curves.connateWater(cell);
    double displaced = sg + (sw > swl ? sw - swl : 0);
    read(curves.region(cell).krow(), cell, KROW, swl + displaced, sample);
    double krow = sample.value;
    double krowSlope = sample.slope;
    if (sg <= 0) {
      sample.kro = krow;
      sample.kroBySw = sw < swl ? 0 : krowSlope;
      sample.kroBySg = krowSlope;
      return;
    }
    read(curves.region(cell).krog(), cell, KROG, displaced, sample);
    double perDisplaced = 1 / (displaced + NARROWEST);
    double gasShare = sg * perDisplaced;
    double gap = sample.value - krow;
    double common = krowSlope + gasShare * (sample.slope - krowSlope - gap * perDisplaced);
    sample.kro = krow + gasShare * gap;
    sample.kroBySw = sw < swl ? 0 : common;
    sample.kroBySg = common + gap * perDisplaced;
  }

  private void stoneOil(int cell, double sw, double sg, SaturationSample sample) {
    double swl = curves.connateWater(cell);
    read(curves.region(cell).krow(), cell, KROW, swl, sample);
    double most = Math.max(sample.value, Double.MIN_NORMAL);
    read(curves.region(cell).krow(), cell, KROW, sw, sample);
    double w = sample.value / most;
    double wSlope = sample.slope / most;
    read(curves.region(cell).krog(), cell, KROG, sg, sample);
    double g = sample.value / most;
    double gSlope = sample.slope / most;
    double kro;
    double bySw;
    double bySg;
    if (model == ThreePhaseModel.STONE2) {
      kro = (w + sample.krw) * (g + sample.krg) - sample.krw - sample.krg;
      bySw = (wSlope + sample.krwBySw) * (g + sample.krg) - sample.krwBySw;
      bySg = (w + sample.krw) * (gSlope + sample.krgBySg) - sample.krgBySg;
    } else {
      // β = So* / ((1 − Sw*) (1 − Sg*)) = 1 − a b, in saturations scaled to the movable range.
      double notWater = Math.max(1 - Math.max(sw, swl), NARROWEST);
      double notGas = Math.max(1 - swl - sg, NARROWEST);
      double a = Math.max(sw - swl, 0) / notWater;
      double b = sg / notGas;
      double beta = 1 - a * b;
      kro = beta * w * g;
      bySw = g * (beta * wSlope - w * b * (1 + a) / notWater);
      bySg = w * (beta * gSlope - g * a * (1 + b) / notGas);
    }
    double scale = kro > 0 ? most : 0;
    sample.kro = scale * kro;
    sample.kroBySw = scale * bySw;
    sample.kroBySg = scale * bySg;
  }

  private void read(Curve table, int cell, int curve, double saturation, SaturationSample sample) {
    if (plain) {
      curves.readPlain(table, cell, curve, saturation, sample);
    } else {
      readInFull(cell, curve, saturation, sample);
    }
  }

  private void readInFull(int cell, int curve, double saturation, SaturationSample sample) {
    if (hysteresis == null) {
      curves.read(cell, curve, saturation, sample);
    } else {
      hysteresis.read(cell, curve, saturation, sample);
    }
    if (shifts.length > 0 && (curve == PCOW || curve == PCGO)) {
      sample.value += shifts[2 * cell + (curve == PCOW ? 0 : 1)];
    }
  }
}
