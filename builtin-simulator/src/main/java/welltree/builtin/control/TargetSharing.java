package welltree.builtin.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import welltree.bridge.wells.GroupTree;
import welltree.bridge.wells.GuideRate;
import welltree.bridge.wells.KeywordHandlers;
import welltree.builtin.wells.RateLimit;
import welltree.builtin.wells.SurfaceRates;

/** Keeps a group of producers, or of injectors of one phase, within a limit. */
record TargetSharing(GroupTree tree, List<GroupWell> wells, Rules rules, WellPotentials kernel) {
  /** How the groups and wells of this kind take part. */
  interface Rules {
    /** Whether a higher group's limit may cut a group's rate. */
    boolean isAvailable(String group);

    /** Empty for a group whose wells share in a higher target directly. */
    Optional<GuideRate> guideRateOf(String group, List<GroupWell> wells);

    /** Empty to go by its potential. */
    Optional<GuideRate> guideRateOf(GroupWell well);
  }

  /**
   * A well or a group that takes a share.
   *
   * @param rate what it would flow if left alone, as the limit measures it
   * @param guide its guide rate in the same measure
   */
  private record Taker(double rate, double guide, Consumer<RateLimit> restrict) {}

  SurfaceRates totalWithin(String group) {
    return GroupWell.total(wellsWithin(group));
  }

  private List<GroupWell> wellsWithin(String group) {
    return wells.stream().filter(well -> well.groups.contains(group)).toList();
  }

  /**
   * Shares a limit in proportion to guide rates. What a well cannot flow goes to the others. Where
   * the limit is not reached, each may rise by a part of what is left, half by its rate and half
   * evenly.
   */
  void enforce(String group, RateLimit limit) {
    List<Taker> takers = new ArrayList<>();
    collect(group, 1, limit, takers);
    double spare = limit.most() - limit.of(totalWithin(group));
    if (spare >= 0) {
      double total = takers.stream().mapToDouble(Taker::rate).sum();
      for (Taker taker : takers) {
        double part =
            total > 0 ? (taker.rate / total + 1.0 / takers.size()) / 2 : 1.0 / takers.size();
        taker.restrict.accept(limit.withMost(taker.rate + part * spare));
      }
      return;
    }
    takers.removeIf(taker -> !(taker.rate > 0));
    takers.sort(Comparator.comparingDouble(taker -> taker.rate / taker.guide));
    double left = Math.max(0, spare + takers.stream().mapToDouble(Taker::rate).sum());
    for (int next = 0; next < takers.size(); next++) {
      Taker taker = takers.get(next);
      double guides = takers.stream().skip(next).mapToDouble(Taker::guide).sum();
      double share = Math.min(taker.rate, guides > 0 ? left * taker.guide / guides : 0);
      taker.restrict.accept(limit.withMost(share));
      left -= share;
    }
  }

  /**
   * As in Flow, the efficiency of the groups on the way weighs a guide rate, and the well's own
   * does not.
   */
  private void collect(String group, double weight, RateLimit limit, List<Taker> takers) {
    for (GroupWell well : wells) {
      if (well.instructions.group().equals(group) && well.instructions.isUnderGroupControl()) {
        double guide =
            rules
                .guideRateOf(well)
                .map(given -> inTermsOf(limit, given, well.recent))
                .orElseGet(() -> limit.of(well.potential));
        takers.add(new Taker(limit.of(well.rates()), guide * weight, well::chokeTo));
      }
    }
    for (String child : tree.childrenOf(group)) {
      if (rules.isAvailable(child)) {
        List<GroupWell> within = wellsWithin(child);
        SurfaceRates rates = GroupWell.total(within);
        Optional<GuideRate> given = rules.guideRateOf(child, within);
        if (given.isPresent()) {
          double guide =
              inTermsOf(
                  limit,
                  given.get(),
                  within.stream()
                      .map(well -> well.recent)
                      .reduce(SurfaceRates.NONE, SurfaceRates::plus));
          takers.add(new Taker(limit.of(rates), guide * weight, share -> enforce(child, share)));
        } else {
          collect(child, weight * tree.of(child).get(KeywordHandlers.GEFAC), limit, takers);
        }
      }
    }
  }

  /** A guide rate for one phase stands for the others in the proportions of {@code rates}. */
  private double inTermsOf(RateLimit limit, GuideRate guide, SurfaceRates rates) {
    double own = WellSettings.limit(guide.mode(), 0, true, kernel).of(rates);
    return own > 0 ? guide.rate() * limit.of(rates) / own : 0;
  }
}
