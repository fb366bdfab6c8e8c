package welltree.dashboard.page;

import static java.util.Comparator.comparing;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;
import welltree.dashboard.figures.Drainage;
import welltree.dashboard.figures.DrainageRuns;
import welltree.dashboard.figures.Plans;
import welltree.engine.study.Study;
import welltree.files.results.StudyResults;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.Verification;

/** Chooses the plans whose wells and remaining oil a report shows. Each costs a simulation. */
final class ReportedDrainage {
  private static final int MOST_PLANS = 40;
  private static final int MOST_PLANS_ON_FLOW = 8;

  /** Active cells, summed over the runs: about half a minute with black oil. */
  private static final int MOST_CELLS = 300_000;

  private ReportedDrainage() {}

  /**
   * By plan. With plans that are {@code asked} for, it is those and the base case, however long
   * they take. Otherwise it is the base case and as many plans as the grid's size allows, the best
   * of each layout first.
   */
  static Map<String, Drainage> of(
      Reservoir reservoir,
      Path deckFolder,
      StudyView view,
      StudyResults results,
      Plans plans,
      List<String> asked)
      throws InterruptedException {
    if (view.state().baseCase() == null) {
      return Map.of();
    }
    List<String> ids =
        Stream.concat(
                Stream.of(Verification.BASE_CASE),
                asked.isEmpty() ? mostWantedFirst(results, plans) : asked.stream())
            .distinct()
            .limit(
                asked.isEmpty()
                    ? affordableRuns(reservoir.grid(), view.state().study())
                    : Long.MAX_VALUE)
            .toList();
    if (ids.isEmpty()) {
      return Map.of();
    }
    DrainageRuns runs =
        new DrainageRuns(
            reservoir,
            deckFolder,
            asked.isEmpty() ? DrainageRuns.USUAL_TIME_LIMIT : ChronoUnit.FOREVER.getDuration());
    Map<String, Drainage> drainage = new LinkedHashMap<>();
    for (String id : ids) {
      Drainage run = runs.of(DrainageRuns.Subject.of(view, id));
      drainage.put(id, run);
      // What fails the base case, such as the time limit, would fail every plan.
      if (asked.isEmpty() && id.equals(Verification.BASE_CASE) && run instanceof Drainage.Failed) {
        ids.forEach(other -> drainage.put(other, run));
        break;
      }
    }
    return drainage;
  }

  /** The best plan of each layout, then all others; fallbacks come last. */
  private static Stream<String> mostWantedFirst(StudyResults results, Plans plans) {
    Set<String> fallbacks =
        results.solutions().stream()
            .filter(plan -> plan.fallback() && !plan.id().equals(results.best()))
            .map(StudyResults.Plan::id)
            .collect(Collectors.toSet());
    return Stream.of(
            plans.bestOfEachLayout(),
            plans.rankings().rivals(),
            results.solutions().stream().map(StudyResults.Plan::id).toList())
        .flatMap(List::stream)
        .sorted(comparing(fallbacks::contains));
  }

  private static long affordableRuns(Grid grid, Study study) {
    return Math.min(
        DrainageRuns.usesFlow(study) ? MOST_PLANS_ON_FLOW : MOST_PLANS,
        MOST_CELLS / Math.max(1, grid.footprint().activeCells()));
  }
}
