package welltree.builtin.saturation;

import static welltree.builtin.saturation.CellCurves.KRG;
import static welltree.builtin.saturation.CellCurves.KROG;
import static welltree.builtin.saturation.CellCurves.KROW;
import static welltree.builtin.saturation.CellCurves.KRW;
import static welltree.builtin.saturation.CellCurves.NARROWEST;
import static welltree.builtin.saturation.CellCurves.PCGO;
import static welltree.builtin.saturation.CellCurves.PCOW;

import java.util.function.IntFunction;

/**
 * Scanning curves between drainage and imbibition, after Carlson (1981) and Killough (1976).
 *
 * <p>A cell has two pairs of phases: oil with water, and gas with liquid. In each, n is the
 * saturation of the phase that does not wet the rock, and the turning point is the largest n so
 * far. Below it, the curves leave those of drainage, and they are retraced when n rises again.
 */
public final class Hysteresis {
  /** The curve of the phase that does not wet the rock. */
  public enum NonWetting {
    DRAINAGE,
    /** The imbibition curve, shifted to pass through the turning point. */
    CARLSON,
    /** The imbibition curve, stretched from Land's trapped saturation to the turning point. */
    KILLOUGH
  }

  /** The curve of the wetting phase. */
  public enum Wetting {
    DRAINAGE,
    IMBIBITION,
    KILLOUGH
  }

  /**
   * EHYSTR.
   *
   * @param capillary whether capillary pressures scan too
   * @param curvature Killough's ε for those
   * @param wettingExponent how the wetting phase's gain grows with the trapped saturation
   * @param trapping what corrects Land's formula for turning points far below the largest n
   */
  public record Rules(
      NonWetting nonWetting,
      Wetting wetting,
      boolean capillary,
      double curvature,
      double wettingExponent,
      double trapping) {}

  private static final int OIL = 0;
  private static final int GAS = 1;

  /** For each pair in {@link #ends}: the critical n of drainage and imbibition, and the largest. */
  private static final int ENDS = 3;

  /** For each pair in {@link #state}. The imbibition curves are read at ORIGIN + STRETCH n. */
  private static final int TURN = 0;

  private static final int ORIGIN = 1;
  private static final int STRETCH = 2;
  private static final int WEIGHT = 3;
  private static final int TRAPPED = 4;
  private static final int CAPILLARY_TURN = 5;
  private static final int WETTING_BASE = 6;
  private static final int WETTING_WEIGHT = 7;
  private static final int STATES = 8;

  private static final int MOST_ITERATIONS = 40;
  private static final double TOLERANCE = 1e-7;

  private final Rules rules;
  private final CellCurves drainage;
  private final CellCurves imbibition;

  /** Without oil, the curves along the water saturation belong to the gas's pair. */
  private final int pairOfWater;

  private final float[] ends;
  private final float[] state;

  /** Takes each cell's end points of drainage and of imbibition. No cell has turned yet. */
  public Hysteresis(
      Rules rules,
      boolean oil,
      CellCurves drainage,
      IntFunction<EndPoints> drainageEnds,
      CellCurves imbibition,
      IntFunction<EndPoints> imbibitionEnds) {
    this.rules = rules;
    this.drainage = drainage;
    this.imbibition = imbibition;
    pairOfWater = oil ? OIL : GAS;
    ends = new float[2 * ENDS * drainage.cells()];
    state = new float[2 * STATES * drainage.cells()];
    for (int cell = 0; cell < drainage.cells(); cell++) {
      EndPoints first = drainageEnds.apply(cell);
      EndPoints second = imbibitionEnds.apply(cell);
      double[] own = {
        first.sowcr(),
        second.sowcr(),
        1 - first.swl() - first.sgl(),
        first.sgcr(),
        second.sgcr(),
        first.sgu()
      };
      for (int at = 0; at < own.length; at++) {
        ends[own.length * cell + at] = (float) own[at];
      }
    }
  }

