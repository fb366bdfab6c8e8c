package welltree.persistence.format;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import welltree.engine.design.Design;
import welltree.engine.search.Task;
import welltree.engine.select.Selection;
import welltree.engine.study.Level;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Solution;

/**
 * The rules by which format 1 opened branches and gave them budgets. It did not store those
 * decisions, so they have to be made again. This is part of that format: it must not follow the
 * engine's rules when they change.
 *
 * @param branches of the exploration, in the order of their ids
 */
record Format1Openings(String id, Exploration exploration, List<Branch> branches) {
  private static final Comparator<Solution> BEST_FIRST = comparingDouble(Solution::npv).reversed();

  List<Branch> next() {
    if (branches.isEmpty()) {
      Exploration.Request request = exploration.request();
      Task first = task(exploration.firstLevel(), exploration.start(), null, 1);
      return List.of(open(id, request == null ? null : request.from(), first));
    }
    if (branches.stream().anyMatch(branch -> branch.isOpen() || branch.task().seeksFallbacks())) {
      return List.of();
    }
    int latest = branches.stream().mapToInt(this::generation).max().orElseThrow();
    List<Branch> ended = inGeneration(latest);
    List<Solution> theirParents = parents(latest - 1);
    if (ended.size() < theirParents.size()) {
      Optional<Design> warm = ended.get(0).solutions().stream().findFirst().map(Solution::design);
      return children(theirParents.stream().skip(1), latest, warm, theirParents.size());
    }
    List<Solution> parents = goesOnAfter(latest) ? parents(latest) : List.of();
    if (parents.isEmpty()) {
      return fallbackSearch();
    }
    int atOnce = level(latest + 1).breadth().warmStart() ? 1 : parents.size();
    return children(parents.stream().limit(atOnce), latest + 1, Optional.empty(), parents.size());
  }

  private List<Branch> children(
      Stream<Solution> parents, int generation, Optional<Design> warm, int siblings) {
    return parents
        .map(
            parent -> {
              Design warmStart = warm.map(parent.design()::withControlsOf).orElse(null);
              return open(
                  parent.id(), parent.id(), task(generation, parent.design(), warmStart, siblings));
            })
        .toList();
  }

  private List<Solution> parents(int generation) {
    List<Solution> parents = new ArrayList<>();
    for (int rank = 0; ; rank++) {
      int skipped = rank;
      List<Solution> ofRank =
          inGeneration(generation).stream()
              .flatMap(branch -> branch.solutions().stream().skip(skipped).limit(1))
              .sorted(BEST_FIRST)
              .toList();
      if (ofRank.isEmpty()) {
        return parents.stream().limit(study().cycles().maxBranches()).toList();
      }
      parents.addAll(ofRank);
    }
  }

  private boolean goesOnAfter(int generation) {
    int levels = study().levels().size();
    int cycle = generation / levels;
    if ((generation + 1) % levels != 0) {
      return true;
    }
    Selection first = Collections.min(branches, comparingInt(this::generation)).selection();
    Double before =
        bestBefore(cycle).map(Solution::npv).orElse(first == null ? null : first.startNpv());
    Double after = bestBefore(cycle + 1).map(Solution::npv).orElse(null);
    return cycle + 1 < study().cycles().max()
        && (before == null
            || after == null
            || after - before >= study().cycles().minGain() * Math.abs(before));
  }

  private List<Branch> fallbackSearch() {
    Integer payer =
        branches.stream()
            .map(branch -> branch.task().levelIndex())
            .filter(index -> fallbackAllowance(level(index)) >= study().ensemble().size())
            .max(Integer::compare)
            .orElse(null);
    Solution best = bestBefore(Integer.MAX_VALUE).orElse(null);
    if (payer == null || best == null || study().movableWells(best.design()) == 0) {
      return List.of();
    }
    Task task = Task.fallbacksFor(best.design(), payer, List.of(), fallbackAllowance(level(payer)));
    return List.of(open(best.id(), best.id(), task));
  }

  private Optional<Solution> bestBefore(int cycle) {
    return branches.stream()
        .filter(branch -> branch.task().cycle() < cycle)
        .flatMap(branch -> branch.solutions().stream())
        .min(BEST_FIRST);
  }

  private Task task(int generation, Design start, @Nullable Design warmStart, int siblings) {
    Level level = level(generation);
    long allowance =
        level.budget() instanceof Level.Budget.Simulations budget
            ? (budget.perLevel() - fallbackAllowance(level)) / study().cycles().max() / siblings
            : wholeBudget(level);
    return Task.inGeneration(study(), generation, start, warmStart, siblings, allowance);
  }

  private long fallbackAllowance(Level level) {
    return (long) (level.breadth().fallbackShare() * wholeBudget(level));
  }

  private long wholeBudget(Level level) {
    if (level.budget() instanceof Level.Budget.Simulations budget) {
      return budget.perLevel();
    }
    int realizations = study().ensemble().size();
    long iterations = ((Level.Budget.Iterations) level.budget()).perBranch();
    int starts = requireNonNullElse(level.breadth().starts(), 1);
    return iterations * starts * level.optimizer().batchCost(realizations)
        + (level.breadth().warmStart() ? realizations : 0);
  }

  private Branch open(String stem, @Nullable String parent, Task task) {
    boolean places = level(task.levelIndex()).optimize() == Level.Variables.PLACEMENT;
    String letter = !places ? "C" : task.seeksFallbacks() ? "F" : "L";
    return Branch.open(stem + letter, id, parent, task);
  }

  private List<Branch> inGeneration(int generation) {
    return branches.stream().filter(branch -> generation(branch) == generation).toList();
  }

  private int generation(Branch branch) {
    return branch.task().generation(study());
  }

  private Level level(int generation) {
    return study().levels().get(generation % study().levels().size());
  }

  private Study study() {
    return exploration.study();
  }
}
