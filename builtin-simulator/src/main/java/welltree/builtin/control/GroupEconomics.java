package welltree.builtin.control;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import welltree.bridge.wells.EconomicLimits;
import welltree.bridge.wells.GroupTree;
import welltree.bridge.wells.KeywordHandlers;
import welltree.bridge.wells.Settings;
import welltree.builtin.schedule.WellInstructions;
import welltree.builtin.schedule.WellStatus;
import welltree.builtin.wells.SurfaceRates;
import welltree.builtin.wells.WellSetting;

/**
 * GECON: closes the producers of a group that gives too little, or works over the worst of them.
 */
final class GroupEconomics {
  /** A producer that has flowed in the time step, and that its own limits have left as it was. */
  record Producer(
      WellInstructions instructions,
      WellSetting setting,
      SurfaceRates rates,
      WellClosure closure,
      Function<WellSetting, SurfaceRates> potential) {}

  private GroupEconomics() {}

  static boolean hasLimits(GroupTree tree) {
    for (Settings group : tree.settings().values()) {
      if (!group.get(KeywordHandlers.GECON).equals(EconomicLimits.NONE)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Judges a time step that began at {@code since}, from the lowest groups up.
   *
   * @return whether anything was closed
   */
  static boolean judge(GroupTree tree, List<Producer> producers, double since) {
    List<Producer> left = new ArrayList<>(producers);
    for (String group : tree.lowestFirst()) {
      EconomicLimits limits = tree.of(group).get(KeywordHandlers.GECON);
      List<Producer> within =
          left.stream()
              .filter(well -> tree.lineOf(well.instructions.group()).contains(group))
              .toList();
      SurfaceRates rates =
          within.stream()
              .map(well -> well.rates.times(well.setting.efficiency() / tree.efficiencyOf(group)))
              .reduce(SurfaceRates.NONE, SurfaceRates::plus);
      // A well of a history does what was observed.
      List<Producer> closable =
          within.stream().filter(well -> well.instructions.closedAs() != WellStatus.OPEN).toList();
      if (Workovers.isTooLittle(limits, rates)) {
        closable.forEach(well -> well.closure.closeForGroup(since));
        left.removeAll(closable);
      } else if (limits.workover() != EconomicLimits.Workover.NOTHING
          && Workovers.worstRatio(limits, rates) > 1
          && !closable.isEmpty()) {
        Producer worst =
            Collections.max(
                closable, comparingDouble(well -> Workovers.worstRatio(limits, well.rates)));
        worst.closure.workOverForGroup(
            limits, worst.instructions, worst.setting, worst.potential, since);
        left.remove(worst);
      }
    }
    return left.size() < producers.size();
  }
}
