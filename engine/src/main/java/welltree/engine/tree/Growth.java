package welltree.engine.tree;

import static java.util.Comparator.comparingInt;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.search.Task;
import welltree.engine.select.Selection;
import welltree.engine.study.Level;
import welltree.engine.study.Study;

/**
 * Decides which branches an exploration opens next. It grows one generation at a time, and only
 * once the last has ended, so that nothing depends on which branch ends first.
 */
final class Growth {
  private final String id;
  private final Study study;
  private final List<Branch> branches;

  /** Takes the branches of one exploration, in the order of their ids. */
  Growth(String id, Study study, List<Branch> branches) {
    this.id = id;
    this.study = study;
    this.branches = branches;
  }

  Branch first(Exploration exploration) {
    Exploration.Request request = exploration.request();
    return open(
        id,
        request == null ? null : request.from(),
        Task.first(exploration.firstLevel(), exploration.start()));
  }

  List<Branch> next() {
    if (branches.stream().anyMatch(branch -> branch.isOpen() || branch.task().seeksFallbacks())) {
      return List.of();
    }
    int latest = branches.stream().mapToInt(this::generation).max().orElseThrow();
    List<Branch> followers = followers(latest);
    if (!followers.isEmpty()) {
      return followers;
    }
    List<Solution> parents = goesOnAfter(latest) ? parents(latest) : List.of();
    if (parents.isEmpty()) {
      return fallbackHunt().stream().toList();
    }
    int opening = level(latest + 1).breadth().warmStart() ? 1 : parents.size();
    return parents.stream()
        .limit(opening)
        .map(parent -> child(parent, latest + 1, parents.size(), null))
        .toList();
  }

  /**
   * The siblings that have waited for the first of their generation, to start from its controls.
   */
  private List<Branch> followers(int generation) {
    List<Solution> parents = parents(generation - 1);
    List<Branch> done = inGeneration(generation).toList();
    if (done.size() >= parents.size()) {
      return List.of();
    }
    Optional<Solution> best = done.get(0).solutions().stream().findFirst();
    return parents.stream()
        .skip(1)
        .map(
            parent ->
                child(
                    parent,
                    generation,
                    parents.size(),
                    best.map(leader -> parent.design().withControlsOf(leader.design()))
                        .orElse(null)))
        .toList();
  }

  /** Each branch's best before any branch's second, so that the cap keeps the tree's variety. */
  private List<Solution> parents(int generation) {
    List<List<Solution>> families = inGeneration(generation).map(Branch::solutions).toList();
    return IntStream.range(0, families.stream().mapToInt(List::size).max().orElse(0))
        .boxed()
        .flatMap(
            rank ->
                families.stream()
                    .filter(family -> rank < family.size())
                    .map(family -> family.get(rank))
                    .sorted(Solution.BEST_FIRST))
        .limit(study.cycles().maxBranches())
        .toList();
  }

  private boolean goesOnAfter(int generation) {
    int levels = study.levels().size();
    if ((generation + 1) % levels != 0) {
      return true;
    }
    int cycle = generation / levels;
    Selection first = Collections.min(branches, comparingInt(this::generation)).selection();
    Optional<Double> before =
        best(branch -> branch.task().cycle() < cycle)
            .map(Solution::npv)
            .or(() -> Optional.ofNullable(first).map(Selection::startNpv));
    Optional<Double> after = best(branch -> true).map(Solution::npv);
    return cycle + 1 < study.cycles().max()
        && (before.isEmpty()
            || after.isEmpty()
            || study.cycles().isWorthRepeating(before.get(), after.get()));
  }

  /** On the account of the last level that has run and has kept something for it. */
  private Optional<Branch> fallbackHunt() {
    OptionalInt level =
        branches.stream()
            .mapToInt(branch -> branch.task().levelIndex())
            .filter(
                index ->
                    study.levels().get(index).fallbackAllowance(study) >= study.ensemble().size())
            .max();
    if (level.isEmpty()) {
      return Optional.empty();
    }
    return best(branch -> true)
        .filter(best -> study.movableWells(best.design()) > 0)
        .map(
            best ->
                open(
                    best.id(),
                    best.id(),
                    new Task(0, level.getAsInt(), best.design(), null, 1, true)));
  }

  private Optional<Solution> best(Predicate<Branch> among) {
    return branches.stream()
        .filter(among)
        .flatMap(branch -> branch.solutions().stream())
        .min(Solution.BEST_FIRST);
  }

  private Branch child(Solution parent, int generation, int siblings, @Nullable Design warmStart) {
    int levels = study.levels().size();
    return open(
        parent.id(),
        parent.id(),
        new Task(
            generation / levels, generation % levels, parent.design(), warmStart, siblings, false));
  }

  private Branch open(String stem, @Nullable String parent, Task task) {
    String letter =
        switch (study.levels().get(task.levelIndex()).optimize()) {
          case PLACEMENT -> task.seeksFallbacks() ? "F" : "L";
          case CONTROLS -> "C";
        };
    return new Branch(stem + letter, id, parent, task, Branch.Status.OPEN, null);
  }

  private Stream<Branch> inGeneration(int generation) {
    return branches.stream().filter(branch -> generation(branch) == generation);
  }

  private int generation(Branch branch) {
    return branch.task().generation(study);
  }

  private Level level(int generation) {
    return study.levels().get(generation % study.levels().size());
  }
}