  /** One with turning points of its own, for a run. */
  Hysteresis(Hysteresis other) {
    rules = other.rules;
    drainage = other.drainage;
    imbibition = other.imbibition;
    pairOfWater = other.pairOfWater;
    ends = other.ends;
    state = other.state.clone();
  }

  /** That of these cells, numbered in this order, whose curves of drainage are given. */
  Hysteresis(Hysteresis all, int[] cells, CellCurves drainage) {
    rules = all.rules;
    this.drainage = drainage;
    imbibition = all.imbibition.of(cells);
    pairOfWater = all.pairOfWater;
    ends = all.drainage.rowsOf(all.ends, cells);
    state = all.drainage.rowsOf(all.state, cells);
  }

  /** Moves a cell's turning points to these saturations, where they go beyond them. */
  void remember(int cell, double sw, double so, double sg, SaturationSample scratch) {
    if (pairOfWater == OIL) {
      remember(cell, OIL, (float) so, (float) (1 - sw), scratch);
    }
    remember(cell, GAS, (float) sg, (float) sg, scratch);
  }

  private void remember(int cell, int pair, float n, float capillaryN, SaturationSample scratch) {
    int at = (2 * cell + pair) * STATES;
    state[at + CAPILLARY_TURN] = Math.max(state[at + CAPILLARY_TURN], capillaryN);
    if (n > state[at + TURN]) {
      turnAt(cell, pair, n, scratch);
    }
  }

  private void turnAt(int cell, int pair, float turn, SaturationSample scratch) {
    int at = (2 * cell + pair) * STATES;
    double critical = ends[(2 * cell + pair) * ENDS];
    double residual = ends[(2 * cell + pair) * ENDS + 1];
    double largest = ends[(2 * cell + pair) * ENDS + 2];
    double mobile = Math.max(turn - critical, 0);
    double land = 1 / (residual - critical + 1e-12) - 1 / Math.max(largest - critical, NARROWEST);
    double trapped = critical + mobile / (1 + rules.trapping * (largest - turn) + land * mobile);
    state[at + TURN] = turn;
    state[at + TRAPPED] = (float) trapped;
    int curve = pair == OIL ? KROW : KRG;
    double reached = value(drainage, cell, curve, turn, scratch);
    if (reached <= 0) {
      // A phase that has not flowed traps nothing.
      state[at + WEIGHT] = 0;
    } else if (rules.nonWetting == NonWetting.CARLSON) {
      double guess = turn + state[at + ORIGIN];
      state[at + ORIGIN] = (float) (imbibedSaturation(cell, curve, reached, guess, scratch) - turn);
      state[at + STRETCH] = 1;
      state[at + WEIGHT] = 1;
    } else {
      double stretch = (largest - residual) / Math.max(turn - trapped, NARROWEST);
      state[at + ORIGIN] = (float) (residual - stretch * trapped);
      state[at + STRETCH] = (float) stretch;
      state[at + WEIGHT] = (float) (reached / value(drainage, cell, curve, largest, scratch));
    }
    if (rules.wetting == Wetting.KILLOUGH) {
      int wetting = pair == pairOfWater ? KRW : KROG;
      double first = value(imbibition, cell, wetting, largest, scratch);
      double last = value(imbibition, cell, wetting, residual, scratch);
      double gain = last - value(drainage, cell, wetting, residual, scratch);
      double share = StrictMath.pow(trapped / Math.max(residual, NARROWEST), rules.wettingExponent);
      double end = value(drainage, cell, wetting, trapped, scratch) + gain * share;
      double start = value(drainage, cell, wetting, turn, scratch);
      double weight = (end - start) / Math.max(last - first, NARROWEST);
      state[at + WETTING_BASE] = (float) (start - weight * first);
      state[at + WETTING_WEIGHT] = (float) weight;
    }
  }

