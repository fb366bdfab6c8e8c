package welltree.builtin.saturation;

import java.util.List;
import welltree.builtin.table.Curve;

/**
 * Every cell's relative permeabilities and capillary pressures: its region's curves, scaled to its
 * end points. Only the deck's reader and the initial state change it; runs share it.
 */
public final class SaturationFunctions {
  private static final int KRW = 0;
  private static final int KROW = 1;
  private static final int PCOW = 2;
  private static final int KRG = 3;
  private static final int KROG = 4;
  private static final int PCGO = 5;
  private static final int CURVES = 6;

  /**
   * A curve's scaling is five numbers: a saturation of the cell, the table's that it stands for,
   * the stretch below it, the stretch above it, and a factor for the curve's values.
   */
  private static final int STRIDE = 5;

  private static final int FACTOR = 4;

  /** End points that coincide count as this far apart. */
  private static final double NARROWEST = 1e-6;

  private final SaturationRegion[] regions;
  private final ThreePhaseModel model;
  private final double[] connateWater;

  /** Empty until a cell is scaled. Single precision halves what each step reads from memory. */
  private float[] scaling = new float[0];

  /** Takes each cell's region. */
  public SaturationFunctions(List<SaturationRegion> regions, ThreePhaseModel model) {
    this.regions = regions.toArray(SaturationRegion[]::new);
    this.model = model;
    connateWater = regions.stream().mapToDouble(region -> region.krw().firstX()).toArray();
  }

  public SaturationRegion region(int cell) {
    return regions[cell];
  }

  /** Maps a cell's end points onto its tables': two for each curve, or three as SCALECRS asks. */
  public void scaleSaturations(int cell, EndPoints own, EndPoints tables, boolean threePoints) {
    prepareScaling();
    connateWater[cell] = own.swl();
    double[][] from = own.anchors();
    double[][] to = tables.anchors();
    for (int curve = 0; curve < CURVES; curve++) {
      double[] s = from[curve];
      double[] t = to[curve];
      boolean bent = threePoints && !Double.isNaN(s[1]);
      int pivot = bent ? 1 : 0;
      double above = (t[2] - t[pivot]) / Math.max(s[2] - s[pivot], NARROWEST);
      int at = (cell * CURVES + curve) * STRIDE;
      scaling[at] = (float) s[pivot];
      scaling[at + 1] = (float) t[pivot];
      scaling[at + 2] = (float) (bent ? (t[1] - t[0]) / Math.max(s[1] - s[0], NARROWEST) : above);
      scaling[at + 3] = (float) above;
    }
  }

  /** Scales a cell's curves to these largest values. NaN leaves a curve as it is. */
  public void scaleValues(int cell, double krw, double kro, double krg, double pcow, double pcgo) {
    SaturationRegion region = regions[cell];
    scaleValue(cell, KRW, krw / region.krw().lastY());
    scaleValue(cell, KROW, kro / region.krow().firstY());
    scaleValue(cell, PCOW, pcow / region.pcow().firstY());
    scaleValue(cell, KRG, krg / region.krg().lastY());
    scaleValue(cell, KROG, kro / region.krog().firstY());
    scaleValue(cell, PCGO, pcgo / region.pcgo().lastY());
  }

  /** Multiplies a cell's capillary pressure between oil and water. */
  public void multiplyPcow(int cell, double factor) {
    scaleValue(cell, PCOW, factor);
  }

  private void scaleValue(int cell, int curve, double factor) {
    if (Double.isFinite(factor)) {
      prepareScaling();
      scaling[(cell * CURVES + curve) * STRIDE + FACTOR] *= (float) factor;
    }
  }

  private void prepareScaling() {
    if (scaling.length == 0) {
      scaling = new float[regions.length * CURVES * STRIDE];
      for (int at = 0; at < scaling.length; at++) {
        scaling[at] = at % STRIDE < 2 ? 0 : 1;
      }
    }
  }

  public double pcow(int cell, double sw) {
    SaturationSample sample = new SaturationSample();
    read(regions[cell].pcow(), cell, PCOW, sw, sample);
    return sample.value;
  }

  public double pcgo(int cell, double sg) {
    SaturationSample sample = new SaturationSample();
    read(regions[cell].pcgo(), cell, PCGO, sg, sample);
    return sample.value;
  }

  /** Sets the sample to a cell's functions at these saturations. */
  public void evaluate(int cell, double sw, double sg, SaturationSample sample) {
    SaturationRegion region = regions[cell];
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
    double swl = connateWater[cell];
    double displaced = sg + (sw > swl ? sw - swl : 0);
    read(regions[cell].krow(), cell, KROW, swl + displaced, sample);
    double krow = sample.value;
    double krowSlope = sample.slope;
    if (sg <= 0) {
      sample.kro = krow;
      sample.kroBySw = sw < swl ? 0 : krowSlope;
      sample.kroBySg = krowSlope;
      return;
    }
    read(regions[cell].krog(), cell, KROG, displaced, sample);
    double perDisplaced = 1 / (displaced + NARROWEST);
    double gasShare = sg * perDisplaced;
    double gap = sample.value - krow;
    double common = krowSlope + gasShare * (sample.slope - krowSlope - gap * perDisplaced);
    sample.kro = krow + gasShare * gap;
    sample.kroBySw = sw < swl ? 0 : common;
    sample.kroBySg = common + gap * perDisplaced;
  }

  private void stoneOil(int cell, double sw, double sg, SaturationSample sample) {
    double swl = connateWater[cell];
    read(regions[cell].krow(), cell, KROW, swl, sample);
    double most = Math.max(sample.value, Double.MIN_NORMAL);
    read(regions[cell].krow(), cell, KROW, sw, sample);
    double w = sample.value / most;
    double wSlope = sample.slope / most;
    read(regions[cell].krog(), cell, KROG, sg, sample);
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
    double x = saturation;
    double stretch = 1;
    double factor = 1;
    if (scaling.length > 0) {
      int at = (cell * CURVES + curve) * STRIDE;
      double offset = saturation - scaling[at];
      stretch = scaling[at + (offset < 0 ? 2 : 3)];
      factor = scaling[at + FACTOR];
      x = scaling[at + 1] + stretch * offset;
    }
    int segment = table.segment(x);
    sample.value = factor * table.at(segment, x);
    sample.slope = factor * stretch * table.slope(segment);
  }
}
