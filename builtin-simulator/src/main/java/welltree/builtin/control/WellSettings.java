package welltree.builtin.control;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.builtin.schedule.WellInstructions;
import welltree.builtin.schedule.WellLimits;
import welltree.builtin.schedule.WellStatus;
import welltree.builtin.wells.CellConnection;
import welltree.builtin.wells.RateLimit;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.Voidage;
import welltree.builtin.wells.WellSetting;
import welltree.engine.field.ControlMode;

/** Turns the schedule's limits into those that a kernel takes. */
final class WellSettings {
  private WellSettings() {}

  /** A limit of a producer or a group of them, or of an injector's own phase. */
  static RateLimit limit(ControlMode mode, double most, boolean producer, WellPotentials kernel) {
    return switch (mode) {
      case OIL -> new RateLimit(1, 0, 0, most);
      case WATER -> new RateLimit(0, 1, 0, most);
      case GAS -> new RateLimit(0, 0, 1, most);
      case LIQUID -> new RateLimit(1, 1, 0, most);
      case RESERVOIR -> {
        Voidage voidage = kernel.voidage();
        yield new RateLimit(
            voidage.oil(), voidage.water(), producer ? voidage.gas() : voidage.injectedGas(), most);
      }
    };
  }

  /**
   * The setting of a well that is not shut.
   *
   * @param efficiency its own times those of its groups
   * @param gradient the weight of its fluid in Pa/m, between its reference depth and a table's
   *     datum
   */
  static WellSetting of(
      WellInstructions well,
      WellStatus status,
      List<CellConnection> perforations,
      double efficiency,
      double gradient,
      WellPotentials kernel) {
    WellLimits limits = well.limits();
    WellLimits.TubingHeadLimit head = limits.tubingHead();
    double depth = well.connections().referenceDepth();
    return new WellSetting(
        duty(limits.injected()),
        perforations,
        depth,
        well.connections().crossflow(),
        status == WellStatus.STOPPED
            ? List.of(new RateLimit(1, 1, 1, 0))
            : rateLimits(limits, kernel),
        limits.bhp(),
        head == null
            ? null
            : rates ->
                head.table().bhp(rates, head.pressure(), head.lift())
                    + gradient * (depth - head.table().datum()),
        efficiency,
        well.connections().segments());
  }

  static WellSetting.Duty duty(@Nullable ControlMode injected) {
    if (injected == null) {
      return WellSetting.Duty.PRODUCE;
    }
    return injected == ControlMode.GAS
        ? WellSetting.Duty.INJECT_GAS
        : WellSetting.Duty.INJECT_WATER;
  }

  private static List<RateLimit> rateLimits(WellLimits limits, WellPotentials kernel) {
    List<RateLimit> rates = new ArrayList<>();
    limits
        .rates()
        .forEach((mode, most) -> rates.add(limit(mode, most, limits.isProducer(), kernel)));
    SurfaceRates observed = limits.observed();
    if (observed != null) {
      RateLimit voidage = limit(ControlMode.RESERVOIR, 0, true, kernel);
      rates.add(voidage.withMost(Math.max(0, voidage.of(observed))));
    }
    return rates;
  }
}
