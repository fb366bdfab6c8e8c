package welltree.persistence.branch;

import java.util.List;
import welltree.engine.search.Progress;
import welltree.engine.search.ProposedBatch;
import welltree.engine.search.ScreenResults;
import welltree.engine.search.Trial;

/**
 * What can happen to a search. Events hold points and values, so no replay draws random numbers.
 */
public sealed interface BranchEvent {
  /**
   * The search begins, or begins again from its best designs: after its survey, or on a changed
   * simulator.
   */
  record Started(Progress beginning) implements BranchEvent {}

  /** These batches are in flight, behind any that were before. */
  record BatchesProposed(List<ProposedBatch> batches) implements BranchEvent {
    public BatchesProposed {
      batches = List.copyOf(batches);
    }
  }

  /**
   * The oldest batch in flight is complete.
   *
   * @param trials in the order proposed
   * @param warnings what the simulator had to say about them
   */
  record BatchEvaluated(List<Trial> trials, List<String> warnings, ScreenResults screened)
      implements BranchEvent {
    public BatchEvaluated {
      trials = List.copyOf(trials);
      warnings = List.copyOf(warnings);
    }
  }
}
