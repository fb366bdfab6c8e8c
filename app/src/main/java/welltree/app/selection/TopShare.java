package welltree.app.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.engine.risk.Objective;
import welltree.engine.search.Progress;
import welltree.engine.search.Search;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;

/**
 * What a branch would deliver under one value of the paper's p. Distances are in cells per movable
 * well for layouts, and in scaled settings per well for controls.
 *
 * @param clustered how many designs were grouped
 * @param npvs of the solutions, the best first
 * @param meanDistance over all pairs of solutions; null for fewer than two, as is {@code
 *     leastDistance}
 */
public record TopShare(
    double top,
    int clustered,
    List<Double> npvs,
    double meanNpv,
    @Nullable Double meanDistance,
    @Nullable Double leastDistance) {

  /** Empty if the branch has no design to deliver. */
  public static Optional<TopShare> of(Search search, Progress progress, double top) {
    Selection selection = search.select(progress, top);
    List<Candidate> chosen = selection.representatives();
    if (chosen.isEmpty()) {
      return Optional.empty();
    }
    List<Double> distances = new ArrayList<>();
    for (int first = 0; first < chosen.size(); first++) {
      for (Candidate second : chosen.subList(0, first)) {
        distances.add(search.distance(chosen.get(first).design(), second.design()));
      }
    }
    List<Double> npvs = chosen.stream().map(Candidate::npv).toList();
    return Optional.of(
        new TopShare(
            top,
            selection.members().size(),
            npvs,
            Objective.MEAN.of(npvs),
            distances.isEmpty() ? null : Objective.MEAN.of(distances),
            distances.isEmpty() ? null : Collections.min(distances)));
  }
}
