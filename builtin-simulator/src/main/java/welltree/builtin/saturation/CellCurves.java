package welltree.builtin.saturation;

import java.util.Arrays;
import java.util.List;
import welltree.builtin.table.Curve;

/**
 * Every cell's two-phase curves: its region's, scaled to its end points. Only the deck's reader and
 * the initial state change them; runs share them.
 */
public final class CellCurves {
  /** The curves, in the order of {@link SaturationRegion}. */
  public static final int KRW = 0;

  public static final int KROW = 1;
  public static final int PCOW = 2;
  public static final int KRG = 3;
  public static final int KROG = 4;
  public static final int PCGO = 5;
  private static final int CURVES = 6;

  /**
   * A curve's scaling is five numbers: a saturation of the cell, the table's that it stands for,
   * the stretch below it, the stretch above it, and a factor for the curve's values.
   */
  private static final int STRIDE = 5;

  private static final int FACTOR = 4;

  /**
   * A curve's upper part is four numbers: the saturation s at which it begins, and a, b and c of
   * its value a + b table + c s.
   */
  private static final int UPPER_STRIDE = 4;

  /** End points that coincide count as this far apart. */
  static final double NARROWEST = 1e-6;

  private final SaturationRegion[] regions;
  private final double[] connateWater;

  /** Empty until a cell is scaled. Single precision halves what each step reads from memory. */
  private float[] scaling = new float[0];

  /** Empty until a curve's values are scaled by three points. */
  private float[] upperParts = new float[0];

  /** Takes each cell's region. */
  public CellCurves(List<SaturationRegion> regions) {
    this.regions = regions.toArray(SaturationRegion[]::new);
    connateWater = regions.stream().mapToDouble(region -> region.krw().firstX()).toArray();
  }

  /** The curves of these cells, numbered in this order. */
  CellCurves of(int[] cells) {
    CellCurves chosen = new CellCurves(Arrays.stream(cells).mapToObj(this::region).toList());
    Arrays.setAll(chosen.connateWater, cell -> connateWater[cells[cell]]);
    chosen.scaling = rowsOf(scaling, cells);
    chosen.upperParts = rowsOf(upperParts, cells);
    return chosen;
  }

  /** Of an array with equally many values for each cell, those of some cells. */
  float[] rowsOf(float[] values, int[] cells) {
    int width = values.length / regions.length;
    float[] rows = new float[width * cells.length];
    for (int row = 0; row < cells.length; row++) {
      System.arraycopy(values, width * cells[row], rows, width * row, width);
    }
    return rows;
  }

  public SaturationRegion region(int cell) {
    return regions[cell];
  }

  int cells() {
    return regions.length;
  }

  double connateWater(int cell) {
    return connateWater[cell];
  }

