package welltree.builtin.blackoil.wells;

import java.util.Arrays;
import java.util.List;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.fluid.PvtRegion;
import welltree.builtin.wells.CellConnection;
import welltree.builtin.wells.FlowDevice;
import welltree.builtin.wells.Mixture;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellSegments;
import welltree.builtin.wells.WellSegments.Segment;
import welltree.builtin.wells.WellSetting;
import welltree.engine.units.Units;

/**
 * What a multi-segment well's pipes and devices do to its inflow. A segment that carries Q of
 * reservoir volume loses R Q + K Q |Q| of pressure. R, K and the weight of its fluid follow from
 * the mixture that it last carried.
 */
final class SegmentFlow {
  private static final int MOST_ITERATIONS = 60;
  private static final double TOLERANCE = 1e-9;
  private static final double LAMINAR_REYNOLDS_NUMBER = 2000;

  private final List<Segment> segments;
  private final boolean accelerates;
  private final List<WellSegments.Inlet> inlets;
  private final int[] outlet;
  private final int[] segmentOf;

  /** How many perforations feed each segment, directly or through others. */
  private final int[] feeders;

  /** The weight of the fluid between the top segment and each one, in Pa. */
  private final double[] column;

  private final double[] linear;
  private final double[] quadratic;
  private final double[] flow;

  /** Each segment's pressure, less the weight of the fluid above it. */
  private final double[] pressure;

  /** Linearised, a segment carries {@code free − slope × its pressure}. */
  private final double[] free;

  private final double[] slope;

  SegmentFlow(WellSegments well, List<CellConnection> perforations) {
    segments = well.segments();
    outlet = segments.stream().mapToInt(Segment::outlet).toArray();
    accelerates = well.accelerates();
    WellSegments.Inlet top = new WellSegments.Inlet(0, segments.get(0).depth());
    inlets =
        perforations.stream().map(each -> well.inlets().getOrDefault(each.cell(), top)).toList();
    segmentOf = inlets.stream().mapToInt(WellSegments.Inlet::segment).toArray();
    column = new double[outlet.length];
    feeders = new int[outlet.length];
    for (int own : segmentOf) {
      for (int s = own; s > 0; s = outlet[s]) {
        feeders[s]++;
      }
    }
    linear = new double[outlet.length];
    quadratic = new double[outlet.length];
    flow = new double[outlet.length];
    pressure = new double[outlet.length];
    free = new double[outlet.length];
    slope = new double[outlet.length];
  }

  /**
   * Sets R, K and each perforation's head from the last fluxes.
   *
   * @param depth of each cell
   * @param bhp NaN before the first
   * @return the weight of the whole well's mixture, in Pa/m
   */
  double weigh(
      FieldState field,
      double[] depth,
      WellSetting setting,
      double[] flux,
      double bhp,
      double[] head) {
    SurfaceRates[] carried = new SurfaceRates[outlet.length];
    Arrays.fill(carried, SurfaceRates.NONE);
    double[] volume = new double[outlet.length];
    List<CellConnection> perforations = setting.perforations();
    for (int k = 0; k < flux.length; k++) {
      FluidCell cell = field.cells[perforations.get(k).cell()];
      double weight = Math.abs(flux[k]) + perforations.get(k).factor() * cell.totalMobility();
      carried[segmentOf[k]] =
          carried[segmentOf[k]].plus(BlackOilInflow.content(setting.duty(), cell).times(weight));
      volume[segmentOf[k]] += weight;
    }
    PvtRegion fluids = field.fluids(perforations.get(0).cell());
    double[] squaredInflows = new double[outlet.length];
    for (int s = outlet.length - 1; s > 0; s--) {
      carried[outlet[s]] = carried[outlet[s]].plus(carried[s]);
      volume[outlet[s]] += volume[s];
      squaredInflows[outlet[s]] +=
          square(
              massOf(carried[s], fluids)
                  / Math.max(segments.get(s).area(), segments.get(outlet[s]).area()));
    }
    double top = Double.isNaN(bhp) ? field.cells[perforations.get(0).cell()].pressure : bhp;
    double[] gradient = new double[outlet.length];
    for (int s = 0; s < outlet.length; s++) {
      double massRate = massOf(carried[s], fluids);
      if (massRate > 0) {
        double at = Math.max(top + column[s] + pressure[s] - pressure[0], Units.ATMOSPHERE);
        Mixture mixture = Mixture.of(carried[s], fluids, at);
        gradient[s] = Units.STANDARD_GRAVITY * mixture.density();
        setLosses(s, mixture, massRate, massRate / volume[s], squaredInflows[s]);
      }
      column[s] =
          column[outlet[s]]
              + gradient[s] * (segments.get(s).depth() - segments.get(outlet[s]).depth());
    }
    for (int k = 0; k < head.length; k++) {
      int cell = perforations.get(k).cell();
      int s = segmentOf[k];
      double inlet = inlets.get(k).depth();
      head[k] =
          gradient[0] * (segments.get(0).depth() - setting.referenceDepth())
              + column[s]
              + gradient[s] * (inlet - segments.get(s).depth())
              + Units.STANDARD_GRAVITY * field.cells[cell].mobileDensity() * (depth[cell] - inlet);
    }
    return gradient[0];
  }

