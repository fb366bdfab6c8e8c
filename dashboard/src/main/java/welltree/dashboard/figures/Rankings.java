package welltree.dashboard.figures;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import welltree.engine.rank.Disagreement;
import welltree.engine.rank.Ranking;
import welltree.files.results.StudyResults;

/**
 * The engine's orders of the plans, by id and the best first, so that the page ranks nothing.
 *
 * @param rivals those that compete for the best: the verified ones, and then any others
 * @param verified all that the verifier has valued
 * @param branches by branch, its plans
 * @param toleratedDisagreement the share of a verified NPV by which the search may be off
 */
public record Rankings(
    List<String> rivals,
    List<String> verified,
    Map<String, List<String>> branches,
    double toleratedDisagreement) {
  static Rankings of(StudyResults results) {
    List<StudyResults.Plan> plans = results.solutions();
    List<StudyResults.Plan> rivals = plans.stream().filter(StudyResults.Plan::competes).toList();
    return new Rankings(
        Stream.of(
                Stream.ofNullable(results.best()).toList(),
                ids(Ranking.forTheBest(rivals, true)),
                ranked(rivals))
            .flatMap(List::stream)
            .distinct()
            .toList(),
        ranked(plans.stream().filter(plan -> plan.verifiedNpv() != null).toList()),
        plans.stream()
            .collect(
                Collectors.groupingBy(
                    StudyResults.Plan::branch,
                    Collectors.collectingAndThen(Collectors.toList(), Rankings::ranked))),
        Disagreement.TOLERATED);
  }

  private static List<String> ranked(List<StudyResults.Plan> plans) {
    return ids(Ranking.ofAll(plans));
  }

  private static List<String> ids(Ranking<StudyResults.Plan> ranking) {
    return ranking.plans().stream().map(StudyResults.Plan::id).toList();
  }
}
