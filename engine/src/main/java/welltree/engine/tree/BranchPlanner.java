package welltree.engine.tree;

import static java.util.Comparator.comparingInt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.search.Task;
import welltree.engine.select.Selection;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/**
 * Decides which branches an exploration opens next.
 *
 * <p>A generation is one level in one cycle. The first generation is a single branch, and each
 * later one has a branch for each solution of the one before. Nothing opens while a branch is still
 * open, so the tree does not depend on which branch ends first.
 */
public final class BranchPlanner {
  /** A solution that gets a branch, whose id is the {@code stem} and a letter. */
  private record Parent(Solution solution, String stem, int rankInBranch) {}

  private final Tree tree;
  private final String exploration;
  private final Study study;
  private final List<Branch> branches;

  private BranchPlanner(Tree tree, String exploration) {
    this.tree = tree;
    this.exploration = exploration;
    this.study = tree.exploration(exploration).study();
    this.branches = tree.branchesOf(exploration);
  }

  /** The branches that an exploration should open now; none if it is still at work or is over. */
  public static List<Branch> due(Tree tree, String exploration) {
    return new BranchPlanner(tree, exploration).due();
  }

  private List<Branch> due() {
    if (branches.isEmpty()) {
      return List.of(firstBranch());
    }
    if (branches.stream().anyMatch(branch -> branch.isOpen() || branch.task().seeksFallbacks())) {
      return List.of();
    }
    int latest = branches.stream().mapToInt(this::generationOf).max().orElseThrow();
    List<Branch> waiting = siblingsThatWaitedForAWarmStart(latest);
    if (!waiting.isEmpty()) {
      return waiting;
    }
    return isLast(latest) ? List.of() : childrenOf(latest);
  }

  private Branch firstBranch() {
    Exploration asked = tree.exploration(exploration);
    Exploration.Request request = asked.request();
    Task task = Task.first(study, asked.firstLevel(), asked.start());
    return Branch.open(
        exploration + letter(task), exploration, request == null ? null : request.from(), task);
  }

  /** Under a warm start only the best parent's branch opens, and its siblings wait for it. */
  private List<Branch> childrenOf(int generation) {
    List<Parent> parents = parentsIn(generation);
    if (parents.isEmpty()) {
      return fromTheSameStart(generation).stream().toList();
    }
    Level next = study.levels().get((generation + 1) % study.levels().size());
    return parents.stream()
        .limit(next.breadth().warmStart() ? 1 : parents.size())
        .map(parent -> child(parent, generation + 1, null, parents.size()))
        .toList();
  }

  /** A level that found nothing better than the base case hands its start on to the next. */
  private Optional<Branch> fromTheSameStart(int generation) {
    return branchesIn(generation).stream()
        .filter(branch -> isFruitless(branch) && branch.parent() == null)
        .findFirst()
        .map(
            fruitless -> {
              Task task =
                  Task.inGeneration(study, generation + 1, fruitless.task().start(), null, 1);
              return Branch.open(fruitless.id() + letter(task), exploration, null, task);
            });
  }

  /** They start from the controls that the first branch of their generation has found, if any. */
  private List<Branch> siblingsThatWaitedForAWarmStart(int generation) {
    List<Branch> opened = branchesIn(generation);
    Branch first = opened.get(0);
    int siblings = first.task().siblings();
    Optional<Design> controls = best(first::equals).map(Solution::design);
    return parentsIn(generation - 1).stream()
        .filter(parent -> !parent.solution().id().equals(first.parent()))
        .limit(opened.size() == 1 ? siblings - 1 : 0)
        .map(
            parent ->
                child(
                    parent,
                    generation,
                    controls.map(parent.solution().design()::withControlsOf).orElse(null),
                    siblings))
        .toList();
  }

  /**
   * The solutions of a generation that get a child branch. Each branch's best comes before any
   * branch's second, so that a limit on their number keeps the tree's variety.
   */
  private List<Parent> parentsIn(int generation) {
    List<Parent> candidates = new ArrayList<>();
    for (Branch branch : branchesIn(generation)) {
      List<Solution> ranked = rankedSolutions(branch::equals);
      ranked.forEach(
          solution ->
              candidates.add(new Parent(solution, solution.id(), ranked.indexOf(solution))));
      if (isFruitless(branch)) {
        // Its parent stands, and goes on to the next level in place of a solution.
        tree.toImproveOn(branch)
            .ifPresent(parent -> candidates.add(new Parent(parent, branch.id(), 0)));
      }
    }
    double best =
        candidates.stream().mapToDouble(parent -> parent.solution().score()).max().orElse(0);
    return candidates.stream()
        .filter(parent -> study.selection().tolerates(parent.solution().score(), best))
        .sorted(
            comparingInt(Parent::rankInBranch).thenComparing(Parent::solution, Solution.BEST_FIRST))
        .limit(study.cycles().maxBranches())
        .toList();
  }

  /** Whether it could value its start, and has found nothing better. */
  private static boolean isFruitless(Branch branch) {
    return branch.solutions().isEmpty()
        && branch.selection() != null
        && branch.selection().startNpv() != null;
  }

  /** Whether a generation ends a cycle after which no other is allowed, or worth its cost. */
  private boolean isLast(int generation) {
    int levels = study.levels().size();
    int cycle = generation / levels;
    boolean endsCycle = generation % levels == levels - 1;
    return endsCycle && (cycle + 1 >= study.cycles().max() || gainedTooLittle(cycle));
  }

  private boolean gainedTooLittle(int cycle) {
    Optional<Double> before =
        best(branch -> branch.task().cycle() < cycle).map(Solution::score).or(this::startNpv);
    Optional<Double> after = best(branch -> true).map(Solution::score);
    return after.isEmpty()
        || (before.isPresent() && !study.cycles().isWorthRepeating(before.get(), after.get()));
  }

  private Optional<Double> startNpv() {
    Branch first = Collections.min(branches, comparingInt(this::generationOf));
    return Optional.ofNullable(first.selection()).map(Selection::startNpv);
  }

  private Branch child(Parent parent, int generation, @Nullable Design warmStart, int siblings) {
    Task task =
        Task.inGeneration(study, generation, parent.solution().design(), warmStart, siblings);
    return Branch.open(parent.stem() + letter(task), exploration, parent.solution().id(), task);
  }

  private String letter(Task task) {
    return study.levels().get(task.levelIndex()).optimize().letter();
  }

  private Optional<Solution> best(Predicate<Branch> among) {
    return rankedSolutions(among).stream().findFirst();
  }

  private List<Solution> rankedSolutions(Predicate<Branch> among) {
    return branches.stream()
        .filter(among)
        .flatMap(branch -> branch.solutions().stream())
        .filter(tree::isUpToDate)
        .sorted(Solution.BEST_FIRST)
        .toList();
  }

  private List<Branch> branchesIn(int generation) {
    return branches.stream().filter(branch -> generationOf(branch) == generation).toList();
  }

  private int generationOf(Branch branch) {
    return branch.task().generation(study);
  }
}