  private static double massOf(SurfaceRates volumes, PvtRegion fluids) {
    return fluids.mass(volumes.oil(), volumes.water(), volumes.gas());
  }

  private static double square(double value) {
    return value * value;
  }

  /**
   * Friction is 2 f L w² / (A² D ρ) for a mass rate w, with Fanning's f from Haaland's formula.
   * Acceleration is w² / (A² ρ), less the same for the segments that feed it.
   *
   * @param squaredInflows the sum of w² / A² over those
   */
  private void setLosses(
      int s, Mixture mixture, double massRate, double massPerVolume, double squaredInflows) {
    Segment pipe = segments.get(s);
    double density = mixture.density();
    double friction = 2 * pipe.length() / (square(pipe.area()) * pipe.diameter() * density);
    double reynoldsPerMassRate = pipe.diameter() / (pipe.area() * mixture.viscosity());
    double reynolds = massRate * reynoldsPerMassRate;
    double loss = 0;
    linear[s] = 0;
    if (reynolds < LAMINAR_REYNOLDS_NUMBER) {
      linear[s] = 16 * friction * massPerVolume / reynoldsPerMassRate;
    } else {
      double rough = StrictMath.pow(pipe.roughness() / (3.7 * pipe.diameter()), 10.0 / 9);
      loss = friction * square(massRate / (3.6 * StrictMath.log10(6.9 / reynolds + rough)));
    }
    FlowDevice device = pipe.device();
    if (device != null) {
      loss += device.loss(mixture, massRate / density);
    } else if (accelerates) {
      loss += Math.max(0, square(massRate / pipe.area()) - squaredInflows) / density;
    }
    quadratic[s] = loss * square(massPerVolume / massRate);
  }

  /**
   * Finds each perforation's flux by Newton's method, which eliminates the tree from its tips.
   *
   * @param rest the bottom-hole pressure at which each perforation would be at rest, were there no
   *     losses
   * @param way +1 if perforations may only produce, −1 if only inject, 0 if either
   */
  void solve(double[] rest, double[] conductance, double bhp, double way, double[] flux) {
    for (int s = outlet.length - 1; s >= 0; s--) {
      pressure[s] = bhp;
    }
    double change = Double.POSITIVE_INFINITY;
    double size = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS && change > TOLERANCE * size; iteration++) {
      Arrays.fill(free, 0);
      Arrays.fill(slope, 0);
      for (int k = 0; k < rest.length; k++) {
        if (way * (rest[k] - pressure[segmentOf[k]]) >= 0) {
          free[segmentOf[k]] += conductance[k] * (rest[k] - bhp);
          slope[segmentOf[k]] += conductance[k];
        }
      }
      for (int s = outlet.length - 1; s > 0; s--) {
        double damping = 1 / (1 + slope[s] * resistance(s));
        free[s] = damping * (free[s] + slope[s] * quadratic[s] * flow[s] * Math.abs(flow[s]));
        slope[s] *= damping;
        free[outlet[s]] += free[s];
        slope[outlet[s]] += slope[s];
      }
      change = 0;
      size = 0;
      for (int s = 1; s < outlet.length; s++) {
        double next = free[s] - slope[s] * (pressure[outlet[s]] - bhp);
        pressure[s] =
            pressure[outlet[s]] + resistance(s) * next - quadratic[s] * flow[s] * Math.abs(flow[s]);
        change += Math.abs(next - flow[s]);
        size += Math.abs(next);
        flow[s] = next;
      }
    }
    for (int k = 0; k < rest.length; k++) {
      double drawdown = rest[k] - pressure[segmentOf[k]];
      flux[k] = way * drawdown >= 0 ? conductance[k] * drawdown : 0;
    }
  }

  /** The slope of a segment's loss along its flow. */
  private double resistance(int s) {
    return linear[s] + 2 * quadratic[s] * Math.abs(flow[s]);
  }

  /** The resistance of the segments that perforation k alone feeds, such as its valve. */
  double ownResistance(int k) {
    double sum = 0;
    for (int s = segmentOf[k]; s > 0 && feeders[s] == 1; s = outlet[s]) {
      sum += resistance(s);
    }
    return sum;
  }

  /** The slope of the whole well's flow along its drawdown. */
  double conductance() {
    return slope[0];
  }
}
