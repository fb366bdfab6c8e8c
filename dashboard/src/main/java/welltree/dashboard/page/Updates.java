package welltree.dashboard.page;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import welltree.dashboard.figures.FailedRuns;
import welltree.dashboard.figures.Figures;
import welltree.files.folder.StudyFolder;
import welltree.files.results.StudyResults;
import welltree.persistence.query.SimulationCounts;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.StudyState;

/** Tells one open dashboard what has changed since it was last told. Not thread-safe. */
public final class Updates {
  /** Traces are large, and change with every batch. */
  private static final Duration BETWEEN_TRACES = Duration.ofSeconds(2);

  private final StudyFolder folder;
  private @Nullable Figures figures;
  private @Nullable StudyResults toldResults;
  private @Nullable StudyState toldState;
  private @Nullable SimulationCounts tracedCounts;
  private long tracedNanos;

  public Updates(StudyFolder folder) {
    this.folder = folder;
  }

  /**
   * Empty if there is no news.
   *
   * @param results those of {@code view}, with their progress
   * @param last whether the process is ending
   */
  public Optional<Update> next(StudyView view, StudyResults results, boolean last) {
    boolean newState = !view.state().equals(toldState);
    boolean newTraces =
        newState
            || last
            || (!view.counts().equals(tracedCounts)
                && System.nanoTime() - tracedNanos > BETWEEN_TRACES.toNanos());
    if (!newTraces && results.equals(toldResults)) {
      return Optional.empty();
    }
    if (figures == null) {
      figures = new Figures(folder.footprint());
    }
    Update update =
        new Update(
            folder.paths().root().toString(),
            results,
            newState ? figures.plans(view, results) : null,
            newTraces ? Figures.traces(view) : null,
            newTraces ? FailedRuns.of(view) : null,
            null,
            null,
            null,
            null,
            null,
            last);
    toldResults = results;
    toldState = view.state();
    if (newTraces) {
      tracedCounts = view.counts();
      tracedNanos = System.nanoTime();
    }
    return Optional.of(update);
  }
}
