package welltree.engine.search;

import java.util.List;

/** What became of proposed designs, in the order proposed. */
public record EvaluatedBatch(List<Trial> trials, ScreenResults screened) {
  public EvaluatedBatch {
    trials = List.copyOf(trials);
  }
}
