package welltree.persistence.branch;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import welltree.engine.search.Progress;

/** A search's progress; null until it has started. Its size does not grow with its history. */
public record BranchState(@Nullable Progress progress) {
  public static final BranchState EMPTY = new BranchState(null);

  public BranchState apply(BranchEvent event) {
    if (event instanceof BranchEvent.BatchEvaluated batch) {
      return new BranchState(requireNonNull(progress).after(batch.trials(), batch.screened()));
    } else if (event instanceof BranchEvent.BatchesProposed proposed) {
      return new BranchState(requireNonNull(progress).proposing(proposed.batches()));
    }
    return new BranchState(((BranchEvent.Started) event).beginning());
  }
}
