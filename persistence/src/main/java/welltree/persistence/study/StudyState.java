package welltree.persistence.study;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Solution;
import welltree.engine.tree.Tree;

/**
 * A study, but for the progress inside its branches.
 *
 * @param model null until the study is created
 * @param requestIds of the requested explorations, in their order
 */
public record StudyState(
    @Nullable Model model,
    Tree tree,
    List<String> requestIds,
    @Nullable BaseCase baseCase,
    Verification verification,
    Activity activity) {
  public static final StudyState EMPTY =
      new StudyState(null, Tree.EMPTY, List.of(), null, Verification.NONE, Activity.FIRST);

  public StudyState {
    requestIds = List.copyOf(requestIds);
  }

  public StudyState apply(StudyEvent event) {
    return new StudyState(
        event instanceof StudyEvent.Created created ? created.model() : model,
        treeAfter(event),
        event instanceof StudyEvent.ExplorationRequested requested
            ? Stream.concat(requestIds.stream(), Stream.of(requested.requestId())).toList()
            : requestIds,
        event instanceof StudyEvent.BaseCaseSimulated simulated ? simulated.baseCase() : baseCase,
        verification.apply(event),
        activity.apply(event));
  }

  public boolean isCreated() {
    return model != null;
  }

  public boolean isRunning() {
    return isCreated() && activity.phase() == Activity.Phase.RUNNING;
  }

  /** The settings that the study was created with. */
  public Study study() {
    return tree.exploration(Tree.MAIN).study();
  }

  /** The id of the exploration that answers a request. */
  public Optional<String> explorationFor(String requestId) {
    int index = requestIds.indexOf(requestId);
    return index < 0 ? Optional.empty() : Optional.of(Tree.explorationId(index + 1));
  }

  public boolean awaitsBaseCaseVerification() {
    return study().simulators().verifier() != null && verification.awaits(Verification.BASE_CASE);
  }

  /**
   * The solutions to verify now. The search goes first, so they wait for their exploration's end.
   */
  public List<Solution> solutionsToVerify() {
    if (verification.baseCase() == null) {
      return List.of();
    }
    Set<String> searching = new HashSet<>();
    tree.openBranches().forEach(branch -> searching.add(branch.exploration()));
    return tree.branches().stream()
        .filter(branch -> !searching.contains(branch.exploration()))
        .flatMap(branch -> branch.solutions().stream())
        .filter(solution -> verification.awaits(solution.id()))
        .toList();
  }

  /** Whether an exploration has nothing left to search or to verify. */
  public boolean isDone(String exploration) {
    Stream<Branch> busy =
        Stream.concat(
            tree.openBranches().stream(), solutionsToVerify().stream().map(tree::branchOf));
    return baseCase != null
        && !awaitsBaseCaseVerification()
        && busy.noneMatch(branch -> branch.exploration().equals(exploration));
  }

  public boolean isAllDone() {
    return IntStream.range(0, tree.explorations().size())
        .mapToObj(Tree::explorationId)
        .allMatch(this::isDone);
  }

  private Tree treeAfter(StudyEvent event) {
    if (event instanceof StudyEvent.Created created) {
      return tree.exploring(created.exploration());
    } else if (event instanceof StudyEvent.ExplorationRequested requested) {
      return tree.exploring(requested.exploration());
    } else if (event instanceof StudyEvent.BranchConcluded concluded) {
      return tree.concluding(concluded.branch(), concluded.selection());
    } else if (event instanceof StudyEvent.BranchCancelled cancelled) {
      return tree.cancelling(cancelled.branch());
    }
    return tree;
  }
}
