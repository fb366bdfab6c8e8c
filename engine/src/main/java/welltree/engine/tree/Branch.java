package welltree.engine.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import welltree.engine.risk.Valuation;
import welltree.engine.search.Task;
import welltree.engine.select.Candidate;
import welltree.engine.select.Selection;

/**
 * One search on one level.
 *
 * @param id its parent's id, or its exploration's, followed by L for placement, C for controls, D
 *     for drilling, P for completions or F for fallbacks
 * @param exploration the id of the exploration that it belongs to
 * @param parent the solution that it starts from; null for the base case
 * @param selection how it chose its solutions, once it is finished
 * @param solutions in the order of their ids; none until it is finished
 */
public record Branch(
    String id,
    String exploration,
    @Nullable String parent,
    Task task,
    Status status,
    @Nullable Selection selection,
    List<Solution> solutions) {

  public enum Status {
    OPEN,
    FINISHED,
    CANCELLED
  }

  public Branch {
    solutions = List.copyOf(solutions);
  }

  public static Branch open(String id, String exploration, @Nullable String parent, Task task) {
    return new Branch(id, exploration, parent, task, Status.OPEN, null, List.of());
  }

  public boolean isOpen() {
    return status == Status.OPEN;
  }

  Branch finished(Selection chosen, String revision) {
    List<Solution> delivered = new ArrayList<>();
    for (Candidate candidate : chosen.representatives()) {
      String solutionId = id + (delivered.size() + 1);
      delivered.add(
          new Solution(
              solutionId, parent, id, candidate.design(), candidate.valuation(), revision));
    }
    return new Branch(id, exploration, parent, task, Status.FINISHED, chosen, delivered);
  }

  Branch asSearched() {
    return new Branch(
        id,
        exploration,
        parent,
        task,
        status,
        selection,
        solutions.stream()
            .map(plan -> plan.valued(plan.valuation().asSearched(), plan.revision()))
            .toList());
  }

  Branch cancelled() {
    return new Branch(id, exploration, parent, task, Status.CANCELLED, null, List.of());
  }

  /** The value of its start is dropped, since it would be compared with the new ones. */
  Branch revalued(String revision, Map<String, Valuation> valuations) {
    return new Branch(
        id,
        exploration,
        parent,
        task,
        status,
        selection == null ? null : selection.startingFrom(null),
        solutions.stream()
            .map(
                old -> {
                  Valuation valuation = valuations.get(old.id());
                  return valuation == null ? old : old.valued(valuation, revision);
                })
            .toList());
  }
}
