package welltree.builtin.control;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import welltree.bridge.wells.GasSale;
import welltree.bridge.wells.GroupInjection;
import welltree.bridge.wells.GroupTree;
import welltree.bridge.wells.KeywordHandlers;
import welltree.builtin.wells.RateLimit;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;
import welltree.engine.field.ControlMode;
import welltree.engine.units.Units;

/**
 * One group's limits on the injection of one phase, for one time step. Rates are in surface m³/s.
 */
final class GroupInjector {
  private final String group;
  private final GroupInjection limits;
  private final @Nullable GasSale sale;

  /** The group whose production is injected again, and what that uses of it. */
  private final String source;

  private final double used;
  private final WellSetting.Duty duty;
  private final List<GroupWell> wells;
  private final InjectionAccount account;
  private final WellPotentials kernel;
  private final RateLimit surface;
  private final RateLimit injectedVolume;
  private final RateLimit producedVolume;
  private final double volumeFactor;
  private final double efficiency;

  /** The target that follows production; infinite for none. */
  private double following;

  /** Whether that target holds the injectors back, and nothing else does. */
  private boolean binds;

  /** Takes all of the field's wells that flow. */
  GroupInjector(
      String group,
      ControlMode phase,
      GroupTree tree,
      List<GroupWell> wells,
      InjectionAccount account,
      WellPotentials kernel) {
    this.group = group;
    this.limits = tree.of(group).get(GroupInjection.of(phase)).orElse(GroupInjection.NONE);
    sale =
        phase == ControlMode.GAS ? tree.of(group).get(KeywordHandlers.GCONSALE).orElse(null) : null;
    source = sale == null ? requireNonNullElse(limits.reinjectionGroup(), group) : group;
    used = phase == ControlMode.GAS ? tree.netGasUseOf(source) : 0;
    this.duty = WellSettings.duty(phase);
    this.wells = wells;
    this.account = account;
    this.kernel = kernel;
    surface = WellSettings.limit(phase, 0, false, kernel);
    injectedVolume = WellSettings.limit(ControlMode.RESERVOIR, 0, false, kernel);
    producedVolume = WellSettings.limit(ControlMode.RESERVOIR, 0, true, kernel);
    volumeFactor =
        phase == ControlMode.GAS ? injectedVolume.gasWeight() : injectedVolume.waterWeight();
    efficiency = tree.efficiencyOf(group);
  }

  /** Shares the tightest of the limits among the injectors. */
  void enforce(TargetSharing injectors) {
    double fixed =
        Math.min(
            share(limits.surfaceRate(), efficiency),
            fromVolume(share(limits.reservoirRate(), efficiency), GroupWell::rates));
    double due = due(GroupWell::rates);
    following = Double.isFinite(due) ? account.target(due, response(due)) : due;
    binds = following < Math.min(fixed, surface.of(injectors.totalWithin(group)));
    if (Double.isFinite(Math.min(fixed, following))) {
      injectors.enforce(group, surface.withMost(Math.min(fixed, following)));
    }
  }

  /** Cuts production back if the injectors leave more gas than may be sold. */
  void limitSales(TargetSharing producers, TargetSharing injectors) {
    if (sale != null) {
      double unsold = used + injectors.totalWithin(group).gas();
      if (producers.totalWithin(group).gas() - unsold > sale.most() * efficiency) {
        producers.enforce(
            group, surface.withMost(Math.max(0, unsold + sale.target() * efficiency)));
      }
    }
  }

  /** Takes what each of the field's wells did in a time step. */
  void endTimeStep(List<WellFlow> flows, double seconds) {
    Function<GroupWell, SurfaceRates> actual =
        well -> flows.get(well.number).rates().times(well.setting.efficiency());
    if (Double.isFinite(following)) {
      double injected =
          surface.of(
              total(well -> well.groups.contains(group) && well.setting.duty() == duty, actual));
      account.settle(due(actual), Math.min(following, injected), seconds, binds);
    }
  }

  /** The seconds for which its target may be kept. */
  double lag() {
    return account.lag();
  }

  private double due(Function<GroupWell, SurfaceRates> rates) {
    double spare = Math.max(0, surface.of(total(producersOf(source), rates)) - used);
    return Math.min(
        sale == null
            ? share(limits.reinjection(), spare)
            : Math.max(0, spare - sale.target() * efficiency),
        replacement(rates));
  }

  private double replacement(Function<GroupWell, SurfaceRates> rates) {
    double voidage = producedVolume.of(total(producersOf(limits.voidageGroup()), rates));
    return fromVolume(share(limits.voidage(), voidage), rates);
  }

  /** See {@link InjectionAccount#target}. */
  private double response(double due) {
    if (due < replacement(GroupWell::rates)) {
      return 0;
    }
    Function<GroupWell, SurfaceRates> lostForOneBar =
        well -> {
          WellSetting setting = well.choked();
          return kernel
              .potential(well.number, setting)
              .minus(
                  kernel.potential(
                      well.number, setting.withBhpLimit(setting.bhpLimit() + Units.BAR)))
              .times(setting.efficiency());
        };
    double productivity =
        producedVolume.of(total(producersOf(limits.voidageGroup()), lostForOneBar)) / Units.BAR;
    return productivity > 0 ? limits.voidage() * productivity / kernel.storage() : 0;
  }

  /** A limit on reservoir volume counts what is injected of the other phase too. */
  private double fromVolume(double volume, Function<GroupWell, SurfaceRates> rates) {
    Predicate<GroupWell> ofOtherPhase =
        well -> well.groups.contains(group) && !well.isProducer() && well.setting.duty() != duty;
    return Math.max(0, volume - injectedVolume.of(total(ofOtherPhase, rates))) / volumeFactor;
  }

  private Predicate<GroupWell> producersOf(@Nullable String other) {
    return well -> well.isProducer() && well.groups.contains(requireNonNullElse(other, group));
  }

  private SurfaceRates total(
      Predicate<GroupWell> selected, Function<GroupWell, SurfaceRates> rates) {
    return wells.stream().filter(selected).map(rates).reduce(SurfaceRates.NONE, SurfaceRates::plus);
  }

  /** A limit that is not set stays infinite, even as a share of nothing. */
  private static double share(double limit, double of) {
    return Double.isFinite(limit) ? limit * of : limit;
  }
}
