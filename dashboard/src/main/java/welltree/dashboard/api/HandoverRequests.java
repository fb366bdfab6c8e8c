package welltree.dashboard.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.dashboard.figures.DrainageRuns;
import welltree.dashboard.figures.OilRange;
import welltree.dashboard.figures.OilRangeRuns;
import welltree.dashboard.handover.ChosenPlan;
import welltree.files.driller.WellSheet;
import welltree.files.folder.StudyFolder;

/** Answers the page's questions about one plan that only the decks can answer. */
final class HandoverRequests {
  private final StudyFolder folder;
  private final LiveStudy window;
  private final Map<ChosenPlan, OilRangeRuns> runs = new HashMap<>();
  private @Nullable Reservoir reservoir;

  HandoverRequests(StudyFolder folder, LiveStudy window) {
    this.folder = folder;
    this.window = window;
  }

  synchronized List<WellSheet> wellSheets(String id) throws InterruptedException {
    if (reservoir == null) {
      reservoir = Reservoir.read(folder.deckFile());
    }
    return plan(id).wellsOn(reservoir);
  }

  /** Each request runs one more realization, so that a page shows progress and can stop asking. */
  OilRange oilRange(String id) throws InterruptedException {
    ChosenPlan plan = plan(id);
    synchronized (runs) {
      OilRangeRuns begun = runs.get(plan);
      if (begun == null) {
        begun =
            window.look(
                (view, results) ->
                    new OilRangeRuns(folder, view, id, DrainageRuns.USUAL_TIME_LIMIT));
        runs.put(plan, begun);
      }
      return begun.next();
    }
  }

  private ChosenPlan plan(String id) throws InterruptedException {
    return window.look((view, results) -> ChosenPlan.of(view, id));
  }
}
