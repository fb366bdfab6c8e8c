package welltree.builtin.fluid;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Relative permeabilities and capillary pressure against water saturation: linear between the rows
 * and constant beyond them. Look-ups take the table's segment, which callers keep for each cell
 * because it seldom changes.
 */
public final class SaturationTable {
  /** Where neither phase can move, oil gets this, so that the water's share stays defined. */
  private static final double TRACE = 1e-12;

  private final double[] knots;
  private final Polyline water;
  private final Polyline oil;
  private final Polyline capillary;
  private final double critical;
  private final double flooded;

  /** Takes the columns of SWOF, in SI, with rising saturations. */
  public SaturationTable(double[] saturations, double[] krw, double[] kro, double[] pc) {
    int rows = saturations.length;
    knots = new double[rows + 2];
    System.arraycopy(saturations, 0, knots, 1, rows);
    knots[0] = -1;
    knots[rows + 1] = 2;
    IntUnaryOperator row = knot -> Math.max(0, Math.min(rows - 1, knot - 1));
    water = new Polyline(knots, k -> krw[row.applyAsInt(k)]);
    oil =
        new Polyline(knots, k -> Math.max(kro[row.applyAsInt(k)], water.values[k] > 0 ? 0 : TRACE));
    capillary = new Polyline(knots, k -> pc[row.applyAsInt(k)]);
    int dry = 0;
    while (dry < rows + 1 && water.values[dry + 1] == 0) {
      dry++;
    }
    critical = water.values[dry] == 0 ? knots[dry] : Double.NEGATIVE_INFINITY;
    int wet = rows + 1;
    while (wet > 0 && oil.values[wet - 1] == 0) {
      wet--;
    }
    flooded = oil.values[wet] == 0 ? knots[wet] : Double.POSITIVE_INFINITY;
  }

  public double lowestSaturation() {
    return knots[1];
  }

  public double highestSaturation() {
    return knots[knots.length - 2];
  }

  /** The saturation up to which water cannot move. */
  public double criticalSaturation() {
    return critical;
  }

  /** The saturation from which oil cannot move. */
  public double floodedSaturation() {
    return flooded;
  }

  public boolean hasCapillaryPressure() {
    return Arrays.stream(capillary.values).anyMatch(pc -> pc != 0);
  }

  public int segment(double saturation, int hint) {
    return Polyline.segment(knots, saturation, hint);
  }

  public double krw(int segment, double saturation) {
    return water.at(segment, saturation - knots[segment]);
  }

  public double kro(int segment, double saturation) {
    return oil.at(segment, saturation - knots[segment]);
  }

  /** Oil pressure less water pressure. */
  public double capillaryPressure(int segment, double saturation) {
    return capillary.at(segment, saturation - knots[segment]);
  }

  public double capillarySlope(int segment) {
    return capillary.slopes[segment];
  }

  /** The saturation at which the capillary pressure is {@code pc}, or the nearer end. */
  public double saturationAt(double pc) {
    if (pc > capillary.values[1]) {
      return lowestSaturation();
    }
    for (int k = 1; k < knots.length - 2; k++) {
      if (capillary.values[k + 1] < pc) {
        return knots[k] + (pc - capillary.values[k]) / capillary.slopes[k];
      }
    }
    return highestSaturation();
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
    double total = water.values[k] + viscosityRatio * oil.values[k];
    double totalSlope = water.slopes[k] + viscosityRatio * oil.slopes[k];
    double surplus = kept * knots[k] - waterVolume;
    double a = kept * totalSlope;
    double b = kept * total + surplus * totalSlope + passed * water.slopes[k];
    double c = surplus * total + passed * water.values[k];
    // The root is −2c/d, and d cancels in f.
    double d = b + Math.sqrt(Math.abs(b * b - 4 * a * c));
    return (water.values[k] * d - 2 * c * water.slopes[k]) / (total * d - 2 * c * totalSlope);
  }

  /** Has the sign of V S + Q f(S) − W at a knot. */
  private double excess(int k, double kept, double passed, double waterVolume, double ratio) {
    return (kept * knots[k] - waterVolume) * (water.values[k] + ratio * oil.values[k])
        + passed * water.values[k];
  }
}
