package welltree.benchmarks.load;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import welltree.engine.rank.Delivery;
import welltree.engine.rank.FallbackPlanner;
import welltree.engine.search.BatchEvaluation;
import welltree.engine.search.EvaluatedBatch;
import welltree.engine.search.Progress;
import welltree.engine.search.Search;
import welltree.engine.simulation.Production;
import welltree.engine.simulation.SimulationException;
import welltree.engine.simulation.SimulationRequest;
import welltree.engine.simulation.Simulator;
import welltree.engine.simulation.SimulatorVersion;
import welltree.engine.study.Study;
import welltree.engine.tree.Branch;
import welltree.engine.tree.BranchPlanner;
import welltree.engine.tree.Exploration;
import welltree.engine.tree.Tree;
import welltree.files.study.LoadedStudy;

/**
 * Runs a study's real search on slots that exist only in simulated time. Runs take log-normal times
 * and start in the order asked. Messages and the journal take no time.
 */
public final class SimulatedCluster {
  private static final double SIGMA = 0.5;

  /**
   * {@code busy} is the share of the slots' time, from the base case's start to the last run's end.
   */
  public record Usage(int simulations, double busy, double medianRuns) {}

  private record Running(double end, SimulationRequest run) {}

  /** An open branch, and its batches in flight. */
  private final class OpenBranch {
    private final Branch branch;
    private final Search search;
    private final Deque<BatchEvaluation> batches = new ArrayDeque<>();
    private Progress progress;

    OpenBranch(Branch branch) {
      this.branch = branch;
      this.search = new Search(tree.assignment(branch), loaded.footprint());
      this.progress = search.beginning();
      propose();
    }

    /** Takes in what has ended, and orders what follows. Returns whether the search is over. */
    boolean advance() {
      batches.forEach(SimulatedCluster.this::serve);
      while (!batches.isEmpty() && batches.element().missing().isEmpty()) {
        EvaluatedBatch done = batches.remove().result();
        progress = progress.after(done.trials(), done.screened());
        propose();
      }
      return batches.isEmpty();
    }

    private void propose() {
      progress = progress.proposing(search.propose(progress));
      while (batches.size() < progress.inFlight().size()) {
        batches.add(search.evaluate(progress, batches.size()));
        serve(batches.getLast());
      }
    }
  }

  private final LoadedStudy loaded;
  private final Simulator simulator;
  private final int slots;
  private final Random times = new Random(1);
  private final Set<String> ordered = new HashSet<>();
  private final Deque<SimulationRequest> waiting = new ArrayDeque<>();
  private final Queue<Running> running = new PriorityQueue<>(comparingDouble(Running::end));
  private final Map<String, Production> results = new HashMap<>();
  private final List<OpenBranch> open = new ArrayList<>();
  private Tree tree;
  private double now;
  private double busy;

  /** Takes a study without realizations or a screen. */
  public SimulatedCluster(LoadedStudy loaded, Simulator simulator, int slots) {
    this.loaded = loaded;
    this.simulator = simulator;
    this.slots = slots;
    this.tree = Tree.EMPTY.exploring(Exploration.of(loaded.study(), loaded.footprint()));
  }

  public Usage run() throws SimulationException, InterruptedException {
    Study study = loaded.study();
    waiting.addAll(
        study.runs(
            SimulatorVersion.withoutRevision(study.simulators().search()), study.baseCase()));
    endNextRun();
    openBranches();
    while (!open.isEmpty()) {
      Optional<OpenBranch> over = open.stream().filter(OpenBranch::advance).findFirst();
      if (over.isPresent()) {
        conclude(over.get());
      } else {
        endNextRun();
      }
    }
    return new Usage(results.size(), busy / slots / now, now);
  }

  private void conclude(OpenBranch over) {
    open.remove(over);
    double top = loaded.study().selection().top();
    tree = tree.concluding(over.branch.id(), over.search.select(over.progress, top));
    openBranches();
  }

  private void openBranches() {
    List<Branch> due = BranchPlanner.due(tree, Tree.MAIN);
    if (due.isEmpty()) {
      due = FallbackPlanner.due(new Delivery(tree, Map.of()), Tree.MAIN).stream().toList();
    }
    tree = tree.opening(due);
    due.forEach(branch -> open.add(new OpenBranch(branch)));
  }

  /** Gives a batch the results that there are, and orders the runs that it still lacks. */
  private void serve(BatchEvaluation batch) {
    for (SimulationRequest run : List.copyOf(batch.missing().values())) {
      Production result = results.get(run.key());
      if (result != null) {
        batch.succeeded(run.key(), result);
      } else if (ordered.add(run.key())) {
        waiting.add(run);
      }
    }
  }

  private void endNextRun() throws SimulationException, InterruptedException {
    while (running.size() < slots && !waiting.isEmpty()) {
      double time = Math.exp(SIGMA * times.nextGaussian());
      busy += time;
      running.add(new Running(now + time, waiting.remove()));
    }
    Running ended = running.remove();
    now = ended.end();
    results.put(ended.run().key(), simulator.simulate(ended.run().scenario()).production());
  }
}
