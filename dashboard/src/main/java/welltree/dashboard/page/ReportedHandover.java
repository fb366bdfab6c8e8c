package welltree.dashboard.page;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import welltree.bridge.model.Reservoir;
import welltree.dashboard.figures.DrainageRuns;
import welltree.dashboard.figures.OilRange;
import welltree.dashboard.figures.OilRangeRuns;
import welltree.dashboard.handover.ChosenPlan;
import welltree.engine.simulation.SimulatorSpec;
import welltree.files.driller.WellSheet;
import welltree.files.folder.StudyFolder;
import welltree.files.results.StudyResults;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.Verification;

/** What a report has from the decks for a driller and an engineer, by plan. */
record ReportedHandover(Map<String, List<WellSheet>> wellSheets, Map<String, OilRange> oilRanges) {
  static final ReportedHandover NONE = new ReportedHandover(Map.of(), Map.of());

  /** Active cells, summed over the realizations: about half a minute with black oil. */
  private static final long MOST_CELLS = 300_000;

  /**
   * Every plan has its wells' sheets. The plans that are {@code asked} for are run on every
   * realization, or else the best plan is if that is quick.
   */
  static ReportedHandover of(
      StudyFolder folder,
      Reservoir reservoir,
      StudyView view,
      StudyResults results,
      List<String> asked)
      throws InterruptedException {
    Map<String, List<WellSheet>> sheets =
        Stream.concat(
                Stream.of(Verification.BASE_CASE),
                results.solutions().stream().map(StudyResults.Plan::id))
            .collect(toMap(id -> id, id -> ChosenPlan.of(view, id).wellsOn(reservoir)));
    long realizations = view.state().study().ensemble().total();
    Map<String, OilRange> ranges = new HashMap<>();
    if (realizations > 1 && results.base() != null) {
      boolean isQuick =
          view.state().study().simulators().search().kind() != SimulatorSpec.Kind.FLOW
              && realizations * reservoir.footprint().activeCells() <= MOST_CELLS;
      for (String id :
          asked.isEmpty() && isQuick
              ? List.of(requireNonNullElse(results.best(), Verification.BASE_CASE))
              : asked) {
        ranges.put(
            id,
            new OilRangeRuns(
                    folder,
                    view,
                    id,
                    asked.isEmpty()
                        ? DrainageRuns.USUAL_TIME_LIMIT
                        : ChronoUnit.FOREVER.getDuration())
                .all());
      }
    }
    return new ReportedHandover(sheets, ranges);
  }
}