  /** The least n at which the imbibition curve has a value, or its largest: by Newton's method. */
  private double imbibedSaturation(
      int cell, int curve, double wanted, double guess, SaturationSample scratch) {
    double target = Math.min(wanted, value(imbibition, cell, curve, 1, scratch));
    double low = 0;
    double high = 1;
    double n = Math.max(low, Math.min(guess, high));
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double excess = value(imbibition, cell, curve, n, scratch) - target;
      low = excess < 0 ? n : low;
      high = excess < 0 ? high : n;
      double next = n - excess / (curve < KRG ? -scratch.slope : scratch.slope);
      if (Math.abs(next - n) < TOLERANCE) {
        return next;
      }
      n = next > low && next < high ? next : 0.5 * (low + high);
    }
    return n;
  }

  private double value(CellCurves curves, int cell, int curve, double n, SaturationSample sample) {
    read(curves, cell, curve, n, sample);
    return sample.value;
  }

  /** Reads a curve at n. The slope is along the curve's own saturation. */
  private void read(CellCurves curves, int cell, int curve, double n, SaturationSample sample) {
    // Oil's curve in gas is one of the oil's saturation, whatever the connate water is.
    double shift = curve == KROG ? drainage.connateWater(cell) - curves.connateWater(cell) : 0;
    curves.read(cell, curve, curve < KRG ? 1 - n : n + shift, sample);
  }

  /** Sets the sample's value and slope to those of the curve that a cell is on. */
  void read(int cell, int curve, double saturation, SaturationSample sample) {
    int at = (2 * cell + (curve < KRG ? pairOfWater : GAS)) * STATES;
    double n = curve < KRG ? 1 - saturation : saturation;
    boolean wets = curve == KRW || curve == KROG;
    boolean scans = n < state[at + TURN] && state[at + WEIGHT] > 0;
    if (curve == PCOW || curve == PCGO) {
      drainage.read(cell, curve, saturation, sample);
      if (rules.capillary && n < state[at + CAPILLARY_TURN]) {
        scanPressure(cell, curve, n, at, sample);
      }
    } else if (wets && rules.wetting == Wetting.IMBIBITION) {
      read(imbibition, cell, curve, n, sample);
    } else if (scans
        && (wets ? rules.wetting == Wetting.KILLOUGH : rules.nonWetting != NonWetting.DRAINAGE)) {
      read(imbibition, cell, curve, state[at + ORIGIN] + state[at + STRETCH] * n, sample);
      double weight = state[at + (wets ? WETTING_WEIGHT : WEIGHT)];
      sample.value = weight * sample.value + (wets ? state[at + WETTING_BASE] : 0);
      sample.slope *= weight * state[at + STRETCH];
    } else {
      drainage.read(cell, curve, saturation, sample);
    }
  }

  /**
   * Pc = Pcd + F (Pci − Pcd), where F rises from 0 at the turning point to 1 at the trapped
   * saturation. The sample comes with Pcd. Pci is scaled to meet it at the largest n.
   */
  private void scanPressure(int cell, int curve, double n, int at, SaturationSample sample) {
    double drained = sample.value;
    double drainedSlope = sample.slope;
    double way = state[at + CAPILLARY_TURN] - n;
    double whole = state[at + CAPILLARY_TURN] - state[at + TRAPPED];
    double share = 1;
    double shareByWay = 0;
    if (way < whole) {
      double scale = (whole + rules.curvature) / (whole * (way + rules.curvature));
      share = scale * way;
      shareByWay = scale * rules.curvature / (way + rules.curvature);
    }
    double highest = imbibition.largestPressure(cell, curve);
    double weight = highest > 0 ? drainage.largestPressure(cell, curve) / highest : 1;
    read(imbibition, cell, curve, n, sample);
    double gap = weight * sample.value - drained;
    sample.value = drained + share * gap;
    sample.slope =
        drainedSlope
            + share * (weight * sample.slope - drainedSlope)
            + (curve < KRG ? shareByWay : -shareByWay) * gap;
  }
}
