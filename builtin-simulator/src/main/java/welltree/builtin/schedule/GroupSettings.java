package welltree.builtin.schedule;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import welltree.engine.field.ControlMode;

/**
 * All that the schedule says about one group in one period. Rates are in m³/s.
 *
 * @param parent null for the field
 * @param efficiency the share of the time that it is on stream (GEFAC)
 */
public record GroupSettings(
    @Nullable String parent,
    double efficiency,
    ProductionLimits production,
    Map<ControlMode, InjectionLimits> injection) {

  /**
   * GCONPROD.
   *
   * @param available whether a higher group's limit may cut its rate
   * @param guideRate null if its wells share in a higher target directly, or by the formula
   * @param byFormula whether GUIDERAT gives its guide rate
   */
  public record ProductionLimits(
      Map<ControlMode, Double> rates,
      boolean available,
      @Nullable GuideRate guideRate,
      boolean byFormula) {
    public ProductionLimits {
      rates = Collections.unmodifiableMap(new TreeMap<>(rates));
    }
  }

  /**
   * GCONINJE for one phase. A limit that is not set is infinite.
   *
   * @param reinjection the share of this phase's production in {@code reinjectionGroup}
   * @param voidage the share of the reservoir volume that {@code voidageGroup} produces
   * @param available whether a higher group's limit may cut its rate
   * @param guideRate a surface rate; zero if its wells share in a higher target directly
   */
  public record InjectionLimits(
      double surfaceRate,
      double reservoirRate,
      double reinjection,
      String reinjectionGroup,
      double voidage,
      String voidageGroup,
      boolean available,
      double guideRate) {}

  public GroupSettings {
    injection = Collections.unmodifiableMap(new TreeMap<>(injection));
  }

  /** A group without limits. */
  static GroupSettings under(@Nullable String parent) {
    return new GroupSettings(
        parent, 1, new ProductionLimits(Map.of(), true, null, false), Map.of());
  }
}
