package welltree.dashboard.figures;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import welltree.bridge.model.Reservoir;
import welltree.dashboard.map.OilPercentiles;
import welltree.engine.simulation.Production;
import welltree.files.folder.StudyFolder;
import welltree.files.study.DeckVersion;
import welltree.persistence.query.StudyView;
import welltree.persistence.study.Verification;

/** Runs a plan on one realization after another, for its {@link OilRange}. Not thread-safe. */
public final class OilRangeRuns {
  private final StudyFolder folder;
  private final List<DrainageRuns.Subject> subjects;
  private final Duration timeLimit;
  private final OilPercentiles percentiles = new OilPercentiles();
  private final Set<String> leftOut = new LinkedHashSet<>();
  private int done;

  /**
   * {@code id} is a solution's, or that of a base case that has been simulated.
   *
   * @param timeLimit for each run
   */
  public OilRangeRuns(StudyFolder folder, StudyView view, String id, Duration timeLimit) {
    DrainageRuns.Subject first = DrainageRuns.Subject.of(view, id);
    List<Production> productions =
        id.equals(Verification.BASE_CASE)
            ? requireNonNull(view.state().baseCase()).productions()
            : view.productions(view.state().tree().solution(id));
    this.folder = folder;
    this.subjects =
        productions.stream()
            .map(own -> new DrainageRuns.Subject(first.study(), first.design(), own))
            .toList();
    this.timeLimit = timeLimit;
  }

  /** After all realizations, or the first that fails. */
  public OilRange all() throws InterruptedException {
    OilRange range = next();
    while (range.error() == null && done < subjects.size()) {
      range = next();
    }
    return range;
  }

  /** After one more realization, if any is left. One that has failed is tried again. */
  public OilRange next() throws InterruptedException {
    String error = done < subjects.size() ? run(folder.decks().get(done)) : null;
    return new OilRange(
        done,
        subjects.size(),
        done == subjects.size() ? percentiles.layers() : List.of(),
        List.copyOf(leftOut),
        error);
  }

  /** Returns why it gave no map, or null. */
  private @Nullable String run(DeckVersion deck) throws InterruptedException {
    Reservoir reservoir = deck.read();
    Drainage drainage =
        new DrainageRuns(reservoir, folder.paths().deck(), timeLimit).byBuiltin(subjects.get(done));
    if (drainage instanceof Drainage.Simulated run && run.oilLeft() != null) {
      percentiles.add(reservoir, run.oilLeft());
      leftOut.addAll(run.leftOut());
      done++;
      return null;
    }
    return "Realization "
        + deck.name()
        + " gave no map."
        + (drainage instanceof Drainage.Failed failed ? " " + failed.error() : "");
  }
}
