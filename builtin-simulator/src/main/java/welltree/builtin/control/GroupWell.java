package welltree.builtin.control;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import welltree.builtin.schedule.SchedulePeriod;
import welltree.builtin.schedule.WellInstructions;
import welltree.builtin.wells.RateLimit;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellSetting;

/**
 * A flowing well while groups share out their targets. Its rates are means over its time on and off
 * stream, and its phases keep their proportions when it is choked.
 */
final class GroupWell {
  final int number;
  final WellSetting setting;
  final WellInstructions instructions;

  /** Its group and all above it. */
  final List<String> groups;

  /** On its pressure limits alone. */
  final SurfaceRates potential;

  /** In the last time step, or as expected if it stood still. A choke changes the mix of phases. */
  final SurfaceRates recent;

  /** Under its own limits and those that groups have set so far. */
  private SurfaceRates rates;

  private final List<RateLimit> limits;

  GroupWell(
      int number,
      WellSetting setting,
      SurfaceRates last,
      SchedulePeriod period,
      WellPotentials kernel) {
    this.number = number;
    this.setting = setting;
    instructions = period.well(number);
    groups = period.groups().lineOf(instructions.group());
    potential = kernel.potential(number, setting.unchoked());
    rates = kernel.potential(number, setting).times(setting.efficiency());
    recent = last.liquid() + last.gas() > 0 ? last.times(setting.efficiency()) : rates;
    limits = new ArrayList<>(setting.rateLimits());
  }

  static SurfaceRates total(Collection<GroupWell> wells) {
    return wells.stream().map(well -> well.rates).reduce(SurfaceRates.NONE, SurfaceRates::plus);
  }

  boolean isProducer() {
    return setting.duty() == WellSetting.Duty.PRODUCE;
  }

  SurfaceRates rates() {
    return rates;
  }

  void chokeTo(RateLimit limit) {
    double rate = limit.of(rates);
    if (rate > limit.most()) {
      rates = rates.times(limit.most() / rate);
    }
    limits.add(limit.withMost(limit.most() / setting.efficiency()));
  }

  WellSetting choked() {
    return setting.with(setting.perforations(), limits);
  }
}
