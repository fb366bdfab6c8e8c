package welltree.builtin.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import welltree.bridge.wells.GroupInjection;
import welltree.bridge.wells.GroupProduction;
import welltree.bridge.wells.GroupTree;
import welltree.bridge.wells.GuideRate;
import welltree.bridge.wells.GuideRateFormula;
import welltree.bridge.wells.KeywordHandlers;
import welltree.builtin.schedule.SchedulePeriod;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellFlow;
import welltree.builtin.wells.WellSetting;
import welltree.engine.field.ControlMode;

/**
 * Gives the wells their shares of the groups' limits for one time step, from what they could flow
 * at its start. Production comes first, since injection may have to replace it.
 */
final class GroupControl {
  private final GroupTree tree;
  private final Optional<GuideRateFormula> formula;
  private final List<WellSetting> own;
  private final List<GroupWell> flowing = new ArrayList<>();
  private final List<GroupInjector> injectors = new ArrayList<>();
  private final GroupMemory memory;
  private final WellPotentials kernel;

  GroupControl(
      SchedulePeriod period,
      List<WellSetting> own,
      IntFunction<SurfaceRates> lastRates,
      GroupMemory memory,
      WellPotentials kernel,
      double now,
      double reportEnd) {
    this.tree = period.groups();
    this.formula = period.field().get(KeywordHandlers.GUIDERAT);
    this.own = own;
    this.memory = memory;
    this.kernel = kernel;
    memory.guideRates().moveTo(now, reportEnd);
    for (int well = 0; well < own.size(); well++) {
      GroupWell member = new GroupWell(well, own.get(well), lastRates.apply(well), period, kernel);
      if (!member.setting.isIdle(member.rates())) {
        flowing.add(member);
      }
    }
  }

  /** The wells' settings, with the groups' limits added. */
  List<WellSetting> allocate() {
    List<String> lowestFirst = tree.lowestFirst();
    TargetSharing producers = sharing(WellSetting.Duty.PRODUCE, new ProductionRules());
    for (String group : lowestFirst) {
      tree.of(group)
          .get(KeywordHandlers.GCONPROD)
          .rates()
          .forEach(
              (mode, most) ->
                  producers.enforce(
                      group,
                      WellSettings.limit(mode, most * tree.efficiencyOf(group), true, kernel)));
    }
    limitInjection(ControlMode.GAS, lowestFirst, producers);
    limitInjection(ControlMode.WATER, lowestFirst, producers);

    List<WellSetting> settings = new ArrayList<>(own);
    flowing.forEach(well -> settings.set(well.number, well.choked()));
    return settings;
  }

  /** The seconds for which those settings may be kept. */
  double lag() {
    return injectors.stream()
        .mapToDouble(GroupInjector::lag)
        .reduce(InjectionAccount.LONGEST_LAG, Math::min);
  }

  /** Takes what each well did in a time step under those settings. */
  void endTimeStep(List<WellFlow> flows, double seconds) {
    injectors.forEach(injector -> injector.endTimeStep(flows, seconds));
  }

  private void limitInjection(ControlMode phase, List<String> groups, TargetSharing producers) {
    TargetSharing wells = sharing(WellSettings.duty(phase), new InjectionRules(phase));
    for (String group : groups) {
      boolean sells =
          phase == ControlMode.GAS && tree.of(group).get(KeywordHandlers.GCONSALE).isPresent();
      if (sells || tree.of(group).get(GroupInjection.of(phase)).isPresent()) {
        GroupInjector injector =
            new GroupInjector(group, phase, tree, flowing, memory.accountOf(group, phase), kernel);
        injector.enforce(wells);
        injector.limitSales(producers, wells);
        injectors.add(injector);
      }
    }
  }

  private TargetSharing sharing(WellSetting.Duty duty, TargetSharing.Rules rules) {
    return new TargetSharing(
        tree, flowing.stream().filter(well -> well.setting.duty() == duty).toList(), rules, kernel);
  }

  private final class ProductionRules implements TargetSharing.Rules {
    @Override
    public boolean isAvailable(String group) {
      return tree.of(group).get(KeywordHandlers.GCONPROD).available();
    }

    @Override
    public Optional<GuideRate> guideRateOf(String group, List<GroupWell> wells) {
      GroupProduction limits = tree.of(group).get(KeywordHandlers.GCONPROD);
      if (!limits.byFormula()) {
        return limits.guideRate();
      }
      return byFormula(
          group,
          wells.stream()
              .map(well -> well.potential.times(well.setting.efficiency()))
              .reduce(SurfaceRates.NONE, SurfaceRates::plus));
    }

    @Override
    public Optional<GuideRate> guideRateOf(GroupWell well) {
      return Optional.ofNullable(well.instructions.guideRate())
          .or(() -> byFormula(well.number, well.potential));
    }

    private Optional<GuideRate> byFormula(Object owner, SurfaceRates potentials) {
      return formula.map(given -> memory.guideRates().of(owner, given, potentials));
    }
  }

  private final class InjectionRules implements TargetSharing.Rules {
    private final ControlMode phase;

    InjectionRules(ControlMode phase) {
      this.phase = phase;
    }

    @Override
    public boolean isAvailable(String group) {
      return limitsOf(group).map(GroupInjection::available).orElse(true);
    }

    @Override
    public Optional<GuideRate> guideRateOf(String group, List<GroupWell> wells) {
      return limitsOf(group)
          .filter(limits -> limits.guideRate() > 0)
          .map(limits -> new GuideRate(phase, limits.guideRate()));
    }

    @Override
    public Optional<GuideRate> guideRateOf(GroupWell well) {
      return Optional.ofNullable(well.instructions.guideRate());
    }

    private Optional<GroupInjection> limitsOf(String group) {
      return tree.of(group).get(GroupInjection.of(phase));
    }
  }
}
