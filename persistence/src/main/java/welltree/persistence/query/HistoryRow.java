package welltree.persistence.query;

import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.search.Trial;

/**
 * One proposal of a branch, without its design.
 *
 * @param iteration the branch's batch, counted from 1
 * @param start which of the branch's searches it belongs to, counted from 1
 * @param deliverable whether its design may become a solution
 * @param simulations one for each realization that was asked for
 * @param npv null if a simulation failed, if it was stopped early, or if only a {@code sample} was
 *     taken
 * @param penalty what the search took off its objective, for crowded wells and for limits
 * @param failure why it failed; null if it did not
 */
public record HistoryRow(
    int iteration,
    int start,
    boolean iterate,
    boolean deliverable,
    List<String> simulations,
    @Nullable Double npv,
    @Nullable Sample sample,
    double penalty,
    @Nullable String failure) {
  /** The NPV on one realization, counted from 0. It cannot be ranked against an objective. */
  public record Sample(int realization, double npv) {}

  static HistoryRow of(int iteration, Trial trial) {
    Trial.Valued valued = trial instanceof Trial.Valued it ? it : null;
    Integer only = trial.proposal().realization();
    Double npv = valued == null ? null : valued.valuation().npv();
    return new HistoryRow(
        iteration,
        trial.track() + 1,
        trial.proposal().iterate(),
        only == null
            && valued != null
            && valued.deliverable() != null
            && valued.valuation().keepsLimits(),
        trial.simulations(),
        only == null ? npv : null,
        only == null || npv == null ? null : new Sample(only, npv),
        valued == null
            ? 0
            : valued.penalty() + (valued.valuation().objective() - valued.valuation().score()),
        trial instanceof Trial.Failed failed ? failed.reason() : null);
  }
}
