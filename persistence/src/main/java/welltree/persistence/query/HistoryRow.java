package welltree.persistence.query;

import org.jspecify.annotations.Nullable;
import welltree.engine.search.Trial;

/**
 * One proposal of a branch, without its design.
 *
 * @param iteration counted from 1
 * @param npv null if the simulation failed
 * @param failure why it failed; null if it did not
 */
public record HistoryRow(
    int iteration,
    boolean iterate,
    String simulation,
    @Nullable Double npv,
    double penalty,
    @Nullable String failure) {

  static HistoryRow of(int iteration, Trial trial) {
    if (trial instanceof Trial.Valued valued) {
      return new HistoryRow(
          iteration, trial.iterate(), trial.simulation(), valued.npv(), valued.penalty(), null);
    }
    return new HistoryRow(
        iteration, trial.iterate(), trial.simulation(), null, 0, ((Trial.Failed) trial).reason());
  }
}