  boolean hasUpperParts() {
    return upperParts.length > 0;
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

  /** Scales a cell's curve to this largest value. NaN leaves it as it is. */
  public void scaleLargest(int cell, int curve, double largest) {
    multiply(cell, curve, largest / largestOfTable(cell, curve));
  }

  /**
   * Scales a relative permeability by three points: it is {@code residual} where the other phase
   * stops flowing, and rises from there to {@code largest}. NaN stands for the table's value.
   */
  public void scaleByThreePoints(
      int cell, int curve, EndPoints own, EndPoints tables, double residual, double largest) {
    if (upperParts.length == 0) {
      upperParts = new float[regions.length * CURVES * UPPER_STRIDE];
      Arrays.fill(upperParts, Float.NaN);
    }
    double tableLow = regions[cell].curve(curve).at(tables.anchors()[curve][1]);
    double tableHigh = largestOfTable(cell, curve);
    double low = Double.isNaN(residual) ? tableLow : residual;
    double high = Double.isNaN(largest) ? tableHigh : largest;
    multiply(cell, curve, low / tableLow);
    double[] anchors = own.anchors()[curve];
    double start = Math.max(anchors[0], Math.min(anchors[1], anchors[2]));
    // Scaled by two saturations, the table is not at its own middle point there.
    SaturationSample reached = new SaturationSample();
    lookUp(regions[cell].curve(curve), (cell * CURVES + curve) * STRIDE, start, 1, reached);
    low = tableLow > 0 ? low * reached.value / tableLow : 0;
    tableLow = reached.value;
    double width = anchors[rises(curve) ? 2 : 0] - start;
    // Where the table is level or ends, the curve runs straight to its largest value.
    boolean shaped = tableHigh - tableLow > NARROWEST;
    double byTable = shaped ? (high - low) / (tableHigh - tableLow) : 0;
    double bySaturation = shaped || Math.abs(width) < NARROWEST ? 0 : (high - low) / width;
    int at = (cell * CURVES + curve) * UPPER_STRIDE;
    upperParts[at] = (float) start;
    upperParts[at + 1] = (float) (low - byTable * tableLow - bySaturation * start);
    upperParts[at + 2] = (float) byTable;
    upperParts[at + 3] = (float) bySaturation;
  }

  /** Multiplies a cell's curve, unless the factor is not finite. */
  public void multiply(int cell, int curve, double factor) {
    if (Double.isFinite(factor)) {
      prepareScaling();
      scaling[(cell * CURVES + curve) * STRIDE + FACTOR] *= (float) factor;
    }
  }

  /** The largest value of a cell's capillary pressure, as it is scaled. */
  public double largestPressure(int cell, int curve) {
    double factor = scaling.length == 0 ? 1 : scaling[(cell * CURVES + curve) * STRIDE + FACTOR];
    return factor * largestOfTable(cell, curve);
  }

  private double largestOfTable(int cell, int curve) {
    Curve table = regions[cell].curve(curve);
    return rises(curve) ? table.lastY() : table.firstY();
  }

  private static boolean rises(int curve) {
    return curve == KRW || curve == KRG || curve == PCGO;
  }

  private void prepareScaling() {
    if (scaling.length == 0) {
      scaling = new float[regions.length * CURVES * STRIDE];
      for (int at = 0; at < scaling.length; at++) {
        scaling[at] = at % STRIDE < 2 ? 0 : 1;
      }
    }
  }

  public double at(int cell, int curve, double saturation) {
    SaturationSample sample = new SaturationSample();
    read(cell, curve, saturation, sample);
    return sample.value;
  }

  /** Sets the sample's value and slope to those of one curve. */
  void read(int cell, int curve, double saturation, SaturationSample sample) {
    Curve table = regions[cell].curve(curve);
    int at = (cell * CURVES + curve) * UPPER_STRIDE;
    boolean upper =
        upperParts.length > 0
            && (rises(curve) ? saturation > upperParts[at] : saturation < upperParts[at]);
    if (upper) {
      lookUp(table, (cell * CURVES + curve) * STRIDE, saturation, upperParts[at + 2], sample);
      sample.value += upperParts[at + 1] + upperParts[at + 3] * saturation;
      sample.slope += upperParts[at + 3];
    } else {
      readPlain(table, cell, curve, saturation, sample);
    }
  }

  /** The same for a curve without an upper part, whose table the caller has at hand. */
  void readPlain(Curve table, int cell, int curve, double saturation, SaturationSample sample) {
    if (scaling.length > 0) {
      int at = (cell * CURVES + curve) * STRIDE;
      lookUp(table, at, saturation, scaling[at + FACTOR], sample);
    } else {
      int segment = table.segment(saturation);
      sample.value = table.at(segment, saturation);
      sample.slope = table.slope(segment);
    }
  }

  private void lookUp(
      Curve table, int at, double saturation, double factor, SaturationSample sample) {
    double offset = saturation - scaling[at];
    double stretch = scaling[at + (offset < 0 ? 2 : 3)];
    double x = scaling[at + 1] + stretch * offset;
    int segment = table.segment(x);
    sample.value = factor * table.at(segment, x);
    sample.slope = factor * stretch * table.slope(segment);
  }
}
