package welltree.tests.generated;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import welltree.engine.simulation.Production.WellTotals;

/**
 * How far one total of one well is from Flow's.
 *
 * @param share of Flow's total, or of a quarter of the field's oil (for gas, of its gas) if that is
 *     more
 */
public record Deviation(String well, Phase phase, double ours, double flows, double share) {
  /** What a well produces or injects, with the share by which it may differ. */
  public enum Phase {
    OIL(0.05),
    WATER(0.1),
    GAS(0.1),
    INJECTED_WATER(0.1),
    INJECTED_GAS(0.1);

    private final double tolerance;

    Phase(double tolerance) {
      this.tolerance = tolerance;
    }

    double of(WellTotals totals) {
      return switch (this) {
        case OIL -> totals.oil();
        case WATER -> totals.water();
        case GAS -> totals.gas();
        case INJECTED_WATER -> totals.injected();
        case INJECTED_GAS -> totals.gasInjected();
      };
    }
  }

  /**
   * A field without oil measures water against the reservoir volume of its gas, about this for each
   * sm³.
   */
  private static final double GAS_VOLUME_FACTOR = 0.005;

  /** A total of fewer m³ than this is no flow. */
  private static final double ROUNDING = 1;

  /** Every well's and phase's. */
  public static List<Deviation> between(
      Map<String, WellTotals> ours, Map<String, WellTotals> flows) {
    double oil = flows.values().stream().mapToDouble(WellTotals::oil).sum();
    double gas = flows.values().stream().mapToDouble(WellTotals::gas).sum();
    Set<String> wells = new TreeSet<>(ours.keySet());
    wells.addAll(flows.keySet());
    List<Deviation> all = new ArrayList<>();
    for (String well : wells) {
      for (Phase phase : Phase.values()) {
        double own = phase.of(ours.getOrDefault(well, WellTotals.NONE));
        double reference = phase.of(flows.getOrDefault(well, WellTotals.NONE));
        double field =
            phase == Phase.GAS || phase == Phase.INJECTED_GAS
                ? gas
                : oil > 0 ? oil : GAS_VOLUME_FACTOR * gas;
        double scale = Math.max(Math.max(reference, field / 4), ROUNDING);
        all.add(new Deviation(well, phase, own, reference, (own - reference) / scale));
      }
    }
    return all;
  }

  /** The one that uses most of its tolerance. */
  public static Deviation worst(Map<String, WellTotals> ours, Map<String, WellTotals> flows) {
    return Collections.max(between(ours, flows), comparingDouble(Deviation::excess));
  }

  /** Above 1 if it is beyond its tolerance. */
  public double excess() {
    return Math.abs(share) / phase.tolerance;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%s of %s is %.0f, not %.0f (%+.1f%%)", phase, well, ours, flows, 100 * share);
  }
}
