package welltree.engine.toy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import welltree.engine.field.Footprint;
import welltree.engine.search.Assignment;
import welltree.engine.search.Experiment;
import welltree.engine.search.Progress;
import welltree.engine.search.Search;
import welltree.engine.search.Trial;
import welltree.engine.select.Selection;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.BranchPlanner;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Tree;

/** Runs searches and whole trees on the {@link ToyField}, without actors. */
public final class ToyRun {
  private final Footprint footprint = ToyField.footprint();
  private final List<Trial> trials = new ArrayList<>();
  private final Map<String, Long> simulations = new HashMap<>();

  /** Realization n yields 100 n more oil than the first. */
  public static Trial valued(Search search, Experiment experiment) {
    return search.valued(
        experiment,
        experiment.runs().stream()
            .map(run -> ToyField.simulate(run.scenario(), 100 * run.realization()).production())
            .toList());
  }

  /** The tree with the branches open that are due. */
  public static Tree grown(Tree tree) {
    return tree.opening(
        tree.explorationIds().stream()
            .flatMap(id -> BranchPlanner.due(tree, id).stream())
            .toList());
  }

  /** All that has been tried so far. */
  public List<Trial> trials() {
    return trials;
  }

  /** Counted here, and not taken from the search. */
  public long simulationsOf(String branch) {
    return simulations.getOrDefault(branch, 0L);
  }

  public Selection solve(Assignment assignment) {
    Search search = new Search(assignment, footprint);
    Progress progress = search.beginning();
    for (List<Experiment> batch = search.nextBatch(progress);
        !batch.isEmpty();
        batch = search.nextBatch(progress)) {
      List<Trial> results = batch.stream().map(experiment -> valued(search, experiment)).toList();
      trials.addAll(results);
      batch.forEach(
          asked -> simulations.merge(assignment.branch(), (long) asked.runs().size(), Long::sum));
      progress = progress.after(results);
    }
    return search.select(progress, assignment.study().selection().top());
  }

  /**
   * The finished tree, in which of the open branches the one that {@code next} picks ends first.
   */
  public Tree grow(Study study, Function<List<Branch>, Branch> next) {
    Tree tree = grown(Tree.EMPTY.exploring(Exploration.of(study, footprint)));
    while (!tree.openBranches().isEmpty()) {
      Branch branch = next.apply(tree.openBranches());
      tree = grown(tree.concluding(branch.id(), solve(tree.assignment(branch))));
    }
    return tree;
  }

  public Tree grow(Study study) {
    return grow(study, open -> open.get(0));
  }
}
