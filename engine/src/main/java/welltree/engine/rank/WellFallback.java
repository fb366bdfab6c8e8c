package welltree.engine.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Area;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;
import welltree.engine.study.Study;

/**
 * What to do if one well of the best plan cannot be drilled.
 *
 * @param ground where no well may then stand, from the heel on
 * @param anywhere the best plan that stays out of that ground; null if there is none
 * @param inPlace the best that also leaves the wells drilled before it as they are; null likewise
 */
public record WellFallback(
    String well, List<Area> ground, @Nullable Choice anywhere, @Nullable Choice inPlace) {

  /**
   * A plan to fall back on.
   *
   * @param bestNpv that of the best plan, by the same simulator as {@code npv}
   * @param verified whether that simulator is the verifier
   */
  public record Choice(String plan, double npv, double bestNpv, boolean verified) {
    /** The NPV that the fallback gives up. */
    public double cost() {
      return bestNpv - npv;
    }

    /** The cost as a part of the best NPV; null if that is zero. */
    public @Nullable Double costShare() {
      return bestNpv == 0 ? null : cost() / Math.abs(bestNpv);
    }
  }

  /** One for each well of the first plan of {@code ranking}, chosen among the {@code rivals}. */
  public static <P extends Rankable> List<WellFallback> forEachWell(
      Ranking<P> ranking, List<P> rivals, Function<P, Design> designOf, Study study) {
    if (ranking.plans().isEmpty()) {
      return List.of();
    }
    Design best = designOf.apply(ranking.plans().get(0));
    boolean budgeted = study.simulators().verifyBudget() != null;
    List<WellFallback> fallbacks = new ArrayList<>();
    for (WellPlan well : best.wells()) {
      List<Area> ground = well.ground(study.selection().fallbackRadius());
      Predicate<Design> inPlace = inPlaceFor(well, best, study);
      fallbacks.add(
          new WellFallback(
              well.name(),
              ground,
              choose(ranking, rivals, plan -> designOf.apply(plan).staysOutOf(ground), budgeted),
              choose(ranking, rivals, plan -> inPlace.test(designOf.apply(plan)), budgeted)));
    }
    return fallbacks;
  }

  /** Which designs can still be drilled on the day when one well of {@code best} fails. */
  static Predicate<Design> inPlaceFor(WellPlan well, Design best, Study study) {
    List<Area> ground = well.ground(study.selection().fallbackRadius());
    List<String> earlier = study.drilling().drilledBefore(well.name(), best);
    return design -> isInPlace(design, best, earlier, ground);
  }

  /** An earlier well may stand in the ground to avoid, since it has been drilled there. */
  private static boolean isInPlace(
      Design design, Design best, List<String> earlier, List<Area> ground) {
    for (String name : earlier) {
      WellPlan drilled = best.well(name).orElseThrow();
      if (design.well(name).filter(plan -> plan.runAs(drilled).equals(drilled)).isEmpty()) {
        return false;
      }
    }
    return design.wells().stream()
        .allMatch(plan -> earlier.contains(plan.name()) || !plan.enters(ground));
  }

  /**
   * An unverified plan is taken, at the figures of the search, where no verified one will do. If
   * verification is {@code budgeted}, it is also taken where the search values it highest: that the
   * budget did not reach a plan says nothing against it.
   */
  private static <P extends Rankable> @Nullable Choice choose(
      Ranking<P> ranking, List<P> rivals, Predicate<P> willDo, boolean budgeted) {
    P best = ranking.plans().get(0);
    Ranking<P> bySearch = Ranking.bySearch(rivals);
    Optional<P> favourite = bySearch.plans().stream().filter(willDo).findFirst();
    boolean passedOver = budgeted && favourite.filter(it -> it.verifiedNpv() == null).isPresent();
    return ranking.plans().stream()
        .filter(plan -> !passedOver && willDo.test(plan))
        .findFirst()
        .map(plan -> choice(plan, best, ranking))
        .or(() -> favourite.map(plan -> choice(plan, best, bySearch)))
        .orElse(null);
  }

  private static Choice choice(Rankable plan, Rankable best, Ranking<?> among) {
    return new Choice(plan.id(), among.npvOf(plan), among.npvOf(best), among.verified());
  }
}
