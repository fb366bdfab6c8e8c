package welltree.builtin.schedule;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import welltree.bridge.deck.Deck;
import welltree.bridge.wells.WellControl;
import welltree.bridge.wells.WellTarget;
import welltree.builtin.wells.SurfaceRates;
import welltree.engine.field.ControlMode;
import welltree.engine.field.Role;
import welltree.engine.units.UnitSystem;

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

  /** Takes the lift tables by keyword and number. */
  static WellLimits of(WellControl control, Deck deck, Map<String, LiftTable> tables) {
    UnitSystem units = deck.units();
    boolean producer = control.role() == Role.PRODUCER;
    String phase = control.phase() == ControlMode.GAS ? "GAS" : "WATER";
    if (!producer && !deck.declares(phase)) {
      throw control
          .source()
          .error(
              "the well injects %s, but the deck has no %s. Correct item 2."
                  .formatted(control.phase().label(), phase));
    }
    Map<ControlMode, Double> rates = new EnumMap<>(ControlMode.class);
    SurfaceRates observed = null;
    if (control.isObservedVoidage()) {
      observed =
          new SurfaceRates(
              control.observed(ControlMode.OIL, units),
              control.observed(ControlMode.WATER, units),
              control.observed(ControlMode.GAS, units));
    } else {
      for (ControlMode mode : ControlMode.values()) {
        control
            .value(WellTarget.of(mode), units)
            .ifPresent(rate -> rates.put(mode, Math.max(0, rate)));
      }
    }
    String controlling = producer ? control.source().word(3, "") : "";
    if (rates.keySet().stream()
        .filter(mode -> WellTarget.of(mode).name().equals(controlling))
        .anyMatch(mode -> rates.getOrDefault(mode, 0.0) == 0)) {
      // Zero for the rate that controls a well stops it, even if that phase would not flow.
      rates.putAll(Map.of(ControlMode.LIQUID, 0.0, ControlMode.GAS, 0.0));
    }
    return new WellLimits(
        producer ? null : control.phase(),
        control.bhp(units),
        rates,
        observed,
        tubingHead(control, units, tables));
  }

  public boolean isProducer() {
    return injected == null;
  }

  private static @Nullable TubingHeadLimit tubingHead(
      WellControl control, UnitSystem units, Map<String, LiftTable> tables) {
    double pressure = control.value(WellTarget.THP, units).orElse(0);
    if (pressure <= 0) {
      return null;
    }
    String keyword = control.role() == Role.PRODUCER ? "VFPPROD" : "VFPINJ";
    int number = (int) control.number(WellTarget.VFP).orElse(0);
    LiftTable table = tables.get(keyword + number);
    if (table == null) {
      throw control
          .source()
          .error(
              "a THP limit needs a lift table, and no %s before it has the number %s. Give the table, or correct its number."
                  .formatted(keyword, number));
    }
    return new TubingHeadLimit(pressure, table, control.number(WellTarget.LIFT).orElse(0));
  }
}
