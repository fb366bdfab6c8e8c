package welltree.builtin.oilwater.model;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import welltree.builtin.saturation.SaturationRegion;
import welltree.builtin.table.Curve;

/**
 * A region's curves of oil and water on common rows, for the hot loops. Look-ups take the table's
 * segment, which callers keep for each cell because it seldom changes.
 */
public final class SaturationTable {
  /** Where neither phase can move, oil gets this, so that the water's share stays defined. */
  private static final double TRACE = 1e-12;

  /** The rows of SWFN and SOF2 that meet at one saturation differ by rounding, far below this. */
  private static final double GRAIN = 1e-9;

  /** With one beyond each end of the water's table, where the curves stay level. */
  private final double[] knots;

  private final double[] water;
  private final double[] oil;
  private final double[] capillary;
  private final double[] waterSlope;
  private final double[] oilSlope;
  private final double[] capillarySlope;
  private final double critical;
  private final double flooded;

  SaturationTable(SaturationRegion region) {
    Curve krw = region.krw();
    DoubleStream ofOil =
        region
            .krow()
            .xs()
            .filter(sw -> sw > krw.firstX() && sw < krw.lastX())
            .filter(sw -> krw.xs().allMatch(own -> Math.abs(own - sw) > GRAIN));
    knots =
        DoubleStream.concat(DoubleStream.of(-1, 2), DoubleStream.concat(krw.xs(), ofOil))
            .sorted()
            .toArray();
    double[] rows =
        Arrays.stream(knots).map(sw -> Math.max(krw.firstX(), Math.min(krw.lastX(), sw))).toArray();
    water = Arrays.stream(rows).map(krw::at).toArray();
    oil = Arrays.stream(rows).map(region.krow()::at).toArray();
    Arrays.setAll(oil, k -> oil[k] > TRACE ? oil[k] : water[k] > 0 ? 0 : TRACE);
    capillary = Arrays.stream(rows).map(region.pcow()::at).toArray();
    waterSlope = slopes(water);
    oilSlope = slopes(oil);
    capillarySlope = slopes(capillary);
    critical = water[0] == 0 ? Curve.clamped(knots, water).endOfZeros() : Double.NEGATIVE_INFINITY;
    flooded =
        oil[oil.length - 1] == 0
            ? Curve.clamped(knots, oil).startOfZeros()
            : Double.POSITIVE_INFINITY;
  }

  private double[] slopes(double[] values) {
    return Arrays.stream(knots).map(Curve.clamped(knots, values)::slopeAt).toArray();
  }

  /** The saturation up to which water cannot move. */
  public double criticalSaturation() {
    return critical;
  }

  /** The saturation from which oil cannot move. */
  public double floodedSaturation() {
    return flooded;
  }

  boolean hasCapillaryPressure() {
    return Arrays.stream(capillary).anyMatch(pc -> pc != 0);
  }

  /** The segment that holds a saturation, found by walking from {@code hint}. */
  public int segment(double saturation, int hint) {
    int segment = hint;
    while (saturation < knots[segment] && segment > 0) {
      segment--;
    }
    while (saturation > knots[segment + 1] && segment < knots.length - 2) {
      segment++;
    }
    return segment;
  }

  public double krw(int segment, double saturation) {
    return water[segment] + waterSlope[segment] * (saturation - knots[segment]);
  }

  public double kro(int segment, double saturation) {
    return oil[segment] + oilSlope[segment] * (saturation - knots[segment]);
  }

  /** Oil pressure less water pressure. */
  public double capillaryPressure(int segment, double saturation) {
    return capillary[segment] + capillarySlope[segment] * (saturation - knots[segment]);
  }

  public double capillarySlope(int segment) {
    return capillarySlope[segment];
  }

  /**
   * Solves a cell's implicit water balance, V S + Q f(S) = W with f = krw / (krw + m kro). Its left
   * side rises with S, and within a segment it is a quadratic, so the solution is exact.
   *
   * @param kept V, the volume that stays in the cell
   * @param passed Q, the volume that leaves it
   * @param waterVolume W, the water that it held or received
   * @param viscosityRatio m, water's viscosity over oil's
   * @param segments the cells' segments, of which that of {@code cell} is read and updated
   * @return f, water's share of what leaves
   */
  public double waterShare(
      double kept,
      double passed,
      double waterVolume,
      double viscosityRatio,
      int[] segments,
      int cell) {
    if (waterVolume <= kept * critical) {
      return 0;
    }
    if (waterVolume - passed >= kept * flooded) {
      return 1;
    }
    int k = segments[cell];
    while (k < knots.length - 2 && excess(k + 1, kept, passed, waterVolume, viscosityRatio) < 0) {
      k++;
    }
    while (k > 0 && excess(k, kept, passed, waterVolume, viscosityRatio) > 0) {
      k--;
    }
    segments[cell] = k;
    double total = water[k] + viscosityRatio * oil[k];
    double totalSlope = waterSlope[k] + viscosityRatio * oilSlope[k];
    double surplus = kept * knots[k] - waterVolume;
    double a = kept * totalSlope;
    double b = kept * total + surplus * totalSlope + passed * waterSlope[k];
    double c = surplus * total + passed * water[k];
    // The root is −2c/d, and d cancels in f.
    double d = b + Math.sqrt(Math.abs(b * b - 4 * a * c));
    return (water[k] * d - 2 * c * waterSlope[k]) / (total * d - 2 * c * totalSlope);
  }

  /** Has the sign of V S + Q f(S) − W at a knot. */
  private double excess(int k, double kept, double passed, double waterVolume, double ratio) {
    return (kept * knots[k] - waterVolume) * (water[k] + ratio * oil[k]) + passed * water[k];
  }
}
