package welltree.engine.toy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import welltree.engine.field.Footprint;
import welltree.engine.rank.Delivery;
import welltree.engine.rank.FallbackPlanner;
import welltree.engine.search.Assignment;
import welltree.engine.search.BatchEvaluation;
import welltree.engine.search.EvaluatedBatch;
import welltree.engine.search.Progress;
import welltree.engine.search.Search;
import welltree.engine.search.Trial;
import welltree.engine.select.Selection;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulationRequest;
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

  private final Function<SimulationRequest, Production> simulator;
  private final Random arrivals;

  public ToyRun() {
    this(ToyRun::simulate, 0);
  }

  /**
   * The simulator returns null for a failure. {@code shuffle} seeds the order in which results
   * arrive.
   */
  public ToyRun(Function<SimulationRequest, Production> simulator, long shuffle) {
    this.simulator = simulator;
    this.arrivals = new Random(shuffle);
  }

  /** Realization n yields 100 n more oil than the first. */
  public static Production simulate(SimulationRequest run) {
    return ToyField.simulate(run.scenario(), 100 * run.realization()).production();
  }

  /** The tree with the branches open that are due. */
  public static Tree grown(Tree tree) {
    Tree levels =
        tree.opening(
            tree.explorationIds().stream()
                .flatMap(id -> BranchPlanner.due(tree, id).stream())
                .toList());
    Delivery delivery = new Delivery(levels, Map.of());
    return levels.opening(
        tree.explorationIds().stream()
            .flatMap(id -> FallbackPlanner.due(delivery, id).stream())
            .toList());
  }

  /** The state with the batches in flight that are due. */
  public static Progress proposing(Search search, Progress progress) {
    Progress next = progress.proposing(search.propose(progress));
    return next.inFlight().isEmpty()
        ? search.afterSurvey(next).map(real -> proposing(search, real)).orElse(next)
        : next;
  }

  /** Simulates the oldest batch in flight. */
  public EvaluatedBatch evaluate(Search search, Progress progress) {
    BatchEvaluation evaluation = search.evaluate(progress, 0);
    while (!evaluation.missing().isEmpty()) {
      List<SimulationRequest> missing = List.copyOf(evaluation.missing().values());
      SimulationRequest run = missing.get(arrivals.nextInt(missing.size()));
      Production production = simulator.apply(run);
      if (production == null) {
        evaluation.failed(run.key(), "made to fail");
      } else {
        evaluation.succeeded(run.key(), production);
      }
    }
    return evaluation.result();
  }

  /** Takes in the oldest batch, and proposes what is then due. */
  public Progress step(Search search, Progress progress) {
    EvaluatedBatch batch = evaluate(search, progress);
    trials.addAll(progress.surveying() ? List.of() : batch.trials());
    return proposing(search, progress.after(batch.trials(), batch.screened()));
  }

  /** All that has been tried so far. */
  public List<Trial> trials() {
    return trials;
  }

  /** Counted from its trials, and not taken from its progress. */
  public long simulationsOf(String branch) {
    return simulations.getOrDefault(branch, 0L);
  }

  /** The state at the search's end. */
  public Progress finish(Assignment assignment) {
    Search search = new Search(assignment, footprint);
    int before = trials.size();
    Progress progress = proposing(search, search.beginning());
    while (!progress.inFlight().isEmpty()) {
      progress = step(search, progress);
    }
    simulations.put(
        assignment.branch(),
        trials.stream().skip(before).mapToLong(trial -> trial.simulations().size()).sum());
    return progress;
  }

  public Selection solve(Assignment assignment) {
    return new Search(assignment, footprint)
        .select(finish(assignment), assignment.study().selection().top());
  }

  /**
   * The finished tree, in which of the open branches the one that {@code next} picks ends first.
   */
  public Tree grow(Study study, Function<List<Branch>, Branch> next) {
    Tree tree = grown(Tree.EMPTY.exploring(Exploration.of(study, footprint)));
    while (!tree.openBranches().isEmpty()) {
      Branch branch = next.apply(tree.openBranches());
      Assignment assignment = tree.assignment(branch);
      List<Production> base =
          study.runs(assignment.simulator(), study.baseCase()).stream().map(simulator).toList();

      Selection delivered =
          Delivery.gaining(solve(assignment), study.value(study.baseCase(), base), branch, tree);
      tree = grown(tree.concluding(branch.id(), delivered));
    }
    return tree;
  }

  public Tree grow(Study study) {
    return grow(study, open -> open.get(0));
  }
}
