package welltree.builtin.blackoil.wells;

import java.util.Arrays;
import java.util.List;
import welltree.builtin.blackoil.state.FieldState;
import welltree.builtin.blackoil.state.FluidCell;
import welltree.builtin.wells.CellConnection;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellSegments;
import welltree.builtin.wells.WellSegments.Segment;
import welltree.builtin.wells.WellSetting;
import welltree.engine.units.Units;

/**
 * What friction and valves do to a multi-segment well's inflow. A segment that carries Q of
 * reservoir volume loses R Q + K Q |Q| of pressure. R and K follow from the mixture that it last
 * carried, with its phases moving as one.
 */
final class SegmentFlow {
  private static final int MOST_ITERATIONS = 60;
  private static final double TOLERANCE = 1e-9;
  private static final double LAMINAR_REYNOLDS_NUMBER = 2000;

  private final List<Segment> segments;
  private final int[] outlet;
  private final int[] segmentOf;

  /** How many perforations feed each segment, directly or through others. */
  private final int[] feeders;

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
    segmentOf =
        perforations.stream()
            .mapToInt(each -> well.segmentOfCell().getOrDefault(each.cell(), 0))
            .toArray();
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

  /** Sets R and K from the perforations' last fluxes. The pressure is NaN before the first. */
  void measure(FieldState field, WellSetting setting, double[] flux, double[] head, double bhp) {
    SurfaceRates[] carried = new SurfaceRates[outlet.length];
    Arrays.fill(carried, SurfaceRates.NONE);
    double[] volume = new double[outlet.length];
    double[] viscous = new double[outlet.length];
    double[] level = new double[outlet.length];
    for (int k = 0; k < flux.length; k++) {
      FluidCell cell = field.cells[setting.perforations().get(k).cell()];
      double weight =
          Math.abs(flux[k]) + setting.perforations().get(k).factor() * cell.totalMobility();
      SurfaceRates content = BlackOilInflow.content(setting.duty(), cell).times(weight);
      for (int s = segmentOf[k]; s > 0; s = outlet[s]) {
        carried[s] = carried[s].plus(content);
        volume[s] += weight;
        viscous[s] += weight * viscosity(setting, cell);
        level[s] +=
            weight
                * (Double.isNaN(bhp) ? cell.pressure : bhp + head[k] + pressure[s] - pressure[0]);
      }
    }
    var fluids = field.fluids(setting.perforations().get(0).cell());
    for (int s = 1; s < outlet.length; s++) {
      if (volume[s] > 0) {
        SurfaceRates rates = carried[s];
        double at = Math.max(level[s] / volume[s], Units.ATMOSPHERE);
        double massRate = fluids.mass(rates.oil(), rates.water(), rates.gas());
        double density = fluids.mixtureDensity(at, rates.oil(), rates.water(), rates.gas());
        setLosses(s, massRate, massRate / volume[s], density, viscous[s] / volume[s]);
      }
    }
  }

  private static double viscosity(WellSetting setting, FluidCell cell) {
    return switch (setting.duty()) {
      case INJECT_WATER -> 1 / cell.waterFluidity;
      case INJECT_GAS -> 1 / cell.gasFluidity;
      case PRODUCE, SHUT -> cell.totalPermeability() / cell.totalMobility();
    };
  }

  /** Friction is 2 f L w² / (A² D ρ) for a mass rate w, with Fanning's f from Haaland's formula. */
  private void setLosses(
      int s, double massRate, double massPerVolume, double density, double viscosity) {
    Segment pipe = segments.get(s);
    double friction = 2 * pipe.length() / (pipe.area() * pipe.area() * pipe.diameter() * density);
    double reynoldsPerMassRate = pipe.diameter() / (pipe.area() * viscosity);
    double reynolds = massRate * reynoldsPerMassRate;
    double fanning = 0;
    linear[s] = 0;
    if (reynolds < LAMINAR_REYNOLDS_NUMBER) {
      linear[s] = 16 * friction * massPerVolume / reynoldsPerMassRate;
    } else {
      double rough = StrictMath.pow(pipe.roughness() / (3.7 * pipe.diameter()), 10.0 / 9);
      double root = 3.6 * StrictMath.log10(6.9 / reynolds + rough);
      fanning = 1 / (root * root);
    }
    quadratic[s] =
        (fanning * friction + pipe.valveLoss() / density) * massPerVolume * massPerVolume;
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
