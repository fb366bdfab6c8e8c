package welltree.builtin.schedule;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import welltree.builtin.wells.SurfaceRates;
import welltree.engine.field.ControlMode;

/**
 * A well's own targets and limits. It flows as fast as all of them allow.
 *
 * @param injected WATER or GAS; null for a producer
 * @param bhp in Pa
 * @param rates in m³/s while it is on stream
 * @param observed the rates of a history, if their reservoir volume is the target
 */
public record WellLimits(
    @Nullable ControlMode injected,
    double bhp,
    Map<ControlMode, Double> rates,
    @Nullable SurfaceRates observed,
    @Nullable TubingHeadLimit tubingHead) {
  /**
   * A limit on the pressure at the wellhead.
   *
   * @param lift the artificial lift quantity, as the deck writes it
   */
  public record TubingHeadLimit(double pressure, LiftTable table, double lift) {}

  public WellLimits {
    // Sorted, so that limits apply in the same order in every run.
    rates = Collections.unmodifiableMap(new TreeMap<>(rates));
  }

  public boolean isProducer() {
    return injected == null;
  }
}
