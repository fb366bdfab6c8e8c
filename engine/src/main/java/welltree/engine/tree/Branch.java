package welltree.engine.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import welltree.engine.search.Task;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;

/**
 * One search on one level.
 *
 * @param id its parent's id, or its exploration's, followed by L for placement, C for controls or F
 *     for fallbacks
 * @param exploration the id of the exploration that it belongs to
 * @param parent the solution that it starts from; null for the base case
 * @param selection what it delivered, once it is finished
 */
public record Branch(
    String id,
    String exploration,
    @Nullable String parent,
    Task task,
    Status status,
    @Nullable Selection selection) {
  public enum Status {
    OPEN,
    FINISHED,
    CANCELLED
  }

  public boolean isOpen() {
    return status == Status.OPEN;
  }

  /** Its solutions by falling NPV; none until it is finished. */
  public List<Solution> solutions() {
    List<Candidate> chosen = selection == null ? List.of() : selection.representatives();
    List<Solution> solutions = new ArrayList<>();
    for (Candidate candidate : chosen) {
      String solutionId = id + (solutions.size() + 1);
      solutions.add(
          new Solution(solutionId, parent, id, candidate.design(), candidate.valuation()));
    }
    return List.copyOf(solutions);
  }

  Branch ended(Status how, @Nullable Selection delivered) {
    return new Branch(id, exploration, parent, task, how, delivered);
  }
}
