package welltree.engine.search;

import java.util.List;
import welltree.engine.optimize.Optimizer;
import welltree.engine.select.Candidate;
import welltree.engine.select.Shortlist;

/** How far a search has come: all that is needed to carry on with it. */
public record Progress(int iterationsDone, Optimizer optimizer, Shortlist shortlist) {
  public static Progress startingWith(Optimizer optimizer) {
    return new Progress(0, optimizer, Shortlist.EMPTY);
  }

  /** The state after one batch, whose trials are in the order proposed. */
  public Progress after(List<Trial> trials) {
    Shortlist longer = shortlist;
    for (Trial trial : trials) {
      if (trial instanceof Trial.Valued valued && valued.deliverable() != null) {
        longer = longer.with(new Candidate(valued.deliverable(), valued.npv()));
      }
    }
    Optimizer told = optimizer.tell(trials.stream().map(Trial::outcome).toList());
    return new Progress(iterationsDone + 1, told, longer);
  }
}
