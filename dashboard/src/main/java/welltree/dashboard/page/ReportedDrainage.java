package welltree.dashboard.page;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import welltree.bridge.grid.Grid;
import welltree.bridge.model.Reservoir;
import welltree.dashboard.figures.Drainage;
import welltree.dashboard.figures.DrainageRuns;
import welltree.engine.rank.Ranking;
import welltree.files.results.StudyResults;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.Verification;

/** Chooses the plans whose wells and remaining oil a report shows. Each costs a simulation. */
final class ReportedDrainage {
  private static final int MOST_PLANS = 6;

  /** Active cells, summed over the runs: about half a minute with black oil. */
  private static final int MOST_CELLS = 300_000;

  private ReportedDrainage() {}

  /**
   * By plan. With plans that are {@code asked} for, it is those and the base case, however long
   * they take. Otherwise it is the base case and as many of the best plans as the grid's size
   * allows.
   */
  static Map<String, Drainage> of(
      Reservoir reservoir,
      Path deckFolder,
      StudyView view,
      StudyResults results,
      List<String> asked)
      throws InterruptedException {
    if (view.state().baseCase() == null) {
      return Map.of();
    }
    List<String> ids =
        Stream.concat(
                Stream.of(Verification.BASE_CASE),
                asked.isEmpty() ? bestFirst(results) : asked.stream())
            .distinct()
            .limit(asked.isEmpty() ? affordableRuns(reservoir.grid()) : Long.MAX_VALUE)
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
      drainage.put(id, runs.of(DrainageRuns.Subject.of(view, id)));
    }
    return drainage;
  }

  private static Stream<String> bestFirst(StudyResults results) {
    List<StudyResults.Plan> rivals =
        results.solutions().stream().filter(StudyResults.Plan::competes).toList();
    return Stream.concat(
        Stream.ofNullable(results.best()),
        Ranking.ofAll(rivals).plans().stream().map(StudyResults.Plan::id));
  }

  private static long affordableRuns(Grid grid) {
    return Math.min(MOST_PLANS, MOST_CELLS / Math.max(1, grid.footprint().activeCells()));
  }
}
