package welltree.engine.rank;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Area;
import welltree.engine.design.Design;
import welltree.engine.design.WellPlan;

/**
 * What to do if one well of the best plan cannot be drilled.
 *
 * @param ground where no well may then stand
 * @param choice the best plan that stays out of that ground; null if there is none
 * @param verified whether the figures are the verifier's
 */
public record WellFallback(String well, Area ground, @Nullable Choice choice, boolean verified) {

  /** {@code bestNpv} is that of the best plan, by the same simulator as {@code npv}. */
  public record Choice(String plan, double npv, double bestNpv) {
    /** The NPV that the fallback gives up. */
    public double cost() {
      return bestNpv - npv;
    }
  }

  /**
   * One for each well of the first plan of {@code ranking}. Where no verified plan will do, an
   * unverified one of the {@code rivals} is taken, at the figures of the search.
   */
  public static <P extends Rankable> List<WellFallback> forEachWell(
      Ranking<P> ranking, List<P> rivals, Function<P, Design> designOf, double radiusInCells) {
    if (ranking.plans().isEmpty()) {
      return List.of();
    }
    P best = ranking.plans().get(0);
    Ranking<P> bySearch = Ranking.bySearch(rivals);
    Function<WellPlan, WellFallback> fallback =
        well -> {
          Area ground = new Area(well.column(), radiusInCells);
          for (Ranking<P> among : List.of(ranking, bySearch)) {
            Optional<P> found =
                among.plans().stream()
                    .filter(plan -> designOf.apply(plan).staysOutOf(ground))
                    .findFirst();
            if (found.isPresent()) {
              var choice =
                  new Choice(found.get().id(), among.npvOf(found.get()), among.npvOf(best));
              return new WellFallback(well.name(), ground, choice, among.verified());
            }
          }
          return new WellFallback(well.name(), ground, null, ranking.verified());
        };
    return designOf.apply(best).wells().stream().map(fallback).toList();
  }
}
